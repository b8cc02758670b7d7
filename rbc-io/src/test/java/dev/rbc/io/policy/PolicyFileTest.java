package dev.rbc.io.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.StochasticLogVolatility;
import dev.rbc.c3.mortality.Mortality;
import dev.rbc.c3.mortality.MortalityTable;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.DeathBenefit;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PolicyFileTest {
    static final Product ROLLUP = Product.builder()
            .name("rollup")
            .charges(0.02)
            .maturityAge(95)
            .deathBenefit(DeathBenefit.of(BenefitBase.rollup(0.05)))
            .build();
    static final Product LIFETIME = Product.builder()
            .name("lifetime")
            .charges(0.03)
            .maturityAge(100)
            .withdrawalBenefit(WithdrawalBenefit.builder()
                    .base(BenefitBase.builder()
                            .growth(Growth.GREATER_OF)
                            .rate(0.05)
                            .build())
                    .rate(0.05)
                    .startAge(65)
                    .build())
            .build();
    private static final PolicyFile ONE_FUND = PolicyFile.of(List.of(ROLLUP), List.of("equity"))
            .withMortality(Mortality.of(MortalityTable.of(60, 0.01, 0.02)));
    private static final PolicyFile TWO_FUNDS = PolicyFile.of(List.of(ROLLUP, LIFETIME), List.of("equity", "bond"));
    private static final String HEADER = "id,product,sex,age,duration_months,premium,death_benefit_base,";
    private static final String ROW = "A1,rollup,F,61,14,1000,1234.5,";
    private static final Policy POLICY = Policy.builder()
            .id("A1")
            .product(ROLLUP)
            .sex(Sex.FEMALE)
            .age(61)
            .durationMonths(14)
            .premium(1000)
            .base(Benefit.DEATH, 1234.5)
            .accountValue("equity", 900)
            .build();

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    @Test
    void readsAFileAsASpreadsheetSavesIt() throws IOException {
        assertThat(ONE_FUND.read(file(HEADER + "account_value\n" + ROW + "900\n")))
                .containsExactly(POLICY);
        assertThat(notes).isEmpty();
        assertThat(ONE_FUND.read(file("""
                In force at year end

                Gender;Policy Number;Attained Age;Duration (months);Premium ($);GMDB Base;Account Value;Agent
                female;A1;61;14;1.000,00;1.234,50;900;Smith
                """))).containsExactly(POLICY);
        assertThat(notes).anyMatch(note -> note.contains("not used: [Agent]"));
    }

    @Test
    void readsAccountsByFundInEitherShape() throws IOException {
        assertThat(TWO_FUNDS.read(file(HEADER + "fund,account_value\n" + ROW + "Equity,900\n")))
                .containsExactly(POLICY);
        assertThat(TWO_FUNDS.read(
                        file(HEADER + "AV Bond,account_value_equity,account_value,count\n" + ROW + "50,900,951,2.5\n")))
                .containsExactly(
                        POLICY.toBuilder().accountValue("bond", 50).count(2.5).build());
    }

    @Test
    void readsBackWhatItWrites() throws IOException {
        Funds funds = Funds.builder()
                .fund("equity", StochasticLogVolatility.us())
                .fund("bond", FixedAccount.of(0.03))
                .build();
        List<Policy> policies = new ArrayList<>();
        SyntheticBook.of(List.of(ROLLUP, LIFETIME), funds, 1).policies(200).forEach(policies::add);
        policies.add(POLICY.toBuilder()
                .id("=cmd(),\"x\"")
                .accountValue("bond", 1 / 3.0)
                .count(0.1)
                .build());
        TWO_FUNDS.write(folder.resolve("book.csv"), policies);
        assertThat(TWO_FUNDS.read(TableSource.of(folder.resolve("book.csv")))).isEqualTo(policies);
        assertThatThrownBy(() -> ONE_FUND.write(folder.resolve("book.csv"), policies))
                .hasMessageContaining("policy P0000001 has the");
        assertThat(Files.readAllLines(folder.resolve("book.csv"))).hasSize(202);
    }

    @Test
    void reportsEveryBadRowAtOnce() {
        refuses(
                ONE_FUND,
                HEADER + "account_value\n" + ROW + "900\n" + ROW + "900\n" + """
                A2,ratchet,F,61,14,1000,1000,900
                A3,rollup,F,62,14,1000,1000,900
                A4,rollup,F,59,14,1000,1000,900
                A5,rollup,X,61,14,1000,1000,900
                A6,rollup,F,61,14,1000,,900
                A7,rollup,F,61,14,1000,1000,
                A8,rollup,F,61,14,1000,1000,(900)
                A9,rollup,F,61,-1,1000,1000,900
                """,
                "book.csv, row 3, column 'id' must be different from the id in row 2, but was 'A1'",
                "row 4, column 'product' must be one of rollup, but was 'ratchet'",
                "row 5, column 'age' must be within the mortality table, 60 to 61, but was '62'",
                "row 6, column 'age'",
                "row 7, column 'sex'",
                "row 8, column 'death_benefit_base' is required",
                "row 9, column 'account_value' must be a number, but was blank",
                "row 10, column 'account_value' must be at least 0",
                "row 11, column 'duration_months'");
    }

    @Test
    void neverLosesMoneyInAFundThatItDoesNotKnow() {
        refuses(
                TWO_FUNDS,
                HEADER + "fund,account_value\n" + ROW + "gold,900\n",
                "row 2, column 'fund' must be one of equity, bond");
        refuses(
                TWO_FUNDS,
                HEADER + "account_value_equity,account_value_gold\n" + ROW + "900,5\n",
                "row 2, column 'account_value_gold' must be in one of the funds equity, bond");
        refuses(
                TWO_FUNDS,
                HEADER + "account_value_gold\n" + ROW + "5\n",
                "'account_value_gold' names none of the funds");
        refuses(
                TWO_FUNDS,
                HEADER + "account_value_equity,account_value\n" + ROW + "900,902\n",
                "the sum of the values by fund, 900");
        refuses(TWO_FUNDS, HEADER + "account_value\n" + ROW + "900\n", "must say which of the funds");
        refuses(TWO_FUNDS, HEADER + "fund,account_value_equity\n" + ROW + "bond,900\n", "keep one or the other");
        refuses(
                TWO_FUNDS,
                HEADER.replace("product", "line") + "av_equity\n" + ROW + "900\n",
                "needs the column product");
        refuses(ONE_FUND, HEADER + "account_value,count\n" + ROW + "900,\n", "column 'count' must be a number");
        assertThatThrownBy(() -> PolicyFile.of(List.of(ROLLUP), List.of("US", "u.s.")))
                .hasMessageContaining("more than case");
    }

    @Test
    void saysSoWhenABaseIsNotUsed() throws IOException {
        ONE_FUND.read(file(HEADER + "account_value,income_base\n" + ROW + "900,1000\n"));
        assertThat(notes).singleElement().asString().contains("income_base is not used", "row 2");
    }

    @Test
    void parsesRowsFromElsewhereByTheSameRules() {
        var parser = ONE_FUND.rowParser(List.of(
                "ID", "sex", "age", "durationMonths", "premium", "death_benefit_base", "account_value", "av_gold"));
        assertThat(parser.apply(Arrays.asList("A1", "f", 61L, "14", "$1,000", 1234.5, 900, null)))
                .isEqualTo(POLICY);
        assertThatThrownBy(() -> parser.apply(Arrays.asList("A1", "F", 61.5, 14, 1, 1, 1, 0)))
                .hasMessage("age must be a whole number, but was '61.5'");
        assertThatThrownBy(() -> parser.apply(Arrays.asList("A1", "F", 61, 14, null, 1, 1, 0)))
                .hasMessage("premium must be a number, but was blank");
        assertThatThrownBy(() -> parser.apply(Arrays.asList("A1", "F", 61, 14, 1, 1, 1, 5)))
                .hasMessageContaining("av_gold must be in one of the funds");
        assertThatThrownBy(() -> parser.apply(List.of("A1"))).hasMessageContaining("one for each header");
        assertThatThrownBy(() -> ONE_FUND.rowParser(List.of("id", "account_value")))
                .hasMessageContaining("needs the column sex");
        assertThatThrownBy(() -> ONE_FUND.rowParser(List.of("sex", "Gender"))).hasMessageContaining("twice");
    }

    private void refuses(PolicyFile reader, String text, String... messages) {
        assertThatThrownBy(() -> reader.read(file(text)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(messages);
    }

    private TableSource file(String text) throws IOException {
        return TableSource.of(Files.writeString(folder.resolve("book.csv"), text))
                .withNotes(notes::add);
    }
}
