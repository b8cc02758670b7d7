package dev.rbc.io.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.c3.calibration.CalibrationCriteria;
import dev.rbc.c3.calibration.Criterion;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CriteriaFileTest {
    @TempDir
    Path folder;

    @Test
    void readsEitherLayout() throws IOException {
        CalibrationCriteria expected = CalibrationCriteria.of(
                List.of(criterion(1, 0.025, 0.78), criterion(1, 0.9, 1.28), criterion(20, 0.9, 9.02)));
        assertThat(read("Percentile,1 year,20 Years\n2.5%,0.78,\n90%,1.28,9.02\n"))
                .isEqualTo(expected);
        assertThat(read("years,percentile,criterion\n20,0.9,9.02\n1,2.5%,.78\n1,0.9,1.28\n"))
                .isEqualTo(expected);
        assertThat(read("Percentile (%),1 year,20 Years\n2.5,0.78,\n90,1.28,9.02\n"))
                .isEqualTo(expected);
    }

    @Test
    void namesTheFileInItsFaults() {
        assertThatThrownBy(() -> read("percentile,1 year\n97.5,1.42\n"))
                .hasMessageContaining("criteria.csv, row 2, column 'percentile' must be");
        assertThatThrownBy(() -> read("percentile,1 year\n5%,0.8\n5%,0.9\n"))
                .hasMessageContaining("criteria.csv must not repeat");
        assertThatThrownBy(() -> read("percentile,wealth\n5%,0.8\n"))
                .hasMessageContaining("criteria.csv needs the columns years and criterion");
    }

    private CalibrationCriteria read(String text) throws IOException {
        return CriteriaFile.read(TableSource.of(Files.writeString(folder.resolve("criteria.csv"), text)));
    }

    private static Criterion criterion(int years, double percentile, double wealthRatio) {
        return Criterion.builder()
                .years(years)
                .percentile(percentile)
                .wealthRatio(wealthRatio)
                .build();
    }
}
