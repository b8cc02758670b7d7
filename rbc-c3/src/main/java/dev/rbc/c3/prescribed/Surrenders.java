package dev.rbc.c3.prescribed;

import static dev.rbc.c3.kernel.PolicySchedule.TINY;

import dev.rbc.c3.kernel.DeathRates;
import dev.rbc.c3.kernel.PolicyRows;
import dev.rbc.c3.kernel.PolicySchedule;
import dev.rbc.c3.kernel.PolicyState;
import dev.rbc.c3.kernel.RateRule;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.standard.AppliedRate;
import dev.rbc.c3.standard.AppliedRate.Assumption;
import dev.rbc.c3.standard.ContractKind;
import dev.rbc.c3.standard.PrescribedFigure;
import dev.rbc.c3.standard.PrescribedTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Section 6.C.6. The rate is set in the first month and at the start of each policy year, and then holds. */
final class Surrenders implements RateRule {
    private static final int IN_CHARGE_PERIOD = 1;
    private static final int FIRST_YEAR_AFTER = 2;
    private static final int LATER_YEARS = 3;
    private static final int EARLY_YEARS_WITH_NO_CHARGES = 3;

    private final Cohort cohort;
    private final PolicySchedule schedule;
    private final Basis basis;
    private final Consumer<AppliedRate> log;
    private final int chargeYears;
    private final int yearAfterTopUp;
    private double rate;
    private double[] rates = {};

    Surrenders(Cohort cohort, Consumer<AppliedRate> log) {
        this.cohort = cohort;
        this.log = log;
        schedule = cohort.schedule;
        basis = cohort.basis;
        List<Double> charges = schedule.terms().surrenderCharges();
        int years = charges.size();
        while (years > 0 && charges.get(years - 1) == 0) {
            years--;
        }
        chargeYears = years;
        boolean matures = !schedule.terms()
                .accumulationBenefit()
                .map(AccumulationBenefit::renews)
                .orElse(true);
        yearAfterTopUp = matures ? (schedule.policy().accumulationTermMonths() + 11) / 12 : -1;
    }

    private boolean isSetIn(int month) {
        return month == 1 || schedule.isAnniversary(month - 1);
    }

    private int column(int month) {
        int year = cohort.policyYear(month);
        if (chargeYears == 0) {
            return year < EARLY_YEARS_WITH_NO_CHARGES ? IN_CHARGE_PERIOD : LATER_YEARS;
        }
        return year < chargeYears ? IN_CHARGE_PERIOD : year == chargeYears ? FIRST_YEAR_AFTER : LATER_YEARS;
    }

    /** The figure that stands in place of the table, if one does. */
    private @Nullable PrescribedFigure flatRate(int month) {
        if (cohort.given.contract() == ContractKind.INDEX_LINKED) {
            return switch (column(month)) {
                case IN_CHARGE_PERIOD -> PrescribedFigure.SURRENDER_INDEX_LINKED_IN_CHARGE_PERIOD;
                case FIRST_YEAR_AFTER -> PrescribedFigure.SURRENDER_INDEX_LINKED_FIRST_YEAR_AFTER;
                default -> PrescribedFigure.SURRENDER_INDEX_LINKED_LATER_YEARS;
            };
        }
        return cohort.policyYear(month) == yearAfterTopUp && cohort.leading(month) == null
                ? PrescribedFigure.SURRENDER_AFTER_ACCUMULATION
                : null;
    }

    /** Whether a guaranteed withdrawal falls in what is left of the policy year. */
    private boolean withdraws(int month) {
        for (int later = month; later == month || !isSetIn(later); later++) {
            if (schedule.hasGuaranteedWithdrawal(later) || cohort.drawsHybrid(later)) {
                return true;
            }
        }
        return false;
    }

    /** The benefits whose rates are compared. */
    private List<Benefit> benefits(int month) {
        List<Benefit> benefits = new ArrayList<>(2);
        Benefit living = cohort.leading(month);
        if (living != null) {
            benefits.add(living);
        }
        if (cohort.has(Benefit.DEATH, month)) {
            benefits.add(Benefit.DEATH);
        }
        return benefits;
    }

    private double factor(Benefit benefit) {
        return switch (benefit) {
            case DEATH -> basis.figure(PrescribedFigure.ITM_DEATH);
            case ACCUMULATION -> basis.figure(PrescribedFigure.ITM_ACCUMULATION);
            case INCOME, WITHDRAWAL -> 1;
        };
    }

