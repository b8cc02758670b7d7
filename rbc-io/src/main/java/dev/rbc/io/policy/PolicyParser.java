package dev.rbc.io.policy;

import static dev.rbc.checks.Checks.check;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.checks.Checks;
import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Cells;
import dev.rbc.io.formats.Column;
import dev.rbc.io.policy.LifeColumns.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a policy from each row of a table whose header is known. Thread-safe. */
final class PolicyParser {
    private final PolicyTable table;
    private final List<Product> products;
    private final KnownNames<Product> productNames;
    private final LifeColumns lives;
    private final TermColumns terms;
    private final AccountColumns accounts;
    private final List<Base> bases = new ArrayList<>();
    private final List<LookAlikes.Suspect> suspects;

    /**
     * The columns of a benefit's base.
     *
     * @param shared whether the column gives other things too, and so is filled where the product lacks the benefit
     */
    private record Base(
            Benefit benefit, Column column, @Nullable Column ratchet, boolean shared) {}

    /** Throws what the header lacks. */
    PolicyParser(
            PolicyTable table, List<Product> products, List<String> funds, Mortality mortality, PolicyDates dates) {
        this.table = table;
        this.products = products;
        productNames = new KnownNames<>(products, Product::name);
        lives = new LifeColumns(table, mortality, dates);
        terms = new TermColumns(table, lives);
        accounts = new AccountColumns(table, funds);
        suspects = new LookAlikes(table).all();
        for (Benefit benefit : Field.BENEFITS) {
            Field base = Field.base(benefit);
            if (table.has(base)) {
                bases.add(new Base(
                        benefit, table.column(base), table.find(Field.ratchetBase(benefit)), table.shares(base)));
            }
        }
        checkHeader();
    }

    private void checkHeader() {
        Checks checks = check();
        table.checkHeader(checks);
        if (products.size() > 1 && !table.has(Field.PRODUCT)) {
            checks.fault(table.name(), table.needs(List.of(Field.PRODUCT), ", to choose among " + productNames));
        }
        accounts.checkHeader(checks);
        checks.orThrow();
    }

    /** The unused columns whose cells are looked at all the same. */
    Stream<Column> watched() {
        return Stream.concat(
                accounts.ofUnknownFunds().stream(), suspects.stream().map(LookAlikes.Suspect::column));
    }

    /** The unused columns that look like a column of an in-force file. */
    List<LookAlikes.Suspect> suspects() {
        return suspects;
    }

    Policy parse(PolicyCells cells) {
        Column named = table.find(Field.PRODUCT);
        Product product = named != null ? productNames.named(cells, named) : products.get(0);
        Policy.Builder policy = Policy.builder().product(product);
        Standing standing = lives.read(cells, policy);
        policy.id(cells.text(table.column(Field.ID))).premium(cells.number(table.column(Field.PREMIUM)));
        readOptional(cells, product, policy);
        accounts.read(cells, policy);
        for (Base base : bases) {
            readBase(cells, product, base, policy);
        }
        try {
            return policy.ownTerms(terms.read(cells, product, standing)).build();
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(
                    refusal.faults().stream().map(fault -> placed(fault, cells)).toList());
        }
    }

    private void readOptional(PolicyCells cells, Product product, Policy.Builder policy) {
        Column count = table.find(Field.COUNT);
        if (count != null) {
            policy.count(cells.number(count));
        }
        Column withdrawn = table.find(Field.MONTHS_WITHDRAWN);
        if (withdrawn != null && (product.withdrawalBenefit().isPresent() || !cells.isBlank(withdrawn))) {
            policy.monthsWithdrawn(cells.integer(withdrawn));
        }
        Column qualified = table.find(Field.TAX_QUALIFIED);
        if (qualified != null && !cells.isBlank(qualified)) {
            policy.taxQualified(isQualified(cells, qualified));
        }
        Column deposits = table.find(Field.LAST_YEAR_DEPOSITS);
        if (deposits != null && !cells.isBlank(deposits)) {
            policy.lastYearDeposits(cells.number(deposits));
        }
    }

    private static void readBase(PolicyCells cells, Product product, Base base, Policy.Builder policy) {
        if (base.shared() && product.base(base.benefit()).isEmpty()) {
            return;
        }
        if (!cells.isBlank(base.column())) {
            policy.base(base.benefit(), cells.number(base.column()));
        }
        Column ratchet = base.ratchet();
        if (ratchet != null && (hasTwoBases(product, base.benefit()) || !cells.isBlank(ratchet))) {
            policy.ratchetBase(base.benefit(), cells.number(ratchet));
        }
    }

    private static boolean isQualified(PolicyCells cells, Column column) {
        return switch (cells.text(column).toLowerCase(Locale.ROOT).replaceAll("\\.0$|[ _()-]", "")) {
            case "yes", "y", "true", "t", "1", "q", "qualified", "ira", "401k", "403b" -> true;
            case "no", "n", "false", "f", "0", "nq", "nonqualified", "notqualified" -> false;
            default -> throw cells.refusal(column, "yes or no (or Q or NQ, true or false, 1 or 0)");
        };
    }

    /** The model names its argument; the user needs the column from which that came. */
    private Fault placed(Fault fault, PolicyCells cells) {
        String key = fault.subject().replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
        if (key.equals("maturity_months")) {
            return terms.maturityColumn(cells)
                    .findFirst()
                    .map(column -> derived(cells, column, "months from issue to maturity that", fault))
                    .orElse(fault);
        }
        Optional<Field> field = Field.named(key);
        if (field.isEmpty()) {
            return fault;
        }
        Field source = lives.source(field.get());
        Column column = table.find(source);
        if (column == null) {
            return new Fault(key, fault.problem() + "; the table " + table.needs(List.of(source), ""));
        }
        if (source != field.get()) {
            return derived(cells, column, "a value of " + key + " that", fault);
        }
        boolean barePercent = Field.OWN_TERMS.contains(source)
                && source != Field.TERM_YEARS
                && source != Field.WITHDRAWAL_START_AGE
                && fault.problem().matches("must be (from|above).*but was \\d.*");
        boolean zero = Field.OWN_TERMS.contains(source) && fault.problem().endsWith("but was 0");
        String hint = zero
                ? "; a blank takes the product's term, as does every row if the column is ignored"
                : barePercent ? "; a percentage needs its sign, in the cell or the header" : "";
        return cells.fault(column, fault.problem() + hint).faults().get(0);
    }

    private static Fault derived(PolicyCells cells, Column column, String what, Fault fault) {
        String problem = "is " + Cells.quote(cells.raw(column)) + ", which gives " + what + " " + fault.problem();
        return cells.fault(column, problem).faults().get(0);
    }

    static boolean hasTwoBases(Product product, Benefit benefit) {
        return product.base(benefit)
                .filter(base -> base.growth() == Growth.GREATER_OF)
                .isPresent();
    }
}
