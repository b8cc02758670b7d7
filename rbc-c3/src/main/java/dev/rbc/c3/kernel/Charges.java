package dev.rbc.c3.kernel;

/** The account grows by its funds' factors and keeps {@code exp(−charges/12)}. The insurer earns its part of that. */
final class Charges implements Step {
    /** The share of the account left after a month's charges. */
    final double kept;
    /** A month's revenue for each unit of account left after the charges. */
    final double revenue;

    Charges(PolicySchedule schedule) {
        double charges = schedule.terms().charges();
        kept = StrictMath.exp(-charges / 12);
        double takenPerUnitCharge = charges == 0 ? 1.0 / 12 : (1 - kept) / charges;
        double earned =
                schedule.flows() == Flows.UNIT_REVENUE ? 1 : schedule.terms().revenue();
        revenue = takenPerUnitCharge / kept * earned;
    }

    @Override
    public void replay(PolicyState policy, int month) {
        policy.account *= policy.mix.unitValue(policy.block, month) / policy.mix.unitValue(policy.block, month - 1);
        policy.account *= kept;
        policy.book(Item.REVENUE, revenue * policy.account);
    }

    @Override
    public void advance(PolicyRows rows, int month) {
        rows.scale *= kept;
        rows.mix.value(rows.block, month, rows.scale, rows.units, rows.account);
        rows.revenueDue = revenue;
    }
}
