/** The disability income and long-term care ruin model. */
module dev.rbc.diltc {
    requires transitive dev.rbc.core;
    requires commons.math3;

    exports dev.rbc.diltc.calibration;
    exports dev.rbc.diltc.formula;
    exports dev.rbc.diltc.model;
}
