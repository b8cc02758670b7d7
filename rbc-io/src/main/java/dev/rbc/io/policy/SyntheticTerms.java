package dev.rbc.io.policy;

import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Life;
import dev.rbc.c3.policy.OwnTerms;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.deviates.RandomStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Draws the choices that a made-up policyholder made at issue: a spouse, terms of their own and when to start. */
final class SyntheticTerms {
    private static final int[] TERMS_YEARS = {7, 10, 15, 20};
    private static final int WIDEST_AGE_GAP = 15;
    private static final double BASIS_POINTS = 10_000;

    private final Product product;
    private final int issueAge;
    private final RandomStream draws;

    SyntheticTerms(Product product, int issueAge, RandomStream draws) {
        this.product = product;
        this.issueAge = issueAge;
        this.draws = draws;
    }

    /** Whether the product's withdrawals depend on age as today's lifetime benefits do. */
    static boolean isByAge(Product product) {
        return product.withdrawalBenefit()
                .filter(benefit -> !benefit.ratesFromAge().isEmpty()
                        || !benefit.startAges().isEmpty())
                .isPresent();
    }

    /** A spouse, with their age at issue. A wife is three years younger on average. */
    Life spouse(Sex sex) {
        long gap = Math.round((sex == Sex.MALE ? -3 : 3) + 4 * draws.nextNormal());
        int age = issueAge + (int) Math.max(-WIDEST_AGE_GAP, Math.min(WIDEST_AGE_GAP, gap));
        return new Life(sex == Sex.MALE ? Sex.FEMALE : Sex.MALE, Math.max(0, Math.min(product.maturityAge() - 1, age)));
    }

    /** Gives an accumulation benefit the term that its product leaves to each policy. */
    void drawTerm(OwnTerms.Builder own, int durationMonths) {
        if (product.accumulationBenefit()
                .filter(AccumulationBenefit::termByPolicy)
                .isEmpty()) {
            return;
        }
        int first = 0;
        while (12 * TERMS_YEARS[first] <= durationMonths) {
            first++;
        }
        int years = TERMS_YEARS[first + choice(TERMS_YEARS.length - first)];
        if (product.withdrawalBenefit()
                .filter(benefit -> benefit.termYears().isPresent())
                .isPresent()) {
            // The column term_years could then be either benefit's.
            own.maturityMonths(12 * years);
        } else {
            own.termYears(years);
        }
    }

    /** Terms of another series of the product: each that has one place in it, a step or two from the product's. */
    void drawSeries(OwnTerms.Builder own, int youngerAge) {
        int step = 1 + choice(2);
        own.charges(moved(product.charges(), 10 * step));
        onlyBase(base -> true).filter(base -> base.fee() > 0).ifPresent(base -> own.fee(moved(base.fee(), 10 * step)));
        onlyBase(base -> base.growth().rollsUp()).ifPresent(base -> own.rollupRate(moved(base.rate(), 50 * step)));
        product.withdrawalBenefit().ifPresent(benefit -> {
            int gap = issueAge - youngerAge;
            int start = Math.max(issueAge, benefit.earliestAge() + gap) + choice(11);
            if (start < product.maturityAge()) {
                own.withdrawalStartAge(start).withdrawalRate(moved(benefit.rateFrom(start - gap), 25 * step));
            }
        });
    }

    /** The age at which the first life means to start withdrawals, among those not passed at issue. */
    int startAge(WithdrawalBenefit benefit) {
        Map<Integer, Double> ahead = benefit.startAges().tailMap(issueAge);
        double left = draws.nextUniform()
                * ahead.values().stream().mapToDouble(Double::doubleValue).sum();
        for (Map.Entry<Integer, Double> start : ahead.entrySet()) {
            left -= start.getValue();
            if (left < 0) {
                return start.getKey();
            }
        }
        return benefit.startAges().isEmpty() ? benefit.startAge() : issueAge;
    }

    /** The base to which a policy's own fee or rate would go, if there is just one. */
    private Optional<BenefitBase> onlyBase(Predicate<BenefitBase> test) {
        List<BenefitBase> living = Field.BENEFITS.stream()
                .filter(benefit -> benefit != Benefit.DEATH)
                .flatMap(benefit -> product.base(benefit).filter(test).stream())
                .toList();
        return living.isEmpty()
                ? product.base(Benefit.DEATH).filter(test)
                : Optional.of(living.get(0)).filter(base -> living.size() == 1);
    }

    private int choice(int count) {
        return (int) (draws.nextUniform() * count);
    }

    private static double moved(double rate, int basisPoints) {
        return Math.rint(rate * BASIS_POINTS + basisPoints) / BASIS_POINTS;
    }
}
