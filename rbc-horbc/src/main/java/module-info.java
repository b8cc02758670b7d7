/** Health organization cells, tax carryforward and the 1994 formula. */
module dev.rbc.horbc {
    requires transitive dev.rbc.core;
    requires com.google.common;
    requires commons.math3;
}
