package dev.rbc.spark;

import dev.rbc.c3.policy.Policy;
import java.io.Serializable;

/**
 * A policy and where it was read.
 *
 * @param row from 1, or 0 if it is not known
 */
record Located(Policy policy, String table, long row) implements Serializable {
    String place() {
        return row == 0 ? table : table + ", row " + row;
    }
}
