package dev.rbc.io.equity;

import static dev.rbc.io.equity.ReturnMeasure.INDEX_LEVEL;
import static dev.rbc.io.equity.ReturnMeasure.PERCENT_RETURN;
import static dev.rbc.io.equity.ReturnMeasure.SIMPLE_RETURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.calibration.ReturnHistory;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One made-up history of 36 months, from February 2010, written as each publisher writes its own. */
class IndexLayoutsTest {
    private static final YearMonth START = YearMonth.of(2010, 1);
    private static final double[] LOGS =
            new SplittableRandom(1).doubles(40, -0.06, 0.08).toArray();
    private static final ReturnHistoryFile LEVELS = ReturnHistoryFile.of(INDEX_LEVEL, "Close");

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"yyyy-MM-dd", "dd/MM/yyyy", "M/d/yyyy", "yyyyMMdd", "dd-MMM-yy", "yyyy-MM-dd '00:00:00-05:00'"})
    void dailyLevelsAreTakenAtEachMonthsLast(String pattern) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        String rows = days(day -> format.format(day) + "," + (day.getDayOfMonth() == 17 ? "." : level(day)));
        isTheHistory(LEVELS, "observation_date,Close\n" + rows);
        isTheHistory(LEVELS.withTo(YearMonth.of(2013, 1)), ",Close\n" + rows);
        refuses(LEVELS.withTo(YearMonth.of(2013, 2)), "Date,Close\n" + rows, "2013-02 or only part of it");
    }

    @Test
    void dailyReturnsAreCompoundedOverWholeMonths() {
        ReturnHistoryFile returns = ReturnHistoryFile.of(SIMPLE_RETURN, "r");
        String rows = days(day -> day.getYear() + "," + day.getMonthValue() + "," + day.getDayOfMonth() + ","
                + (level(day) / level(day.minusDays(day.getDayOfWeek().getValue() == 1 ? 3 : 1)) - 1));
        isTheHistory(returns, "year,month,day,r\n" + rows);
        refuses(returns, "date,r\n2020-01-03,.01\n2020-01-10,.02\n2020-01-17,-.01\n", "not one for each day");
    }

    @Test
    void aMonthThatStopsEarlyIsDoubtedAndARepeatedDayRefused() {
        String rows = "Date,Close\n" + days(day -> day + "," + level(day));
        LEVELS.read(file(rows.replaceAll("2011-06-[123].*\n", "")));
        assertThat(notes).singleElement().asString().contains("the dates of 2011-06");
        refuses(LEVELS, rows + "2011-06-07,99\n", "repeats 2011-06-07");
    }

    @Test
    void yearAndMonthMayShareADecimalOrTakeTwoColumns() {
        isTheHistory(
                LEVELS, "Date,Close\n" + months(0, i -> month(i, "yyyy.MM").replaceAll("0$", "") + "," + level(i)));
        isTheHistory(LEVELS, "Year,Month,Close\n" + months(0, i -> month(i, "yyyy,M,") + level(i)));
        String own = "Jahr,Monat,Close\n" + months(0, i -> month(i, "yyyy,MMM,") + level(i));
        refuses(LEVELS, own, "Set period to");
        refuses(LEVELS.withPeriod("Monat"), own, "year to that of years");
        isTheHistory(LEVELS.withPeriod("Monat").withYear("Jahr"), own);
        assertThat(LEVELS.read(file("Date,Close\n2010.1,100\n2010.2,101\n")).month(0))
                .isEqualTo(YearMonth.of(2010, 2));
        refuses(LEVELS, "Date,Close\n2010.1,100\n2010.11,101\n", "plainly January or October");
    }

    @Test
    void aTallHeaderIsPassedOverButNoRowOfData() {
        String rows = months(0, i -> month(i, "yyyy-MM-01,") + level(i));
        isTheHistory(LEVELS, "Price,Close\nTicker,XYZ\nDate,\n" + rows);
        isTheHistory(LEVELS.withPeriod("Price"), "Price,Close\nTicker,XYZ\nDate,\n" + rows);
        refuses(LEVELS, "Date,Close\nstart,99\n" + rows, "row 2, column 'Date' must be a month");
    }

    @Test
    void anExcessReturnIsAddedToCashAndASecondTableLeftOut() {
        String text = ",Mkt-RF,RF\n" + months(1, i -> month(i, "yyyyMM,") + (100 * Math.expm1(LOGS[i]) - 0.2) + ",0.2")
                + "\n Annual Factors\n,Mkt-RF,RF\n2011,5.5,2.4\n\nCopyright 2013\n";
        isTheHistory(ReturnHistoryFile.ofSum(PERCENT_RETURN, List.of("Mkt-RF", "RF")), text);
        ReturnHistoryFile.of(PERCENT_RETURN, "Mkt-RF").read(file(text));
        assertThat(notes).singleElement().asString().contains("set percent_return to [Mkt-RF, RF]");
        assertThatThrownBy(() -> ReturnHistoryFile.ofSum(PERCENT_RETURN, List.of("RF", "rf")))
                .hasMessageContaining("different headers");
    }

    /** A yearly dividend of 6% of the price adds 0.5% to each month. */
    @Test
    void aPriceBesideItsDividendsIsDoubtedUntilTheyAreUsedOrIgnored() {
        IntFunction<Double> price = i -> level(i) / Math.pow(1.005, i);
        String text = "Date,Close,Adj Close,D\n"
                + months(0, i -> month(i, "yyyy-MM,") + price.apply(i) + "," + level(i) + "," + 0.06 * price.apply(i));
        isTheHistory(LEVELS.withYearlyDividend("D"), text);
        ReturnHistoryFile.of(INDEX_LEVEL, "Adj Close").read(file(text).withIgnoredColumns(List.of("D")));
        assertThat(notes).isEmpty();
        LEVELS.read(file(text));
        assertThat(notes).hasSize(2);
        assertThat(String.join("", notes)).contains("set index_level to 'Adj Close'", "set yearly_dividend");
    }

    /** Under each other measure the column gives a warning, or a refusal whose advice is right. */
    @ParameterizedTest
    @EnumSource(names = "LOG_RETURN", mode = EnumSource.Mode.EXCLUDE)
    void aColumnUnderTheWrongMeasureNeverPassesInSilence(ReturnMeasure truth) {
        String text = "month,x\n"
                + months(
                        truth == INDEX_LEVEL ? 0 : 1,
                        i -> month(i, "yyyy-MM,")
                                + switch (truth) {
                                    case INDEX_LEVEL -> level(i);
                                    case GROSS_RETURN -> Math.exp(LOGS[i]);
                                    default -> Math.expm1(LOGS[i]) * (truth == PERCENT_RETURN ? 100 : 1);
                                });
        isTheHistory(ReturnHistoryFile.of(truth, "x"), text);
        for (ReturnMeasure given : ReturnMeasure.values()) {
            if (given == truth || (truth == SIMPLE_RETURN && given == ReturnMeasure.LOG_RETURN)) {
                continue;
            }
            try {
                assertThat(ReturnHistoryFile.of(given, "x")
                                .read(file(text))
                                .warnings()
                                .toString())
                        .contains("`simpleReturn`");
                assertThat(truth).isEqualTo(SIMPLE_RETURN);
            } catch (InvalidInputException refusal) {
                Matcher advice = Pattern.compile("index.csv, column 'x' .* name it with (\\w+)")
                        .matcher(refusal.getMessage());
                assertThat(advice.find()).as(refusal.getMessage()).isTrue();
                assertThat(advice.group(1)).isEqualToIgnoringCase(truth.name());
            }
        }
    }

    private void isTheHistory(ReturnHistoryFile reader, String text) {
        ReturnHistory history = reader.read(file(text));
        assertThat(history).hasToString("ReturnHistory[2010-02 to 2013-01]");
        assertThat(IntStream.range(0, 36).mapToDouble(history::logReturn).toArray())
                .containsExactly(Arrays.copyOfRange(LOGS, 1, 37), within(1e-12));
        assertThat(history.warnings()).isEmpty();
        assertThat(notes).allMatch(note -> note.contains("years of two digits"));
    }

    private void refuses(ReturnHistoryFile reader, String text, String message) {
        assertThatThrownBy(() -> reader.read(file(text)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private static double level(int month) {
        return 100 * Math.exp(Arrays.stream(LOGS, 0, month + 1).sum());
    }

    /** The month's own level on its last weekday, and another on the days before. */
    private static double level(LocalDate day) {
        LocalDate next = day.plusDays(day.getDayOfWeek().getValue() == 5 ? 3 : 1);
        double level = level(12 * (day.getYear() - START.getYear()) + day.getMonthValue() - 1);
        return next.getMonth() == day.getMonth() ? level * (1 + 0.001 * day.getDayOfMonth()) : level;
    }

    private static String month(int index, String pattern) {
        return START.plusMonths(index).format(DateTimeFormatter.ofPattern(pattern, Locale.US));
    }

    private static String months(int first, IntFunction<String> row) {
        return IntStream.rangeClosed(first, 36).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    /** Weekdays from the middle of January 2010 to the middle of February 2013, newest first. */
    private static String days(Function<LocalDate, String> row) {
        return LocalDate.of(2010, 1, 12)
                .datesUntil(LocalDate.of(2013, 2, 14))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .sorted((one, other) -> other.compareTo(one))
                .map(row)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private TableSource file(String text) {
        try {
            return TableSource.of(Files.writeString(folder.resolve("index.csv"), text))
                    .withNotes(notes::add);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
