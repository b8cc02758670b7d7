package dev.rbc.c3.alternative;

import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.Reduction;
import java.util.Arrays;
import java.util.Optional;

/**
 * The six designs of death benefit that the Academy's grid covers, in the order of their digit in a key. Roll-ups stop
 * at 2.5 times premium, and no base grows from age 80.
 *
 * @since 0.2
 */
public enum GuaranteeForm {
    /** The premium, less withdrawals. */
    RETURN_OF_PREMIUM,
    /** The premium rolled up at 3% a year. */
    ROLLUP_3,
    /** The premium rolled up at 5% a year. */
    ROLLUP_5,
    /** The greatest account value on any anniversary. */
    RATCHET,
    /** The greater of the ratchet and the 5% roll-up. */
    GREATER_OF,
    /** 40% of the gain, up to 40% of premium. Its factors leave out the return of premium, and are added to another's. */
    EARNINGS_ENHANCEMENT;

    private static final int FREEZE_AGE = 80;
    private static final double CAP = 2.5;

    /** The design whose terms are exactly a base's, however withdrawals reduce it; empty if none is. */
    public static Optional<GuaranteeForm> of(BenefitBase base) {
        BenefitBase proRata = base.toBuilder().reduction(Reduction.PRO_RATA).build();
        return Arrays.stream(values())
                .filter(form -> form != EARNINGS_ENHANCEMENT && form.base().equals(proRata))
                .findFirst();
    }

    private BenefitBase base() {
        BenefitBase.Builder frozen = BenefitBase.builder().freezeAge(FREEZE_AGE);
        return switch (this) {
            case RETURN_OF_PREMIUM, EARNINGS_ENHANCEMENT -> BenefitBase.returnOfPremium();
            case ROLLUP_3 -> frozen.growth(Growth.ROLLUP).rate(0.03).cap(CAP).build();
            case ROLLUP_5 -> frozen.growth(Growth.ROLLUP).rate(0.05).cap(CAP).build();
            case RATCHET -> frozen.growth(Growth.RATCHET).build();
            case GREATER_OF ->
                frozen.growth(Growth.GREATER_OF).rate(0.05).cap(CAP).build();
        };
    }
}
