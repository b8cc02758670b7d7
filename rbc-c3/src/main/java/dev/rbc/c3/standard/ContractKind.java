package dev.rbc.c3.standard;

/**
 * The kinds of contract that VM-21 sets apart from the rest, and that a product's terms do not show.
 *
 * @since 0.2
 */
public enum ContractKind {
    /** Neither of the others. */
    ORDINARY,
    /** Issued in a 403(b) plan, with no living benefit. */
    SIMPLE_403B,
    /** Index-linked, with no living benefit. */
    INDEX_LINKED
}
