/** The disability income and long-term care ruin model. */
module dev.rbc.diltc {
    requires transitive dev.rbc.core;
    requires commons.math3;
}
