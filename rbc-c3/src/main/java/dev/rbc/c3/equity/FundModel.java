package dev.rbc.c3.equity;

import java.io.Serializable;

/**
 * Where one fund's monthly returns come from. Put funds together with {@link Funds}. A later release may add kinds.
 * Immutable and thread-safe.
 */
public sealed interface FundModel extends Serializable
        permits Lognormal, RegimeSwitchingLognormal, StochasticLogVolatility, FixedAccount, ImportedFund {}
