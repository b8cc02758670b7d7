package dev.rbc.horbc.mapping;

import dev.rbc.measures.Estimate;

/**
 * What a cell needs at one size, beside what the fitted line charges. Immutable and thread-safe.
 *
 * @param lives the size
 * @param expectedClaims in money a year
 * @param requiredSurplus as a fraction of premium
 * @param requiredAmount the same in money, on the premium at the target loss ratio
 * @param fittedAmount the flat amount plus the factor times the expected claims
 * @param miss the fitted amount less the required one: below 0 where the line charges too little
 * @since 0.2
 */
public record SizeFit(
        long lives,
        double expectedClaims,
        Estimate requiredSurplus,
        Estimate requiredAmount,
        Estimate fittedAmount,
        Estimate miss) {}
