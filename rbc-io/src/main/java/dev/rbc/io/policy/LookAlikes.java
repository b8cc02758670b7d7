package dev.rbc.io.policy;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.Numbers;
import dev.rbc.io.table.DecimalMark;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Watches the unused columns whose headers look like a column that could be read. Such a column is refused at a row
 * where reading it would change the policy, so one that only repeats the product's terms does no harm. Thread-safe.
 */
final class LookAlikes {
    private static final Set<String> NOTHING = Set.of("n", "no", "f", "false", "none", "single", "s", "-");
    private static final Set<Field> ALWAYS_GIVEN =
            Set.of(Field.ID, Field.SEX, Field.AGE, Field.DURATION_MONTHS, Field.PREMIUM);

    private final List<Suspect> suspects;

    /**
     * An unused column and what it looks like.
     *
     * @param flag whether it may only say that there is a second life
     */
    record Suspect(Column column, Field field, boolean flag, int powerOfTen) {
        InvalidInputException refusal(PolicyCells cells) {
            // No contract has more than two lives.
            boolean counts = flag
                    && Numbers.parse(cells.raw(column)).orElse(0) > 2
                    && HeaderWords.of(column.name()).contains("lives");
            Field like = counts ? Field.COUNT : field;
            String advice = flag && !counts
                    ? "a sign of a second life; give second_sex and second_age for each joint contract"
                    : field == Field.ACCOUNT_VALUE
                            ? "a fund's account value; name it in account_values"
                            : like + "; to use it, set " + like + " to " + Cells.quote(column.name());
            return cells.fault(
                    column,
                    "is " + Cells.quote(cells.raw(column)) + " and is not used, but looks like " + advice
                            + ", or else add it to ignore_columns");
        }
    }

    LookAlikes(PolicyTable table) {
        suspects = table.unused().stream()
                .flatMap(column -> suspect(table, column).stream())
                .toList();
    }

    List<Suspect> all() {
        return suspects;
    }

    private static Optional<Suspect> suspect(PolicyTable table, Column column) {
        String header = column.name();
        boolean flag = HeaderGuess.isJointFlag(header);
        return (flag ? Optional.of(Field.SECOND_AGE) : misspelt(header).or(() -> HeaderGuess.field(header)))
                .or(() -> Optional.of(Field.ACCOUNT_VALUE).filter(field -> isAmongFunds(table, header)))
                .filter(field -> isOpen(table, field))
                .map(field -> new Suspect(column, field, flag, TermColumns.powerOfTen(header)));
    }

    private static Optional<Field> misspelt(String header) {
        String letters = letters(header);
        return Field.ALL.stream()
                .filter(field -> field.key().length() >= 5 && HeaderWords.oneSlipApart(letters(field.key()), letters))
                .filter(field -> !letters.equals("county"))
                .findFirst();
    }

