package dev.rbc.io.policy;

import dev.rbc.c3.policy.Benefit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a column of an in-force file can say. Each has its name in lower case as its header, or one of the others. */
enum Field {
    ID("policy id", "policy number", "policy no", "contract number", "policy"),
    PRODUCT("product name", "product code", "plan", "plan code"),
    SEX("gender"),
    AGE("attained age"),
    BIRTH_DATE("date of birth", "dob"),
    ISSUE_AGE("age at issue", "age at entry", "entry age"),
    DURATION_MONTHS("duration in months", "months in force"),
    ISSUE_DATE("date of issue"),
    COUNT("policy count", "number of policies", "policies"),
    PREMIUM("total premium", "premium paid", "deposits"),
    FUND("fund name"),
    ACCOUNT_VALUE("total account value", "account value total", "av"),
    DEATH_BENEFIT_BASE("gmdb base"),
    DEATH_BENEFIT_RATCHET_BASE,
    ACCUMULATION_BASE("accumulation benefit base", "gmab base"),
    ACCUMULATION_RATCHET_BASE,
    INCOME_BASE("income benefit base", "gmib base"),
    INCOME_RATCHET_BASE,
    WITHDRAWAL_BASE("withdrawal benefit base", "gmwb base"),
    WITHDRAWAL_RATCHET_BASE,
    MONTHS_WITHDRAWN,
    SECOND_SEX,
    SECOND_AGE,
    SECOND_BIRTH_DATE,
    WITHDRAWAL_START_AGE,
    WITHDRAWAL_RATE,
    TERM_YEARS,
    CHARGES,
    FEE,
    ROLLUP_RATE,
    MATURITY_DATE,
    MATURITY_AGE,
    POLICY_TERM_YEARS,
    POLICY_TERM_MONTHS,
    TAX_QUALIFIED("qualified", "tax status"),
    LAST_YEAR_DEPOSITS;

    static final List<Field> ALL = List.of(values());
    static final List<Benefit> BENEFITS = List.of(Benefit.values());

    /** The ways to give one fact, the most direct first. */
    static final List<Field> AGES = List.of(AGE, BIRTH_DATE, ISSUE_AGE);

    static final List<Field> DURATIONS = List.of(DURATION_MONTHS, ISSUE_DATE);
    static final List<Field> SECOND_AGES = List.of(SECOND_AGE, SECOND_BIRTH_DATE);
    static final List<Field> MATURITIES = List.of(MATURITY_DATE, POLICY_TERM_MONTHS, POLICY_TERM_YEARS, MATURITY_AGE);
    static final List<Field> DATES = List.of(BIRTH_DATE, ISSUE_DATE, SECOND_BIRTH_DATE, MATURITY_DATE);
    static final List<Field> OWN_TERMS =
            List.of(WITHDRAWAL_START_AGE, WITHDRAWAL_RATE, TERM_YEARS, CHARGES, FEE, ROLLUP_RATE);

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> aliases;

    Field(String... aliases) {
        this.aliases = List.of(aliases);
    }

    static Optional<Field> named(String key) {
        return Arrays.stream(values()).filter(field -> field.key().equals(key)).findFirst();
    }

    static Field base(Benefit benefit) {
        return switch (benefit) {
            case DEATH -> DEATH_BENEFIT_BASE;
            case ACCUMULATION -> ACCUMULATION_BASE;
            case INCOME -> INCOME_BASE;
            case WITHDRAWAL -> WITHDRAWAL_BASE;
        };
    }

    static Field ratchetBase(Benefit benefit) {
        return switch (benefit) {
            case DEATH -> DEATH_BENEFIT_RATCHET_BASE;
            case ACCUMULATION -> ACCUMULATION_RATCHET_BASE;
            case INCOME -> INCOME_RATCHET_BASE;
            case WITHDRAWAL -> WITHDRAWAL_RATCHET_BASE;
        };
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> aliases() {
        return aliases;
    }

    /** This field and the others that give the same fact. */
    List<Field> alternatives() {
        for (List<Field> ways : List.of(AGES, DURATIONS, SECOND_AGES, MATURITIES)) {
            if (ways.contains(this)) {
                return ways;
            }
        }
        return List.of(this);
    }

    /** Whether it is a sum of money, for which another may stand in, as the premium does for a base. */
    boolean isAmount() {
        return this == PREMIUM || this == ACCOUNT_VALUE || this == LAST_YEAR_DEPOSITS || name().endsWith("_BASE");
    }

    @Override
    public String toString() {
        return key();
    }
}
