package dev.rbc.multiline;

import java.io.Serializable;

/** Creswell's step from a surplus that counts on a tax refund for every loss to one that counts only on carry-back. */
record RefundLimit(double taxRate, double carryBackProfits) implements Serializable {
    static final RefundLimit NONE = new RefundLimit(0, 0);

    static RefundLimit of(MultilineAssumptions assumptions) {
        return assumptions.limitsRefunds()
                ? new RefundLimit(
                        assumptions.averageTaxRate(),
                        assumptions.carryBackProfits().orElse(0))
                : NONE;
    }

    /** {@code S/(1 − F) − C·F}, but never less than {@code S}. */
    double limited(double withFullRefund) {
        return Math.max(withFullRefund, withFullRefund / (1 - taxRate) - carryBackProfits * taxRate);
    }

    /** The inverse of {@link #limited}. */
    double withFullRefund(double limited) {
        return Math.min(limited, (limited + carryBackProfits * taxRate) * (1 - taxRate));
    }
}
