package dev.rbc.ruin;

/** Runs a function of one scenario's normals over a block. */
record ScenarioAtATime(int normalsPerScenario, OfScenario function) implements LeastSurplusModel {
    @Override
    public Kernel newKernel(int capacity) {
        double[] scenario = new double[normalsPerScenario];
        return (normals, count, leastSurplus) -> {
            for (int i = 0; i < count; i++) {
                for (int dimension = 0; dimension < scenario.length; dimension++) {
                    scenario[dimension] = normals[dimension][i];
                }
                leastSurplus[i] = function.leastSurplus(scenario);
            }
        };
    }
}
