/** Reads users' tables into the models' types. */
module dev.rbc.io {
    requires transitive dev.rbc.c3;
    requires transitive dev.rbc.diltc;
    requires transitive dev.rbc.horbc;
    requires com.google.common;
    requires de.siegmar.fastcsv;

    exports dev.rbc.io.table;
}
