package dev.rbc.io.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Does what each message first advises, and holds the result to a mean worked by hand. A slash parts the rows. */
class ClaimsAdviceTest {
    private static final Pattern ADVICE =
            Pattern.compile("column '([^']+)'.*?(?:set (\\w+) to its name|name it as (\\w+))");

    /** 0.25 x 400 + 0.12 x 2,000 + 0.024 x 8,600 + 0.006 x 40,000 = 786.4. */
    private static final String COUNTS = "/0,600/400,250/2000,120/8600,24/40000,6";

    /** 0.5 x 500 + 0.24 x 3,000 + 0.055 x 20,000 + 0.005 x 200,000 = 3,070. */
    private static final String CUMULATIVE = "/0,0.2/500,0.7/3000,0.94/20000,0.995/200000,1";

    private static final String EXCEEDING = "/0,0.8/500,0.3/3000,0.06/20000,0.005/200000,0";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "786.4 | amount,members" + COUNTS,
                "786.4 | amount,Anzahl" + COUNTS,
                "786.4 | amount,policy year" + COUNTS,
                "786.4 | amount,claims" + COUNTS,
                "786.4 | amount,heads/2000,120/0,600/40000,6/400,250/8600,24",
                "786.4 | amount,heads/0,600/400,150/400,100/2000,120/8600,24/40000,6",
                "786.4 | amount,share/0,60/400,25/2000,12/8600,2.4/40000,0.6",
                "786.4 | amount,p/0,0.6/400,0.25/2000,0.12/8600,0.024/40000,0.006",
                "300   | amount,heads/0,3/500,2/800,1",
                "250   | id,amount,PERWT03F/1,1000,1500.5/2,0,4501.5",
                "3070  | amount,F(x)" + CUMULATIVE,
                "3070  | amount,probability" + CUMULATIVE,
                "3070  | amount,pct/0,20/500,70/3000,94/20000,99.5/200000,100",
                "3070  | amount,lives/0,200/500,700/3000,940/20000,995/200000,1000",
                "3070  | percentile,amount/10,0/20,0/70,500/94,3000/99.5,20000/100,200000",
                "3070  | amount,S(x)" + EXCEEDING,
                "3070  | amount,probability" + EXCEEDING,
                "3070  | amount,P/0,1/500,0.8/3000,0.3/20000,0.06/200000,0.005",
                "3070  | amount,lives remaining/0,1000/500,800/3000,300/20000,60/200000,5",
                // It sums to 1 by chance: 0.45 x 500 + 0.205 x 3,000 + 0.04 x 20,000 + 0.005 x 200,000.
                "2640  | amount,P(X>x)/0,0.7/500,0.25/3000,0.045/20000,0.005/200000,0"
            })
    void theAdviceLeadsToTheRightMean(double mean, String table) {
        ClaimsFile advised = follow(ClaimsFile.standard(), table);
        notes.clear();

        assertThat(mean(advised, table)).isCloseTo(mean, within(1e-9));
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"amount,cumulative probability" + CUMULATIVE, "amount,probability of exceeding" + EXCEEDING})
    void aUsualHeaderNeedsNoSettingAndIsNoWeight(String table) {
        ClaimsFile mistaken = ClaimsFile.standard().withWeight(table.split("[,/]")[1]);

        assertThat(mean(ClaimsFile.standard(), table)).isCloseTo(3070, within(1e-9));
        assertThat(mean(follow(mistaken, table), table)).isCloseTo(3070, within(1e-9));
    }

    @Test
    void theTotalsOfBandsAreNotTheClaimsOfOneLife() {
        String table = "band,claims,members/0,0,600/1-1000,100000,250/1001-5000,240000,120/5k+,446400,30";
        ClaimsFile weighted = follow(ClaimsFile.standard(), table);

        assertThat(mean(follow(weighted, table), table)).isCloseTo(786.4, within(1e-9));
        assertThatThrownBy(() -> mean(ClaimsFile.standard().withTotalAmount("claims"), table))
                .hasMessageContaining("weight must name");
        assertThat(mean(weighted, "band,claims,members/0,0,600/1-1000,400,250/1001-5000,2000,120/5k+,14880,30"))
                .isCloseTo(786.4, within(1e-9));
    }

    @Test
    void claimsMayHeadTheCounts() {
        String table = "average cost,claims" + COUNTS;

        assertThatThrownBy(() -> mean(ClaimsFile.standard(), table))
                .hasMessageContaining("set amount to its name and weight to 'claims'");
        assertThat(mean(ClaimsFile.standard().withAmount("average cost").withWeight("claims"), table))
                .isCloseTo(786.4, within(1e-9));
    }

    @Test
    void aTailThatIsLeftOpenIsRefused() {
        assertThatThrownBy(() -> mean(ClaimsFile.standard().withCumulative("F"), "amount,F/0,0.2/500,0.97"))
                .hasMessageContaining("add a last row");
        assertThat(mean(ClaimsFile.standard().withCumulative("F"), "amount,F/0,0.2/500,0.97/1000,1"))
                .isCloseTo(415, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"deductible/500/1000/250/500", "days/1/2/4/12", "heads/35/41/38/40"})
    void aColumnThatMayBeEitherGetsAWarningUntilItIsIgnored(String column) {
        String[] cells = column.split("/");
        String table = String.format("amount,%s/100,%s/300,%s/600,%s/9000,%s", (Object[]) cells);

        assertThat(mean(ClaimsFile.standard(), table)).isEqualTo(2500);
        assertThat(notes).singleElement().asString().contains("'" + cells[0] + "'", "weight", "ignore_columns");
        notes.clear();
        ClaimsFile.standard().read(source(table).withIgnoredColumns(List.of(cells[0])));
        assertThat(notes).isEmpty();
    }

    @Test
    void amountsInThousandsGetAWarning() {
        mean(ClaimsFile.standard().withAmount("Paid ($000)"), "Paid ($000)/0/4");

        assertThat(notes).singleElement().asString().contains("read as they stand");
    }

    /** In the shape of a household survey: a row for each person, with codes and counts of other things. */
    @Test
    void aSurveyWithManyOtherColumnsIsASample() {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("person,age,smoker,famsize,region,visit count,risk score,amount");
        double sum = 0;
        for (int person = 0; person < 400; person++) {
            int visits = random.nextInt(3) * random.nextInt(6);
            long amount = Math.round(visits * 300 * Math.exp(random.nextGaussian()));
            sum += amount;
            table.append(String.format(
                    Locale.ROOT,
                    "/%d,%d,%d,%d,%d,%d,%.3f,%d",
                    random.nextInt(1_000_000),
                    18 + random.nextInt(47),
                    random.nextInt(2),
                    1 + random.nextInt(6),
                    random.nextInt(4),
                    visits,
                    2 * random.nextDouble(),
                    amount));
        }

        assertThat(mean(ClaimsFile.standard(), table.toString())).isCloseTo(sum / 400, within(1e-9));
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "women, 200, 155, 22, 5, true",
        "at least, 880, 280, 30, 6, false",
        "paid, 0, 100000, 206400, 240000, false",
        "member months, 7200, 3000, 288, 72, false"
    })
    void livesLeftInASecondColumnAreNoted(String header, int a, int b, int c, int d, boolean noted) {
        mean(
                ClaimsFile.standard().withWeight("men"),
                "amount,men," + header + "/0,600," + a + "/400,250," + b + "/8600,24," + c + "/40000,6," + d);
        assertThat(notes.toString().contains("'" + header + "' may count lives too"))
                .isEqualTo(noted);
    }

    private ClaimsFile follow(ClaimsFile file, String table) {
        Throwable refusal = catchThrowable(() -> mean(file, table));
        assertThat(refusal).isInstanceOf(InvalidInputException.class);
        Matcher advice = ADVICE.matcher(refusal.getMessage());
        assertThat(advice.find()).as(refusal.getMessage()).isTrue();
        String header = advice.group(1);
        return switch (advice.group(2) == null ? advice.group(3) : advice.group(2)) {
            case "weight" -> file.withWeight(header);
            case "probability" -> file.withProbability(header);
            case "cumulative" -> file.withCumulative(header);
            case "exceedance" -> file.withExceedance(header);
            case "at_least" -> file.withAtLeast(header);
            case "total_amount" -> file.withTotalAmount(header);
            default -> throw new AssertionError(refusal);
        };
    }

    private double mean(ClaimsFile file, String table) {
        return file.read(source(table)).paid().mean();
    }

    private TableSource source(String table) {
        try {
            return TableSource.of(Files.writeString(folder.resolve("claims.csv"), table.replace('/', '\n')))
                    .withNotes(notes::add);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
