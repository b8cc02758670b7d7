package dev.rbc.c3.mortality;

/** Chooses the mortality table that applies to a life. */
public enum Sex {
    MALE,
    FEMALE
}
