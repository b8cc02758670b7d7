package dev.rbc.io.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.DecimalMark;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.dhatim.fastexcel.Worksheet;

/** The JDK's formatters write each spelling, so the reader is held to code that is not ours. */
class SpellingPropertiesTest {
    private static final List<String> PATTERNS = List.of(
            "0.00######",
            "#.00######",
            "#,##0.00######",
            "$#,##0.00######;($#,##0.00######)",
            "0.00######;0.00######-",
            "#,##0.00######%",
            "0.00##################E0",
            "+0.00######;-0.00######");
    private static final List<Locale> LOCALES =
            List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, new Locale("de", "CH"));
    private static final List<String> ENCODINGS =
            List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252");
    private static final String CLEAN =
            "Premiums\ncompany,x,earned_premium\n\"a, b\",1,\"1,234.50\"\nc,,(7)\nd,3,.5\nNote: none\n";

    private Path path;

    @BeforeProperty
    void createFile() throws IOException {
        path = Files.createTempFile("table", "");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(path);
    }

    private TableSource file(byte[] bytes) throws IOException {
        return TableSource.of(Files.write(path, bytes)).withNotes(note -> {});
    }

    private static String spell(BigDecimal number, String pattern, Locale locale) {
        return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale)).format(number);
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Property(seed = "1")
    void everySpellingOfANumberGivesTheSameBits(@ForAll long digits, @ForAll @IntRange(max = 8) int decimals) {
        BigDecimal number = BigDecimal.valueOf(digits, decimals);
        for (Locale locale : LOCALES) {
            boolean point = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == '.';
            for (String pattern : PATTERNS) {
                String text = spell(number, pattern, locale);
                assertThat(Numbers.parse(text, point ? DecimalMark.POINT : DecimalMark.COMMA))
                        .as(text)
                        .hasValue(Double.parseDouble(number.toString()));
            }
        }
    }

    @Property(seed = "1", tries = 2000)
    void writtenNumbersReadBack(@ForAll Random random) {
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
        StringBuilder out = new StringBuilder();
        CsvOutput.to(out).number(value).endRow();
        assertThat(Numbers.parse(out.toString().strip())).hasValue(value);
    }

    @Property(seed = "1")
    void everySpellingOfAMonthGivesTheMonth(@ForAll @IntRange(max = 3000) int months) {
        LocalDate day = YearMonth.of(1850, 1).plusMonths(months).atEndOfMonth();
        for (String pattern : List.of(
                "yyyyMM",
                "yyyy-MM",
                "M/yyyy",
                "MMM yyyy",
                "MMMM d, yyyy",
                "yyyyMMdd",
                "M/d/yyyy",
                "dd.MM.yyyy",
                "d-MMM-yyyy")) {
            assertThat(Months.parse(
                            DateTimeFormatter.ofPattern(pattern, Locale.US).format(day)))
                    .hasValue(YearMonth.from(day));
        }
    }

    @Property(seed = "1")
    void everyWayToSaveATableGivesTheSameRows(
            @ForAll @Size(min = 1, max = 5) List<@LongRange(min = -9_999_999_999L, max = 9_999_999_999L) Long> cents,
            @ForAll Random random)
            throws IOException {
        Locale locale = any(List.of(Locale.US, Locale.GERMANY), random);
        String pattern = any(PATTERNS.stream().filter(one -> !one.contains("%")).toList(), random);
        List<List<String>> rows = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        rows.add(List.of(
                any(List.of("company", " INSURER "), random),
                any(List.of("earned_premium", "Earned Premium"), random),
                "extra"));
        for (long amount : cents) {
            String name = any(List.of("Z\u00fcrich", "a, b; c", "say \"hi\"", "two\nlines", "007"), random);
            rows.add(List.of(
                    name, spell(BigDecimal.valueOf(amount, 2), pattern, locale), any(List.of("", "x"), random)));
            expected.add(name + "=" + amount / 100.0);
        }
        int shift = random.nextInt(3);
        rows.replaceAll(row -> {
            List<String> moved = new ArrayList<>(row);
            Collections.rotate(moved, shift);
            return moved;
        });
        rows.add(1 + random.nextInt(rows.size()), List.of());
        rows.add(0, any(List.of(List.of(), List.of("Premiums, by company")), random));
        rows.add(any(List.of(List.of(), List.of("Source: our files")), random));
        assertThat(Tables.read(file(random.nextInt(8) == 0 ? asWorkbook(rows) : asText(rows, random))))
                .isEqualTo(expected);
    }

    private static byte[] asText(List<List<String>> rows, Random random) {
        String delimiter = any(List.of(",", ";", "\t", "|"), random);
        boolean quoteAll = random.nextBoolean();
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> quoteAll || cell.contains(delimiter) || cell.contains("\"") || cell.contains("\n")
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                        .collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining(any(List.of("\n", "\r\n", "\r"), random)))
                .getBytes(Charset.forName(any(ENCODINGS, random)));
    }

    private static byte[] asWorkbook(List<List<String>> rows) throws IOException {
        return WorkbookTest.workbook(workbook -> {
            Worksheet sheet = workbook.newWorksheet("S");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    sheet.value(row, column, rows.get(row).get(column));
                }
            }
        });
    }

    @Property(seed = "1", tries = 1000)
    void damagedTextGivesRowsOrAClearError(@ForAll Random random) throws IOException {
        String text = random.nextBoolean() ? CLEAN : "Scenario;0;1;2\n1;1;0,98;1,1\n2;1;1,020;0,9\n";
        TableSource source = file(damage(text.getBytes(Charset.forName(any(ENCODINGS, random))), random));
        assertRowsOrClearError(source);
    }

    @Property(seed = "1")
    void damagedSheetsGiveRowsOrAClearError(@ForAll Random random) throws IOException {
        String rows =
                WorkbookTest.HEADER + "<row r='3'><c r='A3' t='s'><v>0</v></c><c r='B3' s='0'><v>1.5</v></c></row>";
        assertRowsOrClearError(file(WorkbookTest.handWritten(
                "", new String(damage(rows.getBytes(UTF_8), random), UTF_8), "<si><t>a</t></si>")));
    }

    @Property(seed = "1")
    void aDamagedArchiveNeverGivesOtherNumbers(@ForAll Random random) throws IOException {
        byte[] bytes = WorkbookTest.handWritten(
                "", WorkbookTest.HEADER + "<row><c><v>7</v></c><c><v>1234.5</v></c></row>", "");
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        try {
            assertThat(Tables.read(file(bytes))).containsExactly("7=1234.5");
        } catch (InvalidInputException refusal) {
            assertThat(refusal).hasMessageStartingWith(path.toString());
        }
    }

    private void assertRowsOrClearError(TableSource source) {
        List<Runnable> readers = List.of(
                () -> assertThat(Tables.read(source)).isNotEmpty().noneMatch(row -> row.endsWith("NaN")),
                () -> assertThat(Tables.matrix(source))
                        .isNotEmpty()
                        .allMatch(row -> row.stream().allMatch(Double::isFinite)));
        for (Runnable reader : readers) {
            try {
                reader.run();
            } catch (InvalidInputException refusal) {
                assertThat(refusal.faults()).allMatch(fault -> fault.subject().startsWith(path.toString()));
            }
        }
    }

    /** Replaces a few stretches with punctuation, random bytes or nothing. */
    static byte[] damage(byte[] bytes, Random random) {
        Charset raw = Charset.forName("ISO-8859-1");
        StringBuilder text = new StringBuilder(new String(bytes, raw));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            String piece = any(
                    List.of(
                            "",
                            ",",
                            ";",
                            "\"",
                            "\n",
                            "\0",
                            "9",
                            "-",
                            "e9",
                            "%",
                            Character.toString(random.nextInt(256))),
                    random);
            text.replace(at, at + any(List.of(0, 0, 1, 1, 2, 30), random), piece);
        }
        return text.toString().getBytes(raw);
    }
}
