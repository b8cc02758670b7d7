package dev.rbc.study.kinds.annuity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.cli.Rbc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small studies at the points where a figure could be wrong in silence. Amounts are to the nearest unit. */
class C3FiguresTest {
    private static final String GMAB = """
            kind: c3
            policies: policies.csv
            rule: vm21
            scenarios: 5000
            months: 120
            interest_rate: 0.04
            tax_rate: 0.21
            mortality: none
            funds:
              e: {type: lognormal, drift: 0.08, volatility: 0.16, criteria: none}
            products:
              p: {maturity_age: 72, charges: 0.02, accumulation_benefit: {type: return_of_premium, term_years: 10}}
            """;
    private static final String GMWB = """
            kind: c3
            policies: policies.csv
            rule: vm21
            scenarios: 3000
            interest_rate: 0.04
            tax_rate: 0.21
            mortality: {makeham: {a: 0.00022, b: 2.7e-06, c: 1.124}, improvement: 0.01}
            funds:
              e: {type: slv, preset: us, criteria: none}
            products:
              p:
                maturity_age: 115
                charges: 0.033
                revenue: 0.022
                lapse_rate: 0.05
                dynamic_lapse: {lower: 0.1}
                expense_per_policy: 100
                death_benefit: {type: return_of_premium}
                withdrawal_benefit: {type: greater_of, rate: 0.06, withdrawal_rate: 0.05, start_age: 70}
            """;
    private static final String AT_THE_MONEY = "62,0,100000,100000,100000";

    @TempDir
    Path folder;

    private Path write(String study, String policy) throws IOException {
        String bases = study.contains("withdrawal") ? "death_benefit_base,withdrawal_base" : "accumulation_base";
        Files.writeString(
                folder.resolve("policies.csv"),
                "id,sex,age,duration_months,premium,account_value," + bases + "\nA,M," + policy + "\n");
        return Rbc.study(folder, study);
    }

    private JsonNode run(String study, String policy) throws IOException {
        return Rbc.json(write(study, policy));
    }

    private static void assertFigure(JsonNode result, String pointer, double expected) {
        assertThat(result.at(pointer).isNumber()).as(pointer).isTrue();
        assertThat(result.at(pointer).doubleValue()).as(pointer).isCloseTo(expected, within(1.0));
    }

    @Test
    void theAdditionalAmountIsPartOfTheReserve() throws IOException {
        JsonNode result = run(GMAB + "additional_amount: 10000", AT_THE_MONEY);
        assertFigure(result, "/stochastic_reserve/value", 109_059);
        assertFigure(result, "/additional_amount", 10_000);
        assertFigure(result, "/reserve/value", 119_059);
        assertFigure(result, "/rbc", 5376);
        assertThat(result.get("warnings")).isEmpty();
    }

    @Test
    void aHedgeGetsOnlyTheCreditThatItsErrorFactorAllows() throws IOException {
        String hedged = GMAB + "hedge: {type: delta, funds: [e], volatility: 0.16, risk_free_rate: 0.04}\n";
        JsonNode unstated = run(hedged, "62,0,100000,60000,100000");
        assertFigure(unstated, "/reserve/value", 90_539);
        assertFigure(unstated, "/rbc", 3605);
        assertThat(unstated.get("warnings").toString()).contains("no hedge_error");
        JsonNode least = run(hedged + "hedge_error: 5%", "62,0,100000,60000,100000");
        assertFigure(least, "/reserve/value", 84_481);
        assertThat(least.get("warnings")).isEmpty();
        assertThat(least.at("/hedge/rbc_estimate/standard_error").doubleValue()).isPositive();
    }

    @Test
    void theTaxCreditHasACap() throws IOException {
        JsonNode uncapped = run(GMAB + "tax_reserve: 100000", AT_THE_MONEY);
        assertFigure(uncapped, "/rbc", 4900);
        assertThat(uncapped.get("warnings").toString()).contains("no deferred_tax_cap");
        assertFigure(run(GMAB + "tax_reserve: 100000\ndeferred_tax_cap: 0", AT_THE_MONEY), "/rbc", 5376);
    }

    @Test
    void readsTheTermsOfTheCapitalFormula() throws IOException {
        String terms = """
                capital_share: 50%
                interest_risk_share: 10%
                phase_in: {months_elapsed: 12, period_months: 24, new_reserve: 110000, old_reserve: 100000, capital_change: 1504}
                smoothing: {last_reserve: 100000, last_capital: 5000}
                """;
        JsonNode result = run(GMAB + terms, AT_THE_MONEY);
        double capital = 0.4 * 0.05 * 104_059 + 0.6 * (2 * 5376 - 752);
        assertFigure(result, "/reported_reserve/value", 104_059);
        assertFigure(result, "/rbc", capital);
        assertFigure(result, "/c3a/value", 0.1 * capital);
        assertFigure(result, "/pre_tax_rbc/value", capital / 0.79);
        assertThat(run(GMAB + "tax_method: specific\ncapital_level: 97.5%", AT_THE_MONEY)
                        .get("walk")
                        .toString())
                .contains("CTE 97.5 of the scenario reserves after tax");
        Path wrongRule = write(GMAB.replace("vm21", "2005").replace("120", "runof") + terms, AT_THE_MONEY);
        assertThat(Rbc.run("run", wrongRule).refusal())
                .contains("capital_share is only for rule: vm21", "months must be a number or run_off");
    }

