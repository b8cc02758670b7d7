package dev.rbc.io.equity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.calibration.ReturnHistory;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReturnHistoryFileTest {
    private static final String TABLE = """
            Date,Level,Return,Points,Log
            Apr 2020,99,-10%,-10,-0.105360515657826
            Mar 2020,110,0.1,10,0.095310179804325
            Feb 2020,100,,,
            """;
    private static final ReturnHistoryFile RETURNS = ReturnHistoryFile.of(ReturnMeasure.SIMPLE_RETURN, "return");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"SIMPLE_RETURN,return", "PERCENT_RETURN,points", "LOG_RETURN,log", "INDEX_LEVEL,level"})
    void everyMeasureGivesTheSameHistory(ReturnMeasure measure, String column) throws IOException {
        ReturnHistory history = ReturnHistoryFile.of(measure, column)
                .withFrom(YearMonth.of(2020, 3))
                .read(file(TABLE));
        assertThat(history).hasToString("ReturnHistory[2020-03 to 2020-04]");
        assertThat(history.logReturn(0)).isCloseTo(Math.log(1.1), within(1e-14));
        assertThat(history.logReturn(1)).isCloseTo(Math.log(0.9), within(1e-14));
    }

    @Test
    void refusesGapsRepeatsBlanksAndPercentages() {
        refuses(RETURNS, TABLE, "row 4, column 'Return' must be a number, but was blank");
        refuses(RETURNS, "month,return\n202001,0.1\n202003,0.1\n", "has no row for 2020-02");
        refuses(RETURNS, "month,return\n202001,0.1\n202001,0.1\n", "row 3, column 'month' repeats 2020-01 from row 2");
        refuses(RETURNS, "month,return\n202001,-3.2\n", "use percent_return");
        refuses(
                RETURNS.withPeriod("when").withTo(YearMonth.of(2020, 2)),
                "when,return\n202001,0.1\n",
                "has no row for 2020-02");
        refuses(RETURNS.withTo(YearMonth.of(1999, 1)), TABLE, "has no returns in the months asked for");
        refuses(
                RETURNS.withFrom(YearMonth.of(2020, 4)).withTo(YearMonth.of(2020, 3)),
                TABLE,
                "to must be 2020-04 or later");
        ReturnHistoryFile levels = ReturnHistoryFile.of(ReturnMeasure.INDEX_LEVEL, "level");
        refuses(levels, "month,level\n202001,100\n202002,0\n", "row 3, column 'level' must be above 0");
        refuses(levels, "month,level\n202001,100\n202002,1000\n", "row 3 moves the index");
    }

    private void refuses(ReturnHistoryFile reader, String text, String message) {
        assertThatThrownBy(() -> reader.read(file(text)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private TableSource file(String text) throws IOException {
        return TableSource.of(Files.writeString(folder.resolve("index.csv"), text));
    }
}
