/** The disability income and long-term care ruin model. */
module dev.rbc.diltc {
    requires transitive dev.rbc.core;
    requires commons.math3;

    exports dev.rbc.diltc.batch;
    exports dev.rbc.diltc.calibration;
    exports dev.rbc.diltc.formula;
    exports dev.rbc.diltc.model;

    // Values compare their fields by reflection.
    opens dev.rbc.diltc.calibration to
            dev.rbc.core;
    opens dev.rbc.diltc.formula to
            dev.rbc.core;
    opens dev.rbc.diltc.model to
            dev.rbc.core;
}
