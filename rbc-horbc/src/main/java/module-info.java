/** Health organization cells, tax carryforward and the 1994 formula. */
module dev.rbc.horbc {
    requires transitive dev.rbc.core;
    requires com.google.common;
    requires commons.math3;

    exports dev.rbc.horbc.cell;
    exports dev.rbc.horbc.coverage;
    exports dev.rbc.horbc.deviations;
    exports dev.rbc.horbc.formula;
    exports dev.rbc.horbc.tax;
}