    /** Whether it differs only in its number from a header that holds a fund, as F7 does from F6. */
    private static boolean isAmongFunds(PolicyTable table, String header) {
        return table.byFund().values().stream()
                .flatMap(List::stream)
                .anyMatch(fund -> letters(table.header(fund))
                        .replaceAll("\\d+", "#")
                        .equals(letters(header).replaceAll("\\d+", "#")));
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    /** Whether nothing else in the table or its mapping settles what the field would say. */
    private static boolean isOpen(PolicyTable table, Field field) {
        if (field == Field.ACCOUNT_VALUE) {
            return !table.has(Field.ACCOUNT_VALUE);
        }
        if (Field.OWN_TERMS.contains(field)) {
            return !table.isMapped(field);
        }
        return field.alternatives().stream().noneMatch(way -> table.has(way) || ALWAYS_GIVEN.contains(way));
    }

    /** Whether the cell says something that the policy does not. */
    static boolean differs(Suspect suspect, PolicyCells cells, Policy policy) {
        if (cells.isBlank(suspect.column())) {
            return false;
        }
        String text = cells.raw(suspect.column());
        double value = Numbers.parse(text)
                .orElseGet(() -> Numbers.parse(text, DecimalMark.COMMA).orElse(Double.NaN));
        return switch (suspect.field()) {
            case SECOND_SEX -> value != 0 && !text.equalsIgnoreCase("none") && !text.equals("-");
            case SECOND_AGE, SECOND_BIRTH_DATE ->
                value != 0
                        && !NOTHING.contains(text.toLowerCase(Locale.ROOT))
                        && !(value == 1
                                && HeaderWords.of(suspect.column().name()).contains("lives"));
            case TAX_QUALIFIED, MATURITY_DATE -> true;
            case COUNT -> !Double.isNaN(value) && value != 1;
            default ->
                !Double.isNaN(value)
                        && value != 0
                        && inUse(suspect.field(), policy, value).noneMatch(used -> isSame(suspect, text, value, used));
        };
    }

    private static boolean isSame(Suspect suspect, String text, double value, double used) {
        if (suspect.field() == Field.ACCOUNT_VALUE) {
            return Math.abs(value - used) <= 1 + 1e-4 * used;
        }
        double scale = text.contains("%") ? 1 : Math.pow(10, suspect.powerOfTen());
        // A rate may be in percent without its header saying so.
        return Math.abs(value * scale - used) <= 1e-9 || (used < 1 && Math.abs(value / 100 - used) <= 1e-9);
    }

    /** The values that the policy already has for the field; the cell's own where the field has no bearing on it. */
    private static DoubleStream inUse(Field field, Policy policy, double cell) {
        Product product = policy.product();
        double maturity = policy.durationMonths() + policy.monthsToMaturity();
        if (field == Field.TERM_YEARS || field == Field.POLICY_TERM_YEARS) {
            return DoubleStream.concat(
                    DoubleStream.of(policy.accumulationTermMonths() / 12.0, Math.floor(maturity / 12)),
                    withdrawals(policy)
                            .flatMapToInt(benefit -> benefit.termYears().stream())
                            .asDoubleStream());
        }
        if (field != Field.FEE && !TermColumns.hasPlace(product, field)) {
            return DoubleStream.of(cell);
        }
        return switch (field) {
            case ACCOUNT_VALUE -> DoubleStream.of(policy.accountValue());
            case MONTHS_WITHDRAWN -> DoubleStream.of(product.withdrawalBenefit().isPresent() ? 0 : cell);
            case LAST_YEAR_DEPOSITS -> DoubleStream.empty();
            case MATURITY_AGE -> DoubleStream.of(product.maturityAge());
            case POLICY_TERM_MONTHS -> DoubleStream.of(policy.accumulationTermMonths(), maturity);
            case WITHDRAWAL_START_AGE -> withdrawals(policy).mapToDouble(WithdrawalBenefit::startAge);
            case WITHDRAWAL_RATE ->
                withdrawals(policy)
                        .filter(benefit -> benefit.ratesFromAge().isEmpty())
                        .mapToDouble(WithdrawalBenefit::rate);
            case CHARGES, FEE ->
                DoubleStream.concat(
                        DoubleStream.of(policy.ownTerms().charges().orElse(product.charges())),
                        bases(policy).mapToDouble(BenefitBase::fee));
            case ROLLUP_RATE -> bases(policy).mapToDouble(BenefitBase::rate);
            default -> DoubleStream.of(ratchetPart(field, policy, cell));
        };
    }

    private static double ratchetPart(Field field, Policy policy, double cell) {
        for (Benefit benefit : Field.BENEFITS) {
            if (field == Field.ratchetBase(benefit) && PolicyParser.hasTwoBases(policy.product(), benefit)) {
                return policy.ratchetBase(benefit);
            }
        }
        return cell;
    }

    private static Stream<WithdrawalBenefit> withdrawals(Policy policy) {
        return policy.terms().withdrawalBenefit().stream();
    }

    private static Stream<BenefitBase> bases(Policy policy) {
        Product terms = policy.terms();
        return Field.BENEFITS.stream().flatMap(benefit -> terms.base(benefit).stream());
    }
}