    private int column403b(int month) {
        return chargeYears == 0 ? LATER_YEARS : column(month);
    }

    /** The most that may surrender in a year. */
    private double cap(int month) {
        return cohort.given.contract() == ContractKind.SIMPLE_403B
                ? basis.table(PrescribedTable.SURRENDER_403B).at(schedule.age(month), column403b(month))
                : 1;
    }

    @Override
    public double at(PolicyState policy, int month) {
        if (isSetIn(month)) {
            AppliedRate yearly = yearly(policy, month);
            rate = DeathRates.monthly(yearly.rate());
            boolean cannotLapse = schedule.hasWithdrawalBenefit(1) && policy.account() == 0;
            log.accept(cannotLapse ? plain(month, 0, "the account is empty") : yearly);
        }
        return rate;
    }

    private static AppliedRate plain(int month, double rate, String source) {
        return Applied.plain(month, Assumption.SURRENDER, rate, source);
    }

    private AppliedRate yearly(PolicyState policy, int month) {
        PrescribedFigure flat = flatRate(month);
        if (flat != null) {
            return plain(month, basis.figure(flat), Lookup.name(flat));
        }
        Lookup table = basis.table(PrescribedTable.FULL_SURRENDER);
        int column = column(month);
        boolean withdraws = withdraws(month);
        double scale = withdraws ? basis.figure(PrescribedFigure.SURRENDER_WHILE_WITHDRAWING) : 1;
        AppliedRate lowest = null;
        for (Benefit benefit : benefits(month)) {
            double value = cohort.guarantee(benefit).at(policy, month);
            if (benefit == Benefit.INCOME && cohort.isHybrid()) {
                value = Math.max(value, cohort.hybridWithdrawal().at(policy, month));
            }
            double ratio = factor(benefit) * value / (policy.account() + TINY);
            double yearly = scale * table.at(ratio, column);
            if (lowest == null || yearly < lowest.rate()) {
                String source = table.source(ratio, column) + "; " + Lookup.name(benefit) + " benefit"
                        + (withdraws ? "; × " + Lookup.name(PrescribedFigure.SURRENDER_WHILE_WITHDRAWING) : "");
                lowest = Applied.byRatio(month, Assumption.SURRENDER, yearly, value, ratio, source);
            }
        }
        if (lowest == null) {
            lowest = plain(month, table.at(0, column), table.source(0, column) + "; no guarantee");
        }
        return cap(month) < lowest.rate()
                ? plain(
                        month,
                        cap(month),
                        basis.table(PrescribedTable.SURRENDER_403B).source(schedule.age(month), column403b(month)))
                : lowest;
    }

    @Override
    public void start(PolicyRows rows) {
        rates = rows.take(0);
    }

    @Override
    public double[] in(PolicyRows rows, int month) {
        if (!isSetIn(month)) {
            return rates;
        }
        int n = rows.scenarios();
        PrescribedFigure flat = flatRate(month);
        if (flat != null) {
            Arrays.fill(rates, DeathRates.monthly(basis.figure(flat)));
            return rates;
        }
        double[] cells = basis.surrenders(column(month), withdraws(month));
        double cap = cap(month) < 1 ? DeathRates.monthly(cap(month)) : 1;
        List<Benefit> benefits = benefits(month);
        Arrays.fill(rates, benefits.isEmpty() ? Math.min(cells[0], cap) : cap);
        for (Benefit benefit : benefits) {
            double[] values = rows.scratch(0);
            cohort.guarantee(benefit).fill(rows, month, values);
            if (benefit == Benefit.INCOME && cohort.isHybrid()) {
                cohort.hybridWithdrawal().fill(rows, month, rows.scratch(1));
                LivingGuarantee.scaleGreater(n, values, values, rows.scratch(1), 0.5);
            }
            ratios(n, values, rows.account(), factor(benefit));
            lower(n, rates, values, cells);
        }
        return rates;
    }

    private static void ratios(int n, double[] values, double[] account, double factor) {
        for (int i = 0; i < n; i++) {
            values[i] = factor * values[i] / (account[i] + TINY);
        }
    }

    private static void lower(int n, double[] rates, double[] ratios, double[] cells) {
        for (int i = 0; i < n; i++) {
            rates[i] = Math.min(rates[i], cells[Lookup.cell(ratios[i], cells.length)]);
        }
    }
}
