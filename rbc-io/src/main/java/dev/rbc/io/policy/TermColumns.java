package dev.rbc.io.policy;

import dev.rbc.c3.policy.OwnTerms;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Column;
import dev.rbc.io.policy.LifeColumns.Standing;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the terms that a policy has in place of its product's. Thread-safe. */
final class TermColumns {
    private static final Pattern PERCENT = Pattern.compile("(?i)%|percent|pct");
    private static final Pattern BASIS_POINTS = Pattern.compile("(?i)(?<![a-z])bps?(?![a-z])|bps$|basis.?point");
    private static final int MOST_REMEMBERED = 10_000;

    private final PolicyTable table;
    private final LifeColumns lives;
    private final List<Term> terms;
    private final List<Field> maturities;

    /** Most policies have one of a few sets of terms, and share it. */
    private final Map<List<Double>, OwnTerms> known = new ConcurrentHashMap<>();

    private record Term(Field field, Column column, int powerOfTen) {}

    TermColumns(PolicyTable table, LifeColumns lives) {
        this.table = table;
        this.lives = lives;
        terms = Field.OWN_TERMS.stream()
                .filter(table::has)
                .map(field -> new Term(field, table.column(field), powerOfTen(table.header(table.column(field)))))
                .toList();
        maturities = Field.MATURITIES.stream().filter(table::has).toList();
    }

    /** The unit of a rate under this header: -2 for percent, -4 for basis points, or 0. */
    static int powerOfTen(String header) {
        return BASIS_POINTS.matcher(header).find()
                ? -4
                : PERCENT.matcher(header).find() ? -2 : 0;
    }

    static double rate(PolicyCells cells, Column column, int powerOfTen) {
        return switch (powerOfTen) {
            case 0 -> cells.rate(column);
            case -2 -> cells.percent(column);
            default ->
                BigDecimal.valueOf(cells.number(column))
                        .scaleByPowerOfTen(powerOfTen)
                        .doubleValue();
        };
    }

    /** Whether the product has a benefit to which the term could belong. */
    static boolean hasPlace(Product product, Field term) {
        return switch (term) {
            case WITHDRAWAL_START_AGE, WITHDRAWAL_RATE ->
                product.withdrawalBenefit().isPresent();
            case TERM_YEARS ->
                product.withdrawalBenefit().isPresent()
                        || product.accumulationBenefit().isPresent();
            case FEE, ROLLUP_RATE ->
                Field.BENEFITS.stream()
                        .flatMap(benefit -> product.base(benefit).stream())
                        .anyMatch(base -> term == Field.FEE || base.growth().rollsUp());
            default -> true;
        };
    }

    OwnTerms read(PolicyCells cells, Product product, Standing standing) {
        if (terms.isEmpty() && maturities.isEmpty()) {
            return OwnTerms.none();
        }
        Double[] values = new Double[terms.size() + 1];
        boolean any = false;
        for (int i = 0; i < values.length; i++) {
            values[i] = i < terms.size() ? value(cells, terms.get(i), product) : maturity(cells, product, standing);
            any |= !values[i].isNaN();
        }
        if (!any) {
            return OwnTerms.none();
        }
        List<Double> key = Arrays.asList(values);
        OwnTerms own = known.get(key);
        if (own == null) {
            own = build(key);
            if (known.size() < MOST_REMEMBERED) {
                known.put(key, own);
            }
        }
        return own;
    }

    /** The column that gave this row's maturity. */
    Stream<Column> maturityColumn(PolicyCells cells) {
        return maturities.stream().map(table::column).filter(column -> !cells.isBlank(column));
    }

    /** NaN for a blank, and for the zero with which extracts fill the terms of a benefit that a policy lacks. */
    private static double value(PolicyCells cells, Term term, Product product) {
        Column column = term.column();
        if (cells.isBlank(column)) {
            return Double.NaN;
        }
        double value = switch (term.field()) {
            case WITHDRAWAL_START_AGE ->
                !cells.isNumber(column) && cells.text(column).equalsIgnoreCase("never")
                        ? WithdrawalBenefit.NEVER
                        : cells.integer(column);
            case TERM_YEARS -> cells.integer(column);
            default -> rate(cells, column, term.powerOfTen());
        };
        return value == 0 && !hasPlace(product, term.field()) ? Double.NaN : value;
    }

    /** Months from issue, or NaN if no column gives them. */
    private double maturity(PolicyCells cells, Product product, Standing standing) {
        double months = Double.NaN;
        Column first = null;
        for (Field field : maturities) {
            Column column = table.column(field);
            if (cells.isBlank(column)) {
                continue;
            }
            double given = switch (field) {
                case MATURITY_DATE -> lives.monthsToMaturity(cells, column, standing);
                case MATURITY_AGE -> monthsToAge(cells.integer(column), standing);
                case POLICY_TERM_YEARS -> 12.0 * cells.integer(column);
                default -> cells.integer(column);
            };
            if (first == null) {
                first = column;
                boolean usual = field == Field.MATURITY_AGE && cells.integer(column) == product.maturityAge();
                months = usual ? Double.NaN : given;
            } else if (Math.abs(given - months) > 12) {
                throw cells.fault(
                        column,
                        "is " + Cells.quote(cells.raw(column)) + ", which gives another maturity than "
                                + Cells.quote(table.header(first))
                                + "; add the one that is not meant to ignore_columns");
            }
        }
        return months;
    }

    private static double monthsToAge(int maturityAge, Standing standing) {
        return standing.durationMonths() + 12.0 * (maturityAge - standing.age());
    }

    private OwnTerms build(List<Double> values) {
        OwnTerms.Builder own = OwnTerms.builder();
        for (int i = 0; i < values.size(); i++) {
            double value = values.get(i);
            if (!Double.isNaN(value)) {
                switch (i < terms.size() ? terms.get(i).field() : Field.POLICY_TERM_MONTHS) {
                    case WITHDRAWAL_START_AGE -> own.withdrawalStartAge((int) value);
                    case WITHDRAWAL_RATE -> own.withdrawalRate(value);
                    case TERM_YEARS -> own.termYears((int) value);
                    case CHARGES -> own.charges(value);
                    case FEE -> own.fee(value);
                    case ROLLUP_RATE -> own.rollupRate(value);
                    default -> own.maturityMonths((int) value);
                }
            }
        }
        return own.build();
    }
}
