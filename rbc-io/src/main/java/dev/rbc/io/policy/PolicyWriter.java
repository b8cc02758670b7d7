package dev.rbc.io.policy;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.formats.Column;
import dev.rbc.io.formats.CsvOutput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Writes policies in the columns that their products and funds need. */
final class PolicyWriter {
    private final List<Product> products;
    private final List<String> funds;
    private final CsvOutput csv;
    private final Map<Column, Consumer<Policy>> columns = new LinkedHashMap<>();

    PolicyWriter(List<Product> products, List<String> funds, CsvOutput csv) {
        this.products = products;
        this.funds = funds;
        this.csv = csv;
        columns.put(PolicyColumns.ID, policy -> csv.text(policy.id()));
        columns.put(PolicyColumns.PRODUCT, policy -> csv.text(policy.product().name()));
        columns.put(PolicyColumns.SEX, policy -> csv.text(policy.sex() == Sex.MALE ? "M" : "F"));
        add(PolicyColumns.AGE, Policy::age);
        add(PolicyColumns.DURATION, Policy::durationMonths);
        add(PolicyColumns.COUNT, Policy::count);
        add(PolicyColumns.PREMIUM, Policy::premium);
        for (String fund : funds) {
            add(
                    funds.size() == 1 ? PolicyColumns.ACCOUNT_VALUE : PolicyColumns.accountValue(fund),
                    policy -> policy.accountValue(fund));
        }
        for (Benefit benefit : PolicyColumns.BENEFITS) {
            addWhere(
                    product -> product.base(benefit).isPresent(),
                    PolicyColumns.base(benefit),
                    policy -> policy.base(benefit));
            addWhere(
                    product -> PolicyParser.hasTwoBases(product, benefit),
                    PolicyColumns.ratchetBase(benefit),
                    policy -> policy.ratchetBase(benefit));
        }
        addWhere(
                product -> product.withdrawalBenefit().isPresent(),
                PolicyColumns.MONTHS_WITHDRAWN,
                Policy::monthsWithdrawn);
    }

    void write(Iterable<Policy> policies) {
        csv.textRow(columns.keySet().stream().map(Column::name).toList());
        for (Policy policy : policies) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("Interrupted while writing policies");
            }
            checkBelongs(policy);
            columns.values().forEach(cell -> cell.accept(policy));
            csv.endRow();
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing products in full for each of a million rows is slow.
    private void checkBelongs(Policy policy) {
        if (products.stream().noneMatch(product -> product == policy.product())
                && !products.contains(policy.product())) {
            throw new InvalidInputException(
                    "policy " + policy.id(),
                    "has the product " + policy.product().name() + ", which is not one of the file's");
        }
        if (!funds.containsAll(policy.funds())) {
            throw new InvalidInputException(
                    "policy " + policy.id(), "has the funds " + policy.funds() + ", but the file's are " + funds);
        }
    }

    private void add(Column column, ToDoubleFunction<Policy> value) {
        addWhere(product -> true, column, value);
    }

    /** A column that is blank for the products that do not need it, and left out if none does. */
    private void addWhere(Predicate<Product> needed, Column column, ToDoubleFunction<Policy> value) {
        if (products.stream().anyMatch(needed)) {
            columns.put(
                    column,
                    policy -> csv.number(needed.test(policy.product()) ? value.applyAsDouble(policy) : Double.NaN));
        }
    }
}
