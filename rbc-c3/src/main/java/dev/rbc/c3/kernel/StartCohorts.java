package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.WithdrawalBenefit;
import java.util.List;
import java.util.SortedMap;

/** Splits a policy that is not yet drawing among the start ages that it has not passed. */
final class StartCohorts {
    private StartCohorts() {}

    static List<Policy> of(Policy policy) {
        WithdrawalBenefit benefit = policy.product().withdrawalBenefit().orElse(null);
        if (benefit == null
                || benefit.startAges().isEmpty()
                || policy.monthsWithdrawn() > 0
                || policy.ownTerms().withdrawalStartAge().isPresent()) {
            return List.of(policy);
        }
        SortedMap<Integer, Double> ahead = benefit.startAges().tailMap(policy.age());
        double total = ahead.values().stream().mapToDouble(share -> share).sum();
        if (total == 0) {
            return List.of(starting(policy, policy.age(), 1));
        }
        return ahead.entrySet().stream()
                .filter(start -> start.getValue() > 0)
                .map(start -> starting(policy, start.getKey(), Math.min(start.getValue() / total, 1)))
                .toList();
    }

    private static Policy starting(Policy policy, int age, double share) {
        return policy.toBuilder()
                .count(share * policy.count())
                .ownTerms(policy.ownTerms().toBuilder().withdrawalStartAge(age).build())
                .build();
    }
}
