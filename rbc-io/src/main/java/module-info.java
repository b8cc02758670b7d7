/** Reads users' tables into the models' types. */
module dev.rbc.io {
    requires transitive dev.rbc.c3;
    requires transitive dev.rbc.diltc;
    requires transitive dev.rbc.horbc;
    requires com.fasterxml.aalto;
    requires de.siegmar.fastcsv;
    requires java.xml;

    exports dev.rbc.io.claims;
    exports dev.rbc.io.equity;
    exports dev.rbc.io.experience;
    exports dev.rbc.io.factors;
    exports dev.rbc.io.formats to
            dev.rbc.study;
    exports dev.rbc.io.mortality;
    exports dev.rbc.io.policy;
    exports dev.rbc.io.standard;
    exports dev.rbc.io.table;

    // Values compare their fields by reflection.
    opens dev.rbc.io.claims to
            dev.rbc.core;
    opens dev.rbc.io.equity to
            dev.rbc.core;
    opens dev.rbc.io.experience to
            dev.rbc.core;
    opens dev.rbc.io.policy to
            dev.rbc.core;
    opens dev.rbc.io.table to
            dev.rbc.core;
}
