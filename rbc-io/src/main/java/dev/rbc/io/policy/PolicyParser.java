package dev.rbc.io.policy;

import static dev.rbc.checks.Checks.check;
import static dev.rbc.io.policy.PolicyColumns.AGE;
import static dev.rbc.io.policy.PolicyColumns.COUNT;
import static dev.rbc.io.policy.PolicyColumns.DURATION;
import static dev.rbc.io.policy.PolicyColumns.ID;
import static dev.rbc.io.policy.PolicyColumns.MONTHS_WITHDRAWN;
import static dev.rbc.io.policy.PolicyColumns.PREMIUM;
import static dev.rbc.io.policy.PolicyColumns.PRODUCT;
import static dev.rbc.io.policy.PolicyColumns.SEX;

import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.checks.Checks;
import dev.rbc.io.formats.Column;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes a policy from each row of a table whose header is known. Immutable and thread-safe. */
final class PolicyParser {
    private final List<Product> products;
    private final KnownNames<Product> productNames;
    private final Mortality mortality;
    private final AccountColumns accounts;
    private final Predicate<Column> has;
    private final List<Benefit> benefitsInTable;

    PolicyParser(List<Product> products, Mortality mortality, AccountColumns accounts, Predicate<Column> has) {
        this.products = products;
        this.mortality = mortality;
        this.accounts = accounts;
        this.has = has;
        productNames = new KnownNames<>(products, Product::name);
        benefitsInTable = PolicyColumns.BENEFITS.stream()
                .filter(benefit -> has.test(PolicyColumns.base(benefit)))
                .toList();
    }

    void checkHeader(String table) {
        Checks checks = check();
        Stream.of(ID, SEX, AGE, DURATION, PREMIUM)
                .filter(has.negate())
                .forEach(column -> checks.fault(table, "needs the column " + column));
        if (products.size() > 1 && !has.test(PRODUCT)) {
            checks.fault(table, "needs the column product, to choose among " + productNames);
        }
        accounts.checkHeader(checks, table);
        checks.orThrow();
    }

    Policy parse(PolicyCells cells) {
        Product product = has.test(PRODUCT) ? productNames.named(cells, PRODUCT) : products.get(0);
        Sex sex = cells.sex(SEX);
        int age = cells.integer(AGE);
        if (age < mortality.firstAge(sex) || age > mortality.lastAge(sex)) {
            throw cells.refusal(
                    AGE, "within the mortality table, " + mortality.firstAge(sex) + " to " + mortality.lastAge(sex));
        }
        Policy.Builder policy = Policy.builder()
                .id(cells.text(ID))
                .product(product)
                .sex(sex)
                .age(age)
                .durationMonths(cells.integer(DURATION))
                .premium(cells.number(PREMIUM));
        if (has.test(COUNT)) {
            policy.count(cells.number(COUNT));
        }
        if (has.test(MONTHS_WITHDRAWN)
                && (product.withdrawalBenefit().isPresent() || !cells.isBlank(MONTHS_WITHDRAWN))) {
            policy.monthsWithdrawn(cells.integer(MONTHS_WITHDRAWN));
        }
        accounts.read(cells, policy);
        for (Benefit benefit : benefitsInTable) {
            Column base = PolicyColumns.base(benefit);
            Column ratchet = PolicyColumns.ratchetBase(benefit);
            if (!cells.isBlank(base)) {
                policy.base(benefit, cells.number(base));
            }
            if (has.test(ratchet) && (hasTwoBases(product, benefit) || !cells.isBlank(ratchet))) {
                policy.ratchetBase(benefit, cells.number(ratchet));
            }
        }
        return policy.build();
    }

    static boolean hasTwoBases(Product product, Benefit benefit) {
        return product.base(benefit)
                .filter(base -> base.growth() == Growth.GREATER_OF)
                .isPresent();
    }
}
