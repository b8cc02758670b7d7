package dev.rbc.c3.capital;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The size of some policies at the valuation date, to tie to the administration system. Amounts are in currency and
 * before reinsurance, and a model point counts as many policies as it stands for. Immutable and thread-safe.
 *
 * @since 0.2
 */
public final class ControlTotals implements Serializable {
    static final ControlTotals NONE = new ControlTotals(List.of());
    private static final long serialVersionUID = 1;

    private final long rows;
    private final double count;
    private final double premium;
    private final double accountValue;
    private final double cashSurrenderValue;
    private final EnumMap<Benefit, Double> bases = new EnumMap<>(Benefit.class);
    private final EnumMap<Benefit, Double> amountsAtRisk = new EnumMap<>(Benefit.class);

    ControlTotals(List<Policy> policies) {
        rows = policies.size();
        count = sum(policies, policy -> 1);
        premium = sum(policies, Policy::premium);
        accountValue = sum(policies, Policy::accountValue);
        cashSurrenderValue = sum(policies, Policy::cashSurrenderValue);
        for (Benefit benefit : Benefit.values()) {
            // The policies are of one product, so they all have the benefit or none has.
            if (rows > 0 && policies.get(0).product().base(benefit).isPresent()) {
                ToDoubleFunction<Policy> base = policy -> Math.max(policy.base(benefit), policy.ratchetBase(benefit));
                bases.put(benefit, sum(policies, base));
                amountsAtRisk.put(
                        benefit,
                        sum(policies, policy -> Math.max(base.applyAsDouble(policy) - policy.accountValue(), 0)));
            }
        }
    }

    /** The totals of two sets of policies together. */
    ControlTotals(ControlTotals first, ControlTotals second) {
        rows = first.rows + second.rows;
        count = first.count + second.count;
        premium = first.premium + second.premium;
        accountValue = first.accountValue + second.accountValue;
        cashSurrenderValue = first.cashSurrenderValue + second.cashSurrenderValue;
        for (ControlTotals part : List.of(first, second)) {
            part.bases.forEach((benefit, base) -> bases.merge(benefit, base, Double::sum));
            part.amountsAtRisk.forEach((benefit, amount) -> amountsAtRisk.merge(benefit, amount, Double::sum));
        }
    }

    static double sum(List<Policy> policies, ToDoubleFunction<Policy> amount) {
        return policies.stream()
                .mapToDouble(policy -> policy.count() * amount.applyAsDouble(policy))
                .sum();
    }

    /** The rows of the in-force file: a model point counts as one. */
    public long rows() {
        return rows;
    }

    /** The number of policies. */
    public double count() {
        return count;
    }

    /** The premium paid. */
    public double premium() {
        return premium;
    }

    /** The account value over all funds. */
    public double accountValue() {
        return accountValue;
    }

    /** The account value less surrender charges. */
    public double cashSurrenderValue() {
        return cashSurrenderValue;
    }

    /** The benefits that any of the policies has. */
    public List<Benefit> benefits() {
        return List.copyOf(bases.keySet());
    }

    /** A benefit's base, the greater where it has a roll-up and a ratchet; zero if no policy has the benefit. */
    public double base(Benefit benefit) {
        return bases.getOrDefault(benefit, 0.0);
    }

    /** The sum over the policies of the excess, if any, of a benefit's base over the account. */
    public double amountAtRisk(Benefit benefit) {
        return amountsAtRisk.getOrDefault(benefit, 0.0);
    }

    @Override
    public String toString() {
        return "ControlTotals[" + count + " policies, accountValue=" + accountValue + ", bases=" + bases + "]";
    }
}
