package dev.rbc.c3.kernel;

import dev.rbc.c3.policy.Benefit;
import java.util.List;

/** What a month's steps book: the kinds of cash flow, before reinsurance and tax, and the movements behind them. */
public enum Item {
    /** The insurer's part of the charges on the account. */
    REVENUE(1, false),
    /** Fees on the benefits' bases. */
    BENEFIT_FEES(1, true),
    SURRENDER_CHARGES(1, false),
    DEATH_CLAIMS(-1, true),
    ACCUMULATION_CLAIMS(-1, true),
    INCOME_CLAIMS(-1, true),
    WITHDRAWAL_CLAIMS(-1, true),
    EXPENSES(-1, false),
    /** Partial and guaranteed withdrawals, whether the account or the insurer paid them. */
    WITHDRAWALS(0, false),
    /** A number of policies, as are the two that follow. */
    DEATHS(0, false),
    LAPSES(0, false),
    ELECTIONS(0, false);

    static final List<Item> ALL = List.of(values());

    private final int sign;
    private final boolean ceded;

    Item(int sign, boolean ceded) {
        this.sign = sign;
        this.ceded = ceded;
    }

    public static Item claims(Benefit benefit) {
        return switch (benefit) {
            case DEATH -> DEATH_CLAIMS;
            case ACCUMULATION -> ACCUMULATION_CLAIMS;
            case INCOME -> INCOME_CLAIMS;
            case WITHDRAWAL -> WITHDRAWAL_CLAIMS;
        };
    }

    /** Its place in {@link #ALL}. */
    @SuppressWarnings("EnumOrdinal") // Never stored, and a map would be too slow.
    int slot() {
        return ordinal();
    }

    boolean isClaim() {
        return ceded && sign < 0;
    }

    /** What one unit adds to the insurer's cash flow after reinsurance. */
    double retained(double cededShare) {
        return ceded ? sign * (1 - cededShare) : sign;
    }
}