    @Test
    void anEmptyTailHasNoUpperBound() throws IOException {
        String study = GMAB.replace("rule: vm21", "seed: 2")
                .replace("5000", "500")
                .replace("0.08", "0.07")
                .replace("72, charges: 0.02", "60");
        JsonNode result = run(study, "50,0,100000,100000,30000");
        assertFigure(result, "/rbc", 0);
        assertThat(result.at("/rbc_estimate/high").isNull()).isTrue();
    }

    @Test
    void aBookThatHasMaturedNeedsNoLongerProjection() throws IOException {
        assertThat(Rbc.run("run", write(GMAB.replace("vm21", "2002"), AT_THE_MONEY))
                        .text())
                .doesNotContain("longer", "Warning");
    }

    /** No growth, interest or tax, so capital is the sum of the claims. */
    private JsonNode still(String product, String deathRates, String policy, String months) throws IOException {
        Files.writeString(folder.resolve("q.csv"), "age,qx\n" + deathRates.replace(' ', '\n'));
        Files.writeString(
                folder.resolve("policies.csv"),
                "id,sex,age,premium,account_value,death_benefit_base,withdrawal_base,months_withdrawn,duration_months\nA,M,"
                        + policy + ",24\n");
        return Rbc.json(Rbc.study(folder, """
                kind: c3
                policies: policies.csv
                scenarios: 200
                months: %s
                interest_rate: 0
                tax_rate: 0
                mortality: %s
                funds: {e: {type: fixed, rate: 0}}
                products: {p: {%s}}
                """.formatted(
                        months,
                        deathRates.equals("none") ? "none" : "q.csv",
                        product.replace("GMWB", "withdrawal_benefit: {type: return_of_premium, withdrawal_rate: 5%")
                                .replace("GMDB", "death_benefit: {type: return_of_premium"))));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a policy that draws goes on    | maturity_age: 85, GMWB, start_age: 70}                        | none               | 62,1e5,5e4,,1e5,24 | 65000
            an empty account stays         | maturity_age: 85, lapse_rate: 10%, GMWB, start_age: 70}       | none               | 62,1e5,0,,1e5,0    | 75000
            payments reduce the GMDB       | maturity_age: 64, GMWB}, GMDB, reduction: dollar_for_dollar}  | 62,0 63,1          | 62,1e5,0,6e4,1e5,0  | 60000
            or wipe it out pro rata        | maturity_age: 64, GMWB}, GMDB}                                | 62,0 63,1          | 62,1e5,0,6e4,1e5,0  | 5000
            or it ends with the account    | maturity_age: 64, GMWB}, GMDB, reduction: dollar_for_dollar, ends_when_empty: true} | 62,0 63,1 | 62,1e5,0,6e4,1e5,0 | 5000
            the cap is on the gain         | maturity_age: 63, GMDB, earnings_share: 40%, earnings_cap: 40%}  | 62,1            | 62,1e5,25e4,1e5,,  | 16000
            the Academy's enhancement      | maturity_age: 63, GMDB, earnings_share: 40%, earnings_cap: 100%} | 62,1            | 62,1e5,25e4,1e5,,  | 40000
            maturity after certain death   | maturity_age: 75, GMDB}                                       | 68,0.3 69,0.6 70,1 | 68,1e5,5e4,1e5,,   | 50000
            """)
    void aStillMarketCostsItsClaims(String name, String product, String deathRates, String policy, double capital)
            throws IOException {
        assertFigure(still(product, deathRates, policy, "run_off"), "/rbc", capital);
    }

    // From 65 to 95 the policy draws 150,000, of which its account pays 60,000.
    @Test
    void aBenefitThatStartsAfterTheLastMonthIsNotLostInSilence() throws IOException {
        String product = "maturity_age: 95, GMWB, start_age: 65}";
        JsonNode cut = still(product, "none", "34,1e5,6e4,,1e5,0", "360");
        assertFigure(cut, "/rbc", 0);
        assertThat(cut.get("warnings").toString()).contains("bases of 100,000", "Set months to 732");
        assertFigure(still(product, "none", "34,1e5,6e4,,1e5,0", "run_off"), "/rbc", 90_000);
    }

    @Test
    void aLifetimeBenefitWarnsUnlessItRunsOff() throws IOException {
        String policy = "62,30,100000,95000,100000,115000";
        JsonNode cut = run(GMWB, policy);
        assertFigure(cut, "/reserve/value", 104_969);
        assertThat(cut.get("warnings").toString()).contains("still in force after month 360", "Set months to 636");
        JsonNode whole = run(GMWB + "months: run_off", policy);
        assertFigure(whole, "/months", 636);
        assertFigure(whole, "/reserve/value", 109_090);
        assertThat(whole.get("warnings")).isEmpty();
    }
}
