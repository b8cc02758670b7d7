package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row makes one slip in an example, by replacing some of its text. A tilde stands for a new line. */
class LikelyMistakesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            di-ltc|seed: 2003|ruin_probability: 95%|ruin_probability is over 50%
            di-ltc|surplus: 10%|surplus: 3|cases[1].starting_surplus is 3, which means 300%. If you mean 3 percent, write 3%.
            di-ltc|starting_surplus: 10%|tax_rate: 21%|assumptions.tax_rate is not used, because every entry
            di-ltc|starting_surplus: 10%|gaap_less_statutory_equity: 20%|gaap_less_statutory_equity is not used
            di-ltc|starting_surplus: 10%|reserve_loss_ratio: 80%|reserve_loss_ratio is not used
            di-ltc|starting_surplus: 10%|target_roe: 1|target_roe is 1, which means 100%
            ltc-2003|data/ltc-2003-experience.csv|{file: data/ltc-2003-experience.csv, largest_loss_ratio: 150}|largest_loss_ratio is 150
            ltc-formula|35.6%|4%|small_block_surplus is below large_block_surplus
            horbc-stop-loss|seed: 1994|ruin_probability: 95%|ruin_probability is over 50%
            horbc-stop-loss|[8%,|[4,|surplus_targets[1] is 4, which means 400%
            horbc-stop-loss|seed: 1994|trace_at: 4|trace_at is 4
            horbc-stop-loss|surplus_targets: [8%, 12%, 16%]|until_ruins: 30|until_ruins is not used
            horbc-stop-loss|70%|5%|profit_target is above target_loss_ratio
            horbc-stop-loss|leveraging_factor: solve|tax_reserve_effect: 1|tax_reserve_effect is 1
            horbc-formula|[0.4%,|[0.4,|assessments[1].rates[1] is 0.4, which means 40%
            horbc-formula|rates: [0.4%, 1.1%, 0.7%]|commissioner_factor: 0.5|assessments[1].commissioner_factor is 0.5
            c3|lapse_rate: 10%|lapse_rate: 1|lapse_rate is 1
            c3|lapse_rate: 10%|partial_withdrawal_rate: 0.5|partial_withdrawal_rate is 0.5
            c3|cap: 2.5|earnings_share: 40%, earnings_cap: 50|earnings_cap is 50
            c3|seed: 1|correlation: 0.5|correlation is not used with fewer than two funds
            c3-factors|0.75, 1.0]|0.75, 100]|account_to_guarantee is 100
            equity-fit|simple_return|percent_return|they are simple returns (simple_return)
            equity-calibration|criteria: academy-2005|criteria: [{years: 1, percentile: 2.5%, criterion: 78}]|2.5%: 78 is very high
            """)
    void warnsOfWhatIsLegalButUnlikely(String example, String good, String slip, String warning) throws IOException {
        assertThat(warnings(example(example))).doesNotContain(warning);
        assertThat(warnings(example(example).replace(good, slip))).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ruin_probabilities: 99%||ruin_probabilities is over 50%
            shock_discount_rate: 4%||shock_discount_rate is not used
            judged_profit_offset: 50%||judged_profit_offset is not used
            average_tax_rate: 21%||average_tax_rate is not used
            |average_profit: 3|average_profit is not used
            |surplus_expended: 3|surplus_expended is not used
            """)
    void warnsOfSeveralLines(String companyKey, String lineKey, String warning) {
        String study = """
                kind: multiline
                %s
                lines:
                  - name: A
                    premium: 50
                    expense_ratio: 0.2
                    loss_ratio: {mean: 0.79, sd: 0.09}
                    %s
                """;
        assertThat(warnings(study.formatted("", ""))).isEqualTo("[]");
        assertThat(warnings(study.formatted(companyKey == null ? "" : companyKey, lineKey == null ? "" : lineKey)))
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            di-ltc|seed: 2003|horizon_years: 3|horizon_years is not a known key here; it belongs under assumptions
            di-ltc|starting_surplus: 10%|precision: 1%|cases[1].precision is not a known key here; it belongs at the top level
            di-ltc|[4.5%,|[4.5,|if you mean 4.5 percent, write 4.5% or 0.045
            di-ltc|cases:~  - name: All companies~    starting_surplus: 10%|cases: []|cases must list at least one entry
            horbc-stop-loss|seed: 1994|cells: []|cells must list at least one entry
            horbc-stop-loss|seed: 1994|base_cell: A|base_cell has no use without cells
            horbc-historical|claims: data/medical-claims.csv|retention: 9|retention has no use without claims
            c3|type: rollup, rate: 5%,|type: ratchet,|cap has no use unless the type is rollup or greater_of
            c3|rollup, rate: 5%, cap: 2.5|return_of_premium|freeze_age has no use with return_of_premium
            c3|c: 1.124}|c: 1.124}~  improvement_years: 3|improvement_years has no use without improvement
            c3-factors|scaling: 90%|scaling: 90|if you mean 90 percent
            c3-factors|policies: c3-policies.csv~products:~  rollup: {charges: 2.5%, revenue: 1%}|# none|scaling has no use without policies
            equity-fit|model: rsln2|model: lognormal~starts: 3|starts has no use with the lognormal model
            """)
    void saysWhatToDoInOneLine(String example, String good, String slip, String fault) throws IOException {
        String study = example(example).replace(good.replace('~', '\n'), slip.replace('~', '\n'));
        assertThat(Rbc.run("run", Rbc.study(folder, study)).refusal().lines())
                .singleElement()
                .asString()
                .contains(fault);
    }

    /** The example with few scenarios, and its tables copied beside it. */
    private String example(String name) throws IOException {
        if (!Files.exists(folder.resolve("data"))) {
            Files.createDirectory(folder.resolve("data"));
            for (String table : new String[] {
                "c3-policies.csv",
                "data/index-returns.csv",
                "data/ltc-2003-experience.csv",
                "data/medical-claims.csv",
                "data/medical-experience.csv"
            }) {
                Files.copy(Rbc.example(table), folder.resolve(table));
            }
        }
        return Files.readString(Rbc.example(name + ".yaml")).replaceAll("(?m)^scenarios: .*", "scenarios: 256");
    }

    private String warnings(String study) {
        return Rbc.json(Rbc.study(folder, study)).get("warnings").toString();
    }
}
