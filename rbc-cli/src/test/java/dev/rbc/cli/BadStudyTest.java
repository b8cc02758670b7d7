package dev.rbc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadStudyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            35%|35|line 6: assumptions.tax_rate must be from 0 to 1, but was 35; if you mean 35 percent, write 35% or 0.35
            35%|135%|line 6: assumptions.tax_rate must be from 0 to 1, but was 1.35
            35%|.nan|line 6: assumptions.tax_rate must be a rate such as 0.75 or 75%, but was ".nan"
            35%|1e999|line 6: assumptions.tax_rate must be a rate such as 0.75 or 75%, but was "1e999"
            35%|0,350|line 6: assumptions.tax_rate must be a rate such as 0.75 or 75%, but was "0,350"; write decimals with a point, and group thousands with commas
            35%|``|line 6: assumptions.tax_rate must be a rate such as 0.75 or 75%, but was empty
            35%|[1]|line 6: assumptions.tax_rate must be a rate such as 0.75 or 75%, but was a list
            0.21|-1%|line 11: cases[2].tax_rate must be from 0 to 1, but was -0.01
            80%|180%|line 7: assumptions.phase_in[2] must be from 0 to 1, but was 1.8
            2000000|5%|line 5: assumptions.premium must be a plain number, not a percentage, but was "5%"
            premium:|premuim:|line 5: assumptions.premuim is not a known key; did you mean premium?
            premium:|# premium:|line 4: assumptions.premium is required
            tax_rate: 35%|colour: red|line 6: assumptions.colour is not a known key; known: premium, tax_rate, phase_in
            seed: 7|scenarios: 7|line 3: scenarios is repeated; it was first given on line 2
            seed: 7|seed: 7.5|line 3: seed must be a whole number, but was "7.5"
            seed: 7|sampling: sobel|line 3: sampling must be one of plain, rnfix, sobol, importance, but was "sobel"; did you mean sobol?
            1000|many|line 2: scenarios must be a whole number, but was "many"
            1000|0|line 2: scenarios must be from 1 to 100000000000, but was 0
            toy|tyo|line 1: kind must be one of toy, but was "tyo"; did you mean toy?
            assumptions:|asumptions:|line 4: asumptions is not a known key; did you mean assumptions?
            - name: Base|- Base|line 9: cases[1] must be a set of keys and values, but was "Base"
            """)
    void oneMistakeGivesOneFault(String good, String bad, String fault) {
        assertThat(faults(ToyKind.STUDY.replace(good, bad))).containsExactly(fault);
    }

    @Test
    void reportsEveryFaultInTheOrderOfTheFile() {
        String study = ToyKind.STUDY
                .replace("seed", "sede")
                .replace("2000000", "NaN")
                .replace("35%", "35")
                .replace("name: Low tax", "premium: -1");
        assertThat(faults(study + "claims: none.csv\n"))
                .map(fault -> fault.replaceAll("^(line \\d+: \\S+).*", "$1"))
                .containsExactly(
                        "line 3: sede",
                        "line 5: assumptions.premium",
                        "line 6: assumptions.tax_rate",
                        "line 10: cases[2].premium",
                        "line 10: cases[2].name",
                        "line 12: claims");
    }

    private List<String> faults(String study) {
        return Rbc.runWith(ToyKind.KINDS, "run", Rbc.study(folder, study))
                .refusal()
                .lines()
                .map(line -> line.replaceFirst(".*study.yaml[,:] ", ""))
                .toList();
    }
}
