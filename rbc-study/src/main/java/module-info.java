/** Study files in, results and reports out. */
module dev.rbc.study {
    requires transitive dev.rbc.io;
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires org.dhatim.fastexcel;
    requires org.snakeyaml.engine.v2;

    exports dev.rbc.study;
}
