package dev.rbc.benchmarks;

import java.util.List;

/**
 * One job done several ways. Every contender reports nanoseconds for the same unit of work.
 *
 * @param name what selects it on the command line
 * @param unit the unit of work, such as "scenario"
 * @param baselines what the ratios are taken against
 * @param engines rbc's own code
 */
public record Comparison(String name, String unit, List<Contender> baselines, List<Contender> engines) {}
