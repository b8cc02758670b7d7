package dev.rbc.io.factors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.c3.factors.FactorGrid;
import dev.rbc.c3.factors.FactorNode;
import dev.rbc.c3.factors.GridPoint;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.Reduction;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import dev.rbc.measures.Estimate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FactorGridFileTest {
    /** Version 1 as it is written. Every later release must read this. */
    private static final String VERSION_1 = """
            format_version,sex,age,duration,account_to_guarantee,charges,cost,cost_standard_error,margin,\
            margin_standard_error,margin_rate,benefit,rate,cap,freeze_age,reduction,earnings_share,earnings_cap
            1,female,65,3.5,0.75,0.025,0.3333333333333333,0.001,0.04,0.0002,0.01,greater_of,0.05,2.5,80,dollar_for_dollar,0.4,1
            1,female,70,3.5,0.75,0.025,0.3333333333333333,0.001,0.04,0.0002,0.01,greater_of,0.05,2.5,80,dollar_for_dollar,0.4,1
            """;

    @TempDir
    Path folder;

    private FactorGrid read(String text) throws IOException {
        return FactorGridFile.read(TableSource.of(Files.writeString(folder.resolve("grid.csv"), text)));
    }

    private void assertRefused(String text, String... words) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("grid.csv")
                .hasMessageContainingAll(words);
    }

    @Test
    void writesAndReadsVersionOne() throws IOException {
        BenefitBase base = BenefitBase.builder()
                .growth(Growth.GREATER_OF)
                .rate(0.05)
                .cap(2.5)
                .freezeAge(80)
                .reduction(Reduction.DOLLAR_FOR_DOLLAR)
                .build();
        FactorGrid grid = FactorGrid.of(
                DeathBenefit.builder()
                        .base(base)
                        .earningsShare(0.4)
                        .earningsCap(1)
                        .build(),
                0.01,
                Stream.of(65, 70)
                        .map(age -> new FactorNode(
                                GridPoint.builder()
                                        .sex(Sex.FEMALE)
                                        .age(age)
                                        .duration(3.5)
                                        .accountToGuarantee(0.75)
                                        .charges(0.025)
                                        .build(),
                                Estimate.normal(1.0 / 3, 0.001),
                                Estimate.normal(0.04, 0.0002)))
                        .toList());
        Path file = folder.resolve("written.csv");

        FactorGridFile.write(file, grid);

        assertThat(Files.readString(file)).isEqualTo(VERSION_1);
        assertThat(read(VERSION_1)).isEqualTo(grid);
    }

    @Test
    void readsAGridTypedWithOnlyTheRequiredColumns() throws IOException {
        FactorGrid grid = read("""
                format_version,benefit,margin_rate,sex,age,duration,account_to_guarantee,charges,cost,margin
                1,Ratchet,1%,M,65,3.5,1,2.5%,0.12,0.04
                """);
        assertThat(grid.benefit()).isEqualTo(DeathBenefit.of(BenefitBase.ratchet()));
        assertThat(grid.nodes().get(0).cost()).isEqualTo(Estimate.exact(0.12));
    }

    @Test
    void refusesOtherVersionsAndDamage() {
        assertRefused("format_version,anything\n3,7\n", "row 2", "the only version");
        assertRefused(VERSION_1.replaceFirst("2.5,80", "2,80"), "row 3", "same benefit");
        assertRefused(VERSION_1.replace("70,3.5", "70,4.5"), "is missing");
        assertRefused(VERSION_1.replace("70,3.5", "65,3.5"), "is repeated");
        assertRefused(VERSION_1.replace("greater_of", "best"), "row 2", "benefit", "best");
        assertRefused(VERSION_1.replace(",0.001,", ",-0.001,"), "cost_standard_error");
        assertRefused(VERSION_1.replace(",0.04,", ",-0.04,"), "row 2", "margin");
    }
}
