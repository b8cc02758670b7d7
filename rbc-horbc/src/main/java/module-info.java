/** Health organization cells, tax carryforward and the 1994 formula. */
module dev.rbc.horbc {
    requires transitive dev.rbc.core;
    requires com.google.common;
    requires commons.math3;

    exports dev.rbc.horbc.cell;
    exports dev.rbc.horbc.coverage;
    exports dev.rbc.horbc.deviations;
    exports dev.rbc.horbc.formula;
    exports dev.rbc.horbc.mapping;
    exports dev.rbc.horbc.tax;

    // Values compare their fields by reflection.
    opens dev.rbc.horbc.cell to
            dev.rbc.core;
    opens dev.rbc.horbc.coverage to
            dev.rbc.core;
    opens dev.rbc.horbc.deviations to
            dev.rbc.core;
    opens dev.rbc.horbc.formula to
            dev.rbc.core;
    opens dev.rbc.horbc.mapping to
            dev.rbc.core;
    opens dev.rbc.horbc.tax to
            dev.rbc.core;
}
