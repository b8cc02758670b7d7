package dev.rbc.c3.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.c3.equity.FundScenarios;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.DynamicLapse;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.measures.LossSample;
import dev.rbc.simulation.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Small books and markets for cases worked by hand. */
public final class Cases {
    /** The Standard Ultimate Survival Model of Dickson, Hardy and Waters. */
    public static final Mortality MAKEHAM = Mortality.makeham(0.00022, 2.7e-6, 1.124);

    private Cases() {}

    /** No charges, lapses or benefits. */
    public static Product.Builder product() {
        return Product.builder().name("plain").maturityAge(95);
    }

    /** The product of the NumPy baseline, with any base. */
    public static Product baseline(BenefitBase base) {
        return product()
                .charges(0.025)
                .revenue(0.01)
                .surrenderCharges(List.of(0.07, 0.06, 0.05, 0.04, 0.03, 0.02, 0.01))
                .lapseRate(0.1)
                .dynamicLapse(DynamicLapse.academy2005())
                .deathBenefit(DeathBenefit.of(base))
                .build();
    }

    /** A 5% roll-up to 2.5 times premium or age 80. */
    public static BenefitBase rollup() {
        return BenefitBase.rollup(0.05).toBuilder().cap(2.5).freezeAge(80).build();
    }

    /** A new policy at age 60, with 100 as its premium, its account in "stocks" and every base. */
    public static Policy.Builder policy(Product product) {
        var policy =
                Policy.builder().id("a").product(product).sex(Sex.MALE).age(60).premium(100);
        for (Benefit benefit : Benefit.values()) {
            policy.base(benefit, 100);
        }
        return policy.accountValue("stocks", 100);
    }

    /** No deaths, interest or tax. */
    public static C3Assumptions.Builder assumptions(int months) {
        return C3Assumptions.builder()
                .mortality(Mortality.none())
                .months(months)
                .interestRate(0)
                .taxRate(0);
    }

    /** Scenarios in which "stocks" moves by a factor in the first month and then stands still. */
    public static FundScenarios jumps(int months, double... factors) {
        List<double[]> paths = new ArrayList<>();
        for (double factor : factors) {
            double[] path = new double[months];
            Arrays.fill(path, 1);
            path[0] = factor;
            paths.add(path);
        }
        return stocks(paths);
    }

    /** Scenarios of "stocks" from their monthly factors. */
    public static FundScenarios stocks(List<double[]> paths) {
        return Funds.of("stocks", ImportedFund.ofMonthlyFactors(paths))
                .scenarios(Simulation.of(paths.size()), paths.get(0).length);
    }

    /** A table in which this share dies each month, at any age. */
    public static Mortality monthlyDeaths(double share) {
        double[] rates = new double[120];
        Arrays.fill(rates, yearly(share));
        return Mortality.of(MortalityTable.of(0, rates));
    }

    /** The yearly rate of decrement that a monthly one compounds to. */
    public static double yearly(double monthly) {
        return 1 - Math.pow(1 - monthly, 12);
    }

    /** Asserts that a call is refused with a message that holds each of some words. */
    public static void refused(Runnable call, String... words) {
        assertThatThrownBy(call::run).isInstanceOf(InvalidInputException.class).hasMessageContainingAll(words);
    }

    /** Asserts that an object equals its copy, differs from another, and shows some text. */
    public static void assertValue(Object value, Object copy, Object different, String shown) {
        assertThat(value)
                .isEqualTo(copy)
                .hasSameHashCodeAs(copy)
                .isNotEqualTo(different)
                .isNotEqualTo(shown);
        assertThat(value.hashCode()).isNotEqualTo(different.hashCode());
        assertThat(value.toString()).contains(shown);
    }

    static double[] losses(LossSample sample) {
        return IntStream.range(0, sample.size()).mapToDouble(sample::loss).toArray();
    }
}
