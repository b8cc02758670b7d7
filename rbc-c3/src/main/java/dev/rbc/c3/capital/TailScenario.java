package dev.rbc.c3.capital;

/**
 * One of the scenarios that set capital. Immutable.
 *
 * @param scenario its index, counted from 0
 * @param weight its share of the tail; the weights sum to 1
 * @param deficiency the greatest present value of negative surplus, which is below zero if surplus never is
 * @param worstYear the year-end at which that falls, with 0 the valuation date
 */
public record TailScenario(int scenario, double weight, double deficiency, int worstYear) {}
