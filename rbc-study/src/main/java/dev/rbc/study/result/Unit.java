package dev.rbc.study.result;

/** What a number measures, which decides how people see it. JSON and CSV always hold the full value. */
public enum Unit {
    /** A fraction or probability, shown as a percentage: 23.45%. */
    RATE,
    /** An amount, with thousands grouped: 1,234,568 or 12.35. */
    MONEY,
    /** A whole number of things, with thousands grouped: 1,000,000. */
    COUNT,
    /** A whole number that labels something, such as a year, month or age: 2003. */
    INDEX,
    /** A ratio, multiplier or correlation, to four decimals: 1.0250. */
    FACTOR,
    /** Anything else, to six significant digits: 0.010675 or 3.5. */
    NUMBER
}
