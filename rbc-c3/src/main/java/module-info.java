/** Equity scenarios, variable annuity projection and C-3 Phase II capital. */
module dev.rbc.c3 {
    requires transitive dev.rbc.core;
    requires com.google.common;
    requires commons.math3;

    exports dev.rbc.c3.alternative;
    exports dev.rbc.c3.calibration;
    exports dev.rbc.c3.capital;
    exports dev.rbc.c3.equity;
    exports dev.rbc.c3.factors;
    exports dev.rbc.c3.hedging;
    exports dev.rbc.c3.mortality;
    exports dev.rbc.c3.policy;
    exports dev.rbc.c3.projection;
    exports dev.rbc.c3.standard;

    // Values compare their fields by reflection.
    opens dev.rbc.c3.alternative to
            dev.rbc.core;
    opens dev.rbc.c3.calibration to
            dev.rbc.core;
    opens dev.rbc.c3.capital to
            dev.rbc.core;
    opens dev.rbc.c3.equity to
            dev.rbc.core;
    opens dev.rbc.c3.factors to
            dev.rbc.core;
    opens dev.rbc.c3.hedging to
            dev.rbc.core;
    opens dev.rbc.c3.mortality to
            dev.rbc.core;
    opens dev.rbc.c3.policy to
            dev.rbc.core;
    opens dev.rbc.c3.standard to
            dev.rbc.core;
}
