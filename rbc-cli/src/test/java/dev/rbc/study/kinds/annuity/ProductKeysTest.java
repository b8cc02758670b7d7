package dev.rbc.study.kinds.annuity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rbc.cli.Rbc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A product's keys from study to figure. With no growth, interest or tax, capital is the sum of the claims less fees. */
class ProductKeysTest {
    private static final String STUDY = """
            kind: c3
            policies: policies.csv
            scenarios: 10
            months: 276
            interest_rate: 0
            tax_rate: 0
            mortality: %s
            funds: {cash: {type: fixed, rate: 0}}
            products:
              p: {%s}
            """;
    private static final String FIVE_PERCENT = "withdrawal_benefit: {type: return_of_premium, withdrawal_rate: 5%";

    @TempDir
    Path folder;

    /** A man of 62 who paid 100,000 two years ago, with a death benefit base of 60,000 and other bases of 100,000. */
    private Path study(String product, double account, String deathRates) throws IOException {
        Files.writeString(
                folder.resolve("policies.csv"),
                "id,sex,age,duration_months,premium,account_value,death_benefit_base,withdrawal_base,"
                        + "accumulation_base,income_base\nA,M,62,24,100000," + account + ",60000,1e5,1e5,1e5\n");
        if (!deathRates.isEmpty()) {
            Files.writeString(folder.resolve("q.csv"), "age,qx\n" + deathRates.replace(' ', '\n') + "\n");
        }
        return Rbc.study(folder, STUDY.formatted(deathRates.isEmpty() ? "none" : "q.csv", product));
    }

    private static void assertCapital(Path study, double expected) {
        assertThat(Rbc.json(study).get("rbc").doubleValue()).isCloseTo(expected, within(0.01));
    }

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(Rbc.ROOT.resolve("docs/annuity-products.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void theManualsExamplesRun() throws IOException {
        Files.writeString(folder.resolve("policies.csv"), blocks("csv").get(0));
        assertThat(Rbc.example("data/one-gmwb.csv")).hasContent(blocks("csv").get(0));
        String worked = blocks("yaml").get(0).replace("data/one-gmwb.csv", "policies.csv");
        assertCapital(Rbc.study(folder, worked), 65_000);
        assertCapital(Rbc.study(folder, worked.replace("5%}", "5%, start_age: 70}")), 65_000);

        study("", 50_000, "");
        Path modern = Rbc.study(
                folder,
                worked.substring(0, worked.indexOf("products:"))
                        + blocks("yaml").get(1));
        String trace =
                Rbc.run("trace", modern, "--scenario", 1, "--policy", "A").text();
        // A month of 1.25% on a base of 100,500, and a quarter of that ceded.
        assertThat(trace).contains("104.69", "Reinsurance", "-26.17", "split among start ages");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lapse_rate: 10%, @, start_age: 70}                                                   | 0     | 75000
            @, start_ages: {65: 40%, 70: 40%, never: 20%}}                                       | 0     | 70000
            @, start_age: never}                                                                 | 0     | 0
            @, utilisation: 50%}                                                                 | 25000 | 65000
            ceded_share: 25%, @}                                                                 | 0     | 86250
            @, start_age: 70, fee: 1%}                                                           | 5000  | 70000
            withdrawal_benefit: {type: ratchet, withdrawal_rates_from_age: {65: 4%, 70: 5%}}     | 0     | 80000
            withdrawal_benefit: {type: rollup, rate: 5%, compounding: simple, rollup_years: 6, \
            withdrawal_rate: 5%, start_age: 75}                                                  | 0     | 60000
            accumulation_benefit: {type: return_of_premium, term_years: 2, renews: true}         | 80000 | 20000
            lapse_rate: [90%, 90%, 0, 50%, 0], \
            accumulation_benefit: {type: return_of_premium, term_years: 10}                      | 80000 | 10000
            """)
    void eachKeyReachesTheProjection(String terms, double account, double capital) throws IOException {
        assertCapital(study("maturity_age: 85, " + terms.replace("@", FIVE_PERCENT), account, ""), capital);
    }

    @Test
    void aDeathBenefitOnAnEmptyAccountRunsDownOrEnds() throws IOException {
        String product = "maturity_age: 64, " + FIVE_PERCENT
                + "}, death_benefit: {type: return_of_premium, reduction: dollar_for_dollar";
        assertCapital(study(product + "}", 0, "62,0 63,1"), 60_000);
        assertCapital(study(product + ", ends_when_empty: true}", 0, "62,0 63,1"), 5_000);
    }

    @Test
    void aPolicyMayRunPastATableThatEndsInCertainDeath() throws IOException {
        String rates = "62,0.3 63,0.6 64,1";
        assertCapital(study("maturity_age: 75, death_benefit: {type: return_of_premium}", 10_000, rates), 50_000);
        String forLife = "maturity_age: 63, " + FIVE_PERCENT + ", outlives_maturity: true}";
        assertCapital(study(forLife, 0, "62,0 63,0 64,0 65,1"), 15_000);
    }

    @Test
    void aSlipIsWarnedOfByItsKey() throws IOException {
        JsonNode result = Rbc.json(study(
                "maturity_age: 85, income_benefit: {type: ratchet, annuity_rate: 5%, annuity_value: 0.06,"
                        + " election_rate: 10%}",
                1000, ""));
        assertThat(result.get("warnings").toString()).contains("Product p: income_benefit: annuity_value is 0.06");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @, start_ages: {65: 40%, never: 50%}}           | start_ages must have shares that sum to 100%
            @, start_ages: {65: 40%, later: 60%}}           | start_ages.later must be keyed by an age
            @, start_ages: {}}                              | start_ages must give at least one age
            @, start_ages: {65: 1}, start_age: 70}          | start_age has no use beside start_ages
            @, withdrawal_rates_from_age: {65: 4%}}         | withdrawal_rate has no use beside
            @, term_years: 10, outlives_maturity: true}     | outlives_maturity must be left out
            @, compounding: simple}                         | compounding has no use
            @, fee: 1.25}                                   | write 1.25%
            lapse_rate: [2%, 20]                            | lapse_rate[2] must be from 0 to 1
            withdrawal_benefit: {type: ratchet, withdrawal_rates_from_age: {65: 4}} | withdrawal_rates_from_age must be
            income_benefit: {type: ratchet, annuity_rate: 5%, election_rate: 1, annuity_value: {spread: 1%}} \
                                                            | treasury_years is required
            income_benefit: {type: ratchet, annuity_rate: 5%, election_rate: 1, annuity_value: {treasury_years: 10}} \
                                                            | needs scenarios that have Treasury yields
            """)
    void badTermsAreRefusedAtTheirKey(String terms, String message) throws IOException {
        Path study = study("maturity_age: 85, " + terms.replace("@", FIVE_PERCENT), 0, "");
        assertThat(Rbc.run("run", study).refusal()).contains(message);
    }
}
