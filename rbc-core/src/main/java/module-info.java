/** Deviates, distributions, simulation, risk measures, ruin and capital aggregation. */
module dev.rbc.core {
    requires transitive org.jspecify;
    requires com.google.common;
    requires commons.math3;
    requires org.apache.commons.numbers.arrays;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.statistics.distribution;

    exports dev.rbc.checks to
            dev.rbc.diltc,
            dev.rbc.horbc,
            dev.rbc.c3,
            dev.rbc.io,
            dev.rbc.study,
            dev.rbc.spark;
    exports dev.rbc.covariance;
    exports dev.rbc.deviates;
    exports dev.rbc.distribution;
    exports dev.rbc.faults;
    exports dev.rbc.measures;
    exports dev.rbc.multiline;
    exports dev.rbc.ruin;
    exports dev.rbc.simulation;
    exports dev.rbc.values;
}
