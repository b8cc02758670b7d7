package dev.rbc.c3.equity;

import java.io.Serializable;
import java.util.List;

/**
 * Where one fund's monthly returns come from. Put funds together with {@link Funds}. A later release may add kinds.
 * Immutable and thread-safe.
 */
public sealed interface FundModel extends Serializable
        permits Lognormal,
                RegimeSwitchingLognormal,
                StochasticLogVolatility,
                FixedAccount,
                ImportedFund,
                BlendedFund,
                AcademyFund {
    /**
     * A sentence for each parameter that is legal but unusual, as a yearly figure given for a monthly one is.
     *
     * @since 0.2
     */
    default List<String> warnings() {
        return List.of();
    }
}
