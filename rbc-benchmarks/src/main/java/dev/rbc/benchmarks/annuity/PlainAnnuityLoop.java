package dev.rbc.benchmarks.annuity;

import dev.rbc.c3.capital.C3Assumptions;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DynamicLapse;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import dev.rbc.c3.projection.EarnedRate;
import dev.rbc.measures.LossSample;
import java.util.Arrays;
import java.util.List;

/** The roll-up projection as one would first write it: a policy and a scenario at a time, with the powers hoisted. */
final class PlainAnnuityLoop {
    private PlainAnnuityLoop() {}

    /** The modified CTE 90 of a book of one product, given each scenario's monthly factors. */
    static double modifiedCte(C3Assumptions assumptions, Book book, List<double[]> scenarios) {
        double[] deaths = new double[book.products().get(0).maturityAge()];
        Arrays.setAll(deaths, age -> monthly(assumptions.mortality().rate(Sex.MALE, age, 0)));
        double rate = Math.pow(1 + ((EarnedRate.Flat) assumptions.interestRate()).rate(), 1.0 / 12) - 1;
        double afterTax = 1 - assumptions.taxRate();
        double[] deficiencies = new double[scenarios.size()];
        for (int scenario = 0; scenario < deficiencies.length; scenario++) {
            double[] cash = new double[assumptions.months() + 1];
            double[] allowance = new double[cash.length];
            for (Policy policy : book.policies()) {
                project(policy, deaths, scenarios.get(scenario), cash, allowance);
            }
            double discount = 1;
            double surplus = 0;
            for (int month = 1; month < cash.length; month++) {
                discount /= 1 + rate * afterTax;
                surplus += discount * afterTax * (cash[month] + allowance[month] - (1 + rate) * allowance[month - 1]);
                if (month % 12 == 0) {
                    deficiencies[scenario] = Math.max(deficiencies[scenario], -surplus);
                }
            }
        }
        return LossSample.of(deficiencies).cte(0.9).value();
    }

    private static void project(Policy policy, double[] deaths, double[] factors, double[] cash, double[] allowance) {
        Product product = policy.product();
        BenefitBase terms = product.base(Benefit.DEATH).orElseThrow();
        DynamicLapse dynamic = product.dynamicLapse().orElseThrow();
        double kept = Math.exp(-product.charges() / 12);
        double revenue = (1 - kept) * product.revenue() / product.charges();
        double lapse = monthly(product.lapseRate());
        double growth = Math.pow(1 + terms.rate(), 1.0 / 12);
        double ceiling = terms.cap().orElseThrow() * policy.premium();
        double account = policy.accountValue();
        double base = policy.base(Benefit.DEATH);
        double charge = product.surrenderCharge(policy.durationMonths());
        double inForce = 1;
        allowance[0] += account * charge;
        for (int month = 1; month < cash.length; month++) {
            int age = policy.age() + (month - 1) / 12;
            double grown = account * factors[month - 1];
            account = grown * kept;
            if (age < terms.freezeAge() && base < ceiling) {
                base = Math.min(base * growth, ceiling);
            }
            double leaving = lapse * dynamic.multiplier(base / account);
            double survival = 1 - deaths[age];
            cash[month] += inForce
                    * (grown * revenue
                            - deaths[age] * Math.max(base - account, 0)
                            + survival * charge * leaving * account);
            inForce *= survival * (1 - leaving);
            charge = product.surrenderCharge(policy.durationMonths() + month);
            allowance[month] += inForce * account * charge;
        }
    }

    private static double monthly(double yearly) {
        return 1 - Math.pow(1 - yearly, 1.0 / 12);
    }
}
