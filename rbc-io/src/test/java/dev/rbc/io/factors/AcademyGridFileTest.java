package dev.rbc.io.factors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.alternative.AcademyGrid;
import dev.rbc.c3.alternative.FundClass;
import dev.rbc.c3.alternative.GridPlace;
import dev.rbc.c3.alternative.GuaranteeForm;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AcademyGridFileTest {
    private static final String ROWS =
            "12044121,0.18484,0.04319,0.834207,0.078812\r\n12044131,0.12931,0.03944,0.8,0.07\r\n";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private AcademyGrid read(String text) throws IOException {
        return AcademyGridFile.read(TableSource.of(Files.writeString(folder.resolve("grid.csv"), text))
                .withNotes(warnings::add));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ROWS,
                "Test Case Identifier (Key),Base GMDB Cost Factor,Base Margin Offset Factor,Scaling Adjustment (Intercept),"
                        + "Scaling Adjustment (Slope)\n" + ROWS,
                "slope;intercept;margin;cost;key\n0,078812;0,834207;0,04319;0,18484;12044121\n;;0,03944;0,12931;12044131\n"
            })
    void readsColumnsByPlaceOrByName(String text) throws IOException {
        AcademyGrid grid = read(text);
        GridPlace.Builder place = GridPlace.builder()
                .form(GuaranteeForm.ROLLUP_5)
                .fundClass(FundClass.DIVERSIFIED_EQUITY)
                .age(65)
                .duration(3.5)
                .charges(0.025);
        assertThat(grid.cost(place.accountToGuarantee(0.875).build())).isCloseTo(0.157075, within(1e-15));
        assertThat(grid.margin(place.accountToGuarantee(0.75).build(), 0.01)).isCloseTo(0.04319, within(1e-15));
        // Table 8-8 of the Academy's report of June 2005.
        assertThat(grid.scaling(place.build(), 0.01)).isCloseTo(0.865732, within(5e-7));
        assertThat(warnings).isEmpty();
    }

    @Test
    void refusesWhatCouldBeMisread() {
        assertThatThrownBy(() -> read("a,b,c,d,e\n" + ROWS))
                .hasMessageContainingAll("grid.csv", "must have the header key");
        assertThatThrownBy(() -> read(ROWS.replace("\r", ",1\r"))).hasMessageContaining("6 columns");
        assertThatThrownBy(() -> read(ROWS + ROWS)).hasMessageContainingAll("row 3", "repeats key 12044121 of row 1");
        assertThatThrownBy(() -> read(ROWS.replace("0.12931", "12.931"))).hasMessageContainingAll("row 2", "12.931");
        assertThatThrownBy(() -> read(ROWS.replace("12044131", "12044181")))
                .hasMessageContainingAll("row 2", "12044181");
    }
}
