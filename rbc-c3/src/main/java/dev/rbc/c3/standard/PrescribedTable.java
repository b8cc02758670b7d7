package dev.rbc.c3.standard;

import java.util.List;

/**
 * The tables of VM-21 section 6.C, and the columns that each has. A row serves from its own key up to the next row's,
 * and the first row also serves everything below it.
 *
 * @since 0.2
 */
public enum PrescribedTable {
    /** Table 6.9: factors on 2012 IAM Basic by attained age, for each kind of guarantee and sex. */
    MORTALITY_FACTORS(
            "age_from",
            "glb_male",
            "glb_female",
            "rollup_gmdb_male",
            "rollup_gmdb_female",
            "other_male",
            "other_female"),
    /** Table 6.3: yearly surrender rates by in-the-moneyness. */
    FULL_SURRENDER("itm_from", "in_charge_period", "first_year_after", "later_years"),
    /** Tables 6.5 to 6.7: yearly annuitisation rates by the annuity's present value over the account. */
    ANNUITIZATION("ratio_from", "traditional_first_year", "traditional_later", "hybrid_a", "hybrid_b"),
    /** Table 6.2: the share of a simple 403(b) account withdrawn each year, by attained age. */
    WITHDRAWAL_403B("age_from", "rate"),
    /** Table 6.4: the most that simple 403(b) contracts surrender in a year, by attained age. */
    SURRENDER_403B("age_from", "in_charge_period", "first_year_after", "later_years"),
    /** Section 6.C.8: a simple 403(b) contract's deposits as a share of the year before's, by attained age. */
    DEPOSIT_403B("age_from", "rate");

    private final String header;

    PrescribedTable(String... columns) {
        header = String.join(",", columns);
    }

    /** The names of the columns, the first of which is the key. */
    public List<String> columns() {
        return List.of(header.split(",", -1));
    }

    /** Whether the key is an age in whole years. Otherwise it is a ratio in whole percentages, such as 1.25. */
    public boolean isByAge() {
        return header.startsWith("age");
    }
}
