package dev.rbc.io.table;

/** What to do with a row that looks like a total of other rows. */
public enum TotalRows {
    /** Stop and ask, since it may also be data. The default. */
    REFUSE,
    /** Leave it out, with a note. */
    SKIP,
    /** Read it as data. */
    KEEP
}
