package dev.rbc.c3.capital;

/** The figures of a {@link TailScenario}, kept out of the API so that more can be added. */
record WeightedScenario(int scenario, double weight, double deficiency, int worstYear) implements TailScenario {}
