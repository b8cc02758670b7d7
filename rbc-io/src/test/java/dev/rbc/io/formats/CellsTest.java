package dev.rbc.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.io.table.TableSource;
import java.time.YearMonth;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest extends Tables {
    private static final Column X = Column.required("x");

    private TableSource column(String... cells) {
        return file("x\tother\n" + String.join("\t1\n", cells) + "\t1");
    }

    private static <T> List<T> cells(TableSource source, BiFunction<Row, Column, T> type) {
        return TableReader.open(source, X).map(row -> type.apply(row, X));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12.5%      | 0.125
            $1,234.50  | 1234.5
            (1,234)    | -1234
            ($1,234)   | -1234
            $ (12)     | -12
            -$5        | -5
            5-         | -5
            \u22125 %  | -0.05
            .984       | 0.984
            +7.        | 7
            1_000_000  | 1000000
            1 234.5    | 1234.5
            1e6        | 1000000
            2.7E-06    | 0.0000027
            010        | 10
            $ -        | 0
            -0         | 0
            """)
    void parsesNumbers(String text, double value) {
        assertThat(Numbers.parse(text)).hasValue(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "NaN",
                "Infinity",
                "1e999",
                "0x10",
                "1d",
                "1,23",
                "0,123",
                "1234,567",
                "1.2.3",
                "--1",
                "(-1)",
                "$5%",
                "1 2",
                "1e",
                "5k",
                "1-2",
                "%"
            })
    void refusesWhatIsNotANumber(String text) {
        assertThat(Numbers.parse(text)).isEmpty();
    }

    @Test
    void parsesWholeNumbersExactly() {
        assertThat(Numbers.parseWhole("9,007,199,254,740,993")).hasValue(9_007_199_254_740_993L);
        assertThat(Numbers.parseWhole("1.5e6")).hasValue(1_500_000);
        assertThat(List.of("1.5", "1e19", "100%"))
                .allMatch(text -> Numbers.parseWhole(text).isEmpty());
    }

    @Test
    void settlesTheDecimalMarkFromAnywhereInTheFile() {
        String start = "company;earned_premium\n" + "a;1,234\n".repeat(500);
        assertThat(read(file(start + "b;0,5"))).startsWith("a=1.234");
        assertThat(read(file(start + "b;0.5"))).startsWith("a=1234.0");
        assertThat(read(file(start + "b;1,000,000"))).startsWith("a=1234.0");
        assertThat(read(file("company;earned_premium;ratio\na;1.234;12,5%"))).containsExactly("a=1234.0");
    }

    @Test
    void asksWhenNothingSettlesIt() {
        TableSource source = file("company,earned_premium,codes\na,\"1,234\",\"1,2\"");
        assertRefused(
                source,
                "row 2, column 'earned_premium' is '1,234', which is 1234 with a decimal point and 1.234",
                "decimal_mark");
        assertThat(read(source.with("decimal_mark", "point"))).containsExactly("a=1234.0");
        assertThat(read(source.with("decimal_mark", ","))).containsExactly("a=1.234");
        assertRefused(file("company;earned_premium\na;1.234"), "decimal_mark");
        assertRefused(file("company\tearned_premium\na\t1.234"), "decimal_mark");
    }

    @Test
    void readsAmericanSpellingsOutsideSemicolonFiles() {
        assertThat(read(file("company,earned_premium\na,1.234"))).containsExactly("a=1.234");
        assertThat(cells(column("2,000", "$1,234"), Row::number)).containsExactly(2000.0, 1234.0);
        assertThat(cells(column("2,000", "(1,234)"), Row::number)).containsExactly(2000.0, -1234.0);
    }

    @Test
    void refusesMixedMarks() {
        assertRefused(file("company;earned_premium\na;1.5\nb;2,5"), "row 3", "is a point, since row 2 has '1.5'");
    }

    @Test
    void keepsTypesApart() {
        assertThat(cells(column("12.5", "12.5%"), Row::percent)).containsOnly(0.125);
        assertThat(cells(column("12", "12.0", "1.2e1"), Row::integer)).containsOnly(12);
        assertThatThrownBy(() -> cells(column("12.5"), Row::integer)).hasMessageContaining("a whole number");
        assertThatThrownBy(() -> cells(column("3e9"), Row::integer)).hasMessageContaining("a smaller whole number");
        assertThatThrownBy(() -> cells(column("5%"), Row::number)).hasMessageContaining("not a percentage");
        assertThat(cells(column("", ". ", "N/A", "0", "-", "#N/A"), Row::isBlank))
                .containsExactly(true, true, true, false, false, false);
    }

    @Test
    void readsSexButNotItsCodes() {
        BiFunction<Row, Column, String> sex = (row, column) -> row.sex(column, "m", "f");
        assertThat(cells(column("M", "F", "male", "Female", "f"), sex)).containsExactly("m", "f", "m", "f", "f");
        assertThatThrownBy(() -> cells(column("1"), sex)).hasMessageContaining("M, F, male or female, but was '1'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "195602",
                "195602.0",
                "195,602",
                "1956-02",
                "1956/2",
                "1956.02",
                "1956M2",
                "02/1956",
                "Feb 1956",
                "february-1956",
                "1956-Feb",
                "Feb. 1956",
                "19560229",
                "1956-02-29",
                "1956-02-29T00:00:00Z",
                "2/29/1956 12:00:00 AM",
                "29.02.1956",
                "29FEB1956",
                "February 1st, 1956"
            })
    void readsMonths(String text) {
        assertThat(Months.parse(text)).hasValue(YearMonth.of(1956, 2));
        assertThat(cells(column(text), Row::yearMonth)).containsExactly(YearMonth.of(1956, 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "1956",
                "195613",
                "1956.1",
                "20514",
                "2/30/1956",
                "1/2/1956",
                "Feb-56",
                "Fib 1956",
                "1956 Q1",
                "02-56"
            })
    void refusesWhatIsNotOneMonth(String text) {
        assertThat(Months.parse(text)).isEmpty();
    }

    @Test
    void explainsDayNumbers() {
        assertThatThrownBy(() -> cells(column("20514"), Row::yearMonth)).hasMessageContaining("a date format");
    }

    @Test
    void settlesDayAndMonthFromTheColumn() {
        YearMonth february = YearMonth.of(1956, 2);
        assertThat(cells(column("1/2/1956", "31/3/1956"), Row::yearMonth)).startsWith(february);
        assertThat(cells(column("1/2/1956", "1/3/1956"), Row::yearMonth)).startsWith(february);
        assertThat(cells(column("2/1/1956", "3/1/1956"), Row::yearMonth)).startsWith(february);
        assertThatThrownBy(() -> cells(column("1/2/1956"), Row::yearMonth)).hasMessageContaining("set date_order");
        assertThat(cells(column("1/2/1956").with("date_order", "day first"), Row::yearMonth))
                .containsExactly(february);
    }

    @Test
    void readsTwoDigitYearsAsHistory() {
        TableSource source = column("Jan-26", "Jan-60", "Dec-99", "Jan-00", "Dec-19");
        assertThat(cells(source, Row::yearMonth))
                .extracting(YearMonth::getYear)
                .containsExactly(1926, 1960, 1999, 2000, 2019);
        assertThat(notes).singleElement().asString().contains("ending in 2019", "latest_year");
        assertThat(cells(source.withLatestYear(2030), Row::yearMonth)).startsWith(YearMonth.of(2026, 1));
        assertThatThrownBy(() -> cells(column("Jan-10", "Jan-50", "Jan-90", "Jan-15"), Row::yearMonth))
                .hasMessageContaining("spans a century");
    }

    @ParameterizedTest
    @CsvSource({
        "encoding, klingon",
        "delimiter, ab",
        "delimiter, 7",
        "decimal_mark, dot",
        "header_row, 0",
        "total_rows, yes",
        "shet, a"
    })
    void namesABadSettingByItsKey(String key, String value) {
        assertThatThrownBy(() -> column("1").with(key, value)).hasMessageStartingWith(key + " ");
    }
}
