package dev.rbc.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import dev.rbc.io.table.TotalRows;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In each table a slash parts the rows, and a star marks those that sum up others. */
class SummaryRowsTest extends Tables {
    private static final Column AMOUNT = Column.required("amount");
    private static final String CODES = "M1,0/M2,120/M3,9000/M4,800/M5,1500/M6,450";
    private static final String NAMES = "Ann,0/Bob,120/Cy,9000/Di,800/Ed,1500/Flo,450";
    private static final String HEADER = "member,amount/";

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + CODES + "/*Total paid,11870/*Members,6",
                HEADER + "*Everyone,11870/" + CODES,
                HEADER + "*Gesamt,11870/" + NAMES,
                HEADER + "*Book,11870/" + NAMES + "/*Book,11870",
                HEADER + "Ann,0/Bob,120/Cy,450/*Gesamt,11870/Di,800/Ed,1500/Flo,9000",
                HEADER + "Ann,100/Bob,120/Cy,450/*Gesamt,670",
                HEADER + "Ann,100/Bob,120/Cy,450/*East,670/Di,800/Ed,1500/Flo,9000/*West,11300/*Both,11970",
                HEADER + "*Company,11970/*East,670/Ann,100/Bob,120/Cy,450/Zed,0/*West,11300/Di,800/Ed,1500/Flo,9000",
                HEADER + "M1,100/M2,120/M3,450/*G1,670/M4,800/M5,1500/M6,9000/*G2,11300",
                HEADER + "M1,0/M2,120/M3,9000/*Peak,9000/M4,800/M5,1500/M6,450",
                HEADER + CODES + "/*Claimants,5",
                HEADER + CODES + "/*Per head,1978",
                HEADER + CODES + "/*Total,11870/*Count,6/*Min,0/*Median,625/*Max,9000/*PMPM,164.86",
                HEADER + NAMES + "/*Total,11870/*Count,6/*Min,0/*Median,625/*Max,9000",
                HEADER + NAMES + "/*Insureds,6",
                HEADER + NAMES + "/*Gesamt,11871",
                HEADER + NAMES + "/*Total paid,12500",
                HEADER + "Ann,0/Bob,120/Cy,9123.45/Di,800/Ed,1500/Flo,450/*Peak,9123.45",
                "amount/0/120/9000/800/1500/450/*11870/*6",
                "amount/0/120/9000/800/1500/450//*9000",
                "amount,remark/0,/120,/9000,/800,/1500,/450,/*9000,largest/*6,lives",
                ",amount/0,0/1,120/2,9000/3,800/4,1500/5,450/*count,6/*mean,1978.333/*std,3481.55/*min,0/*25%,202.5/*max,9000",
                "region,member,amount/East,M1,100/East,M2,120/*East,All,220/West,M4,800/West,M5,1500/*West,All,2300",
                "member,sex,amount/M1,M,100/M2,F,120/M3,M,450/M4,F,800/M5,M,1500/M6,F,9000/*Men,,2050/*Women,,9920"
            })
    void refusesASummaryAndItsAdviceLeavesTheData(String table) {
        List<String> rows = List.of(table.split("/"));
        TableSource source = file(String.join("\n", rows).replace("*", ""));

        assertThatThrownBy(() -> rowsRead(source)).hasMessageContaining("set total_rows to skip");
        assertThat(rowsRead(source.with("total_rows", "skip")))
                .isEqualTo(IntStream.rangeClosed(2, rows.size())
                        .filter(row -> !rows.get(row - 1).isEmpty()
                                && !rows.get(row - 1).startsWith("*"))
                        .boxed()
                        .toList());
        assertThat(notes).noneMatch(note -> note.contains("was read as data"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + CODES + "/PMPM,164.86",
                HEADER + CODES + "/95th percentile,7125",
                HEADER + NAMES + "/Peak,9000",
                "amount/0/100/200/300/400/500/1500/2500"
            })
    void warnsOfARowThatMayBeEither(String table) {
        TableSource source = file(table.replace('/', '\n'));

        assertThat(rowsRead(source)).contains(8);
        assertThat(notes).singleElement().asString().contains("add 8 to ignore_rows", "total_rows to keep");
        notes.clear();
        assertThat(rowsRead(source.with("ignore_rows", "8"))).doesNotContain(8);
        assertThat(rowsRead(source.with("total_rows", "keep"))).contains(8);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "Ann,0/Max,120/Cy,9000/Di,800/Total Health Care Inc,1500/Min Lee,450",
                HEADER + "M1,0/M2,50000/M3,9000/M4,800/M5,1500/M6,50000",
                HEADER + "M1,100/M2,120/M3,9000/,100/M5,1500/M6,450",
                HEADER + "Ann Lee,100/Bob,120/Cy Young,9000/Di,100/Ed,1500/Flo,450",
                "amount/250/500/750/1000/1500/2500/5000",
                "amount/1/2/3/4/5/6"
            })
    void readsDataThatOnlyResemblesASummary(String table) {
        assertThat(rowsRead(file(table.replace('/', '\n')))).hasSize(table.split("/").length - 1);
        assertThat(notes).isEmpty();
    }

    @Test
    void aSumIsFoundAtAnyPlaceUnderAnyLabelInATableOfAnyLength() {
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            List<BigDecimal> amounts = claims(random, 12 + random.nextInt(trial % 5 == 0 ? 500 : 30), 2);
            List<String> rows = labelled(amounts, trial % 4, random);
            int place = random.nextInt(rows.size() + 1);
            rows.add(place, "Zusammen," + amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
            TableSource source = file("member,amount\n" + String.join("\n", rows));

            assertThatThrownBy(() -> rowsRead(source), rows.toString()).hasMessageContaining("row " + (place + 2));
            assertThat(rowsRead(source.withTotalRows(TotalRows.SKIP)))
                    .as("%s", rows)
                    .hasSize(amounts.size())
                    .doesNotContain(place + 2);
        }
    }

    @Test
    void everySubtotalOfALongTableIsFound() {
        Random random = new Random(2);
        for (boolean above : List.of(true, false)) {
            List<String> rows = new ArrayList<>(List.of("member,amount"));
            for (int group = 0; group < 1000; group++) {
                List<BigDecimal> amounts =
                        claims(random, 4, 0).stream().map(BigDecimal.TEN::add).toList();
                rows.addAll(labelled(amounts, 1, random));
                rows.add(
                        rows.size() - (above ? 4 : 0),
                        name(random) + "," + amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
            }

            assertThat(rowsRead(file(String.join("\n", rows)).withTotalRows(TotalRows.SKIP)))
                    .hasSize(4000)
                    .noneMatch(row -> row % 5 == (above ? 2 : 1));
        }
    }

    @Test
    void honestSamplesAreSeldomRefused() {
        Random random = new Random(3);
        int trials = 1000;
        List<String> refused = new ArrayList<>();
        for (int trial = 0; trial < trials; trial++) {
            List<BigDecimal> amounts = claims(random, 3 + random.nextInt(trial % 5 == 0 ? 300 : 20), trial % 3 * 2 - 2);
            if (trial % 7 == 0) {
                Collections.sort(amounts);
            }
            List<String> rows = labelled(amounts, trial % 4, random);
            try {
                rowsRead(file("member,amount\n" + String.join("\n", rows)));
            } catch (InvalidInputException refusal) {
                refused.add(refusal.getMessage() + rows.subList(0, Math.min(rows.size(), 25)));
            }
        }
        assertThat(refused).hasSizeLessThan(trials / 100);
    }

    /** A fifth of lives claim nothing, and the rest are lognormal about 1,100. */
    private static List<BigDecimal> claims(Random random, int count, int decimals) {
        List<BigDecimal> amounts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double amount = random.nextInt(5) == 0 ? 0 : Math.exp(7 + 1.3 * random.nextGaussian());
            amounts.add(BigDecimal.valueOf(amount).setScale(decimals, RoundingMode.HALF_UP));
        }
        return amounts;
    }

    /** Codes, names, nothing, or a mixture of the three. */
    private static List<String> labelled(List<BigDecimal> amounts, int style, Random random) {
        List<String> rows = new ArrayList<>();
        for (BigDecimal amount : amounts) {
            int own = style < 3 ? style : Math.max(0, random.nextInt(10) - 7);
            String label = own == 0 ? "M" + rows.size() : own == 1 ? name(random) : "";
            rows.add(label + "," + amount.toPlainString());
        }
        return rows;
    }

    private static String name(Random random) {
        return "J" + (char) ('a' + random.nextInt(26)) + (char) ('a' + random.nextInt(26)) + "son";
    }

    private static List<Integer> rowsRead(TableSource source) {
        return TableReader.open(source, AMOUNT).map(row -> {
            row.number(AMOUNT);
            return row.rowNumber();
        });
    }
}
