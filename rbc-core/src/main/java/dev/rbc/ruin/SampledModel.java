package dev.rbc.ruin;

import dev.rbc.deviates.NormalSampler;
import dev.rbc.deviates.RandomSource;
import dev.rbc.deviates.Rnfix;
import dev.rbc.simulation.BlockKernel;
import dev.rbc.simulation.ScenarioModel;
import dev.rbc.simulation.Simulation;

/** A model joined to its normals. The outcomes are the least surplus and, under importance sampling, the weight. */
record SampledModel(LeastSurplusModel model, NormalSampler sampler) implements ScenarioModel {
    static final int LEAST_SURPLUS = 0;
    static final int WEIGHT = 1;

    static SampledModel of(LeastSurplusModel model, Simulation simulation) {
        RandomSource source = RandomSource.of(simulation.seed(), "normals");
        int dimensions = model.normalsPerScenario();
        NormalSampler independent = NormalSampler.independent(source, dimensions);
        return new SampledModel(
                model,
                switch (simulation.sampling()) {
                    case PLAIN -> independent;
                    case RNFIX -> Rnfix.inReplicates(independent, simulation.scenarios(), Replicates.COUNT);
                    case SOBOL -> NormalSampler.sobol(source, dimensions, Replicates.COUNT);
                    case IMPORTANCE -> new TiltedNormals(source, RuinDirection.find(model, simulation.seed()));
                });
    }

    @Override
    public int columns() {
        return sampler instanceof TiltedNormals ? 2 : 1;
    }

    @Override
    public BlockKernel newKernel(int capacity) {
        NormalSampler.Filler filler = sampler.newFiller(capacity);
        LeastSurplusModel.Kernel kernel = model.newKernel(capacity);
        double[][] normals = new double[sampler.dimensions()][capacity];
        return block -> {
            filler.fill(block.first(), block.size(), normals);
            if (sampler instanceof TiltedNormals tilted) {
                tilted.weigh(normals, block.size(), block.outcomes(WEIGHT));
            }
            kernel.fill(normals, block.size(), block.outcomes(LEAST_SURPLUS));
        };
    }
}
