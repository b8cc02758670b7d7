package dev.rbc.io.policy;

import static dev.rbc.io.policy.PolicyFileTest.LIFETIME;
import static dev.rbc.io.policy.PolicyFileTest.ROLLUP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rbc.c3.mortality.AgeBasis;
import dev.rbc.c3.mortality.Sex;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Life;
import dev.rbc.c3.policy.OwnTerms;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.faults.InvalidInputException;
import dev.rbc.io.table.DateOrder;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Joint lives, dates, a policy's own terms and a company's own headers. Ages and months are worked by hand. */
class CompanyFileTest {
    private static final PolicyLayout DATED = PolicyLayout.builder()
            .valuationDate(LocalDate.of(2026, 12, 31))
            .ageBasis(AgeBasis.LAST_BIRTHDAY)
            .build();
    private static final PolicyFile FILE = PolicyFile.of(List.of(ROLLUP, LIFETIME), List.of("equity"));
    private static final String HEADER = "id,product,sex,premium,account_value,death_benefit_base,withdrawal_base,";
    private static final String GMDB = "A,rollup,M,1000,900,1100,,";
    private static final String GMWB = "B,lifetime,F,1000,900,,1200,";
    private static final String AGED = HEADER + "age,duration_months,";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "1964-03-14, 2024-06-01",
        "19640314, 20240601",
        "14MAR1964, 01JUN2024",
        "3/14/1964, 6/1/2024",
        "14/3/1964, 1/6/2024",
        "14.03.64, 01.06.24",
        "1964/03/14 00:00:00, 2024-06-01T00:00:00"
    })
    void worksAgeAndDurationFromDatesInAnySpelling(String birth, String issue) {
        String text = HEADER + "birth_date,issue_date\n" + GMDB + birth + "," + issue;
        Policy policy = only(DATED, text);
        assertThat(List.of(policy.age(), policy.durationMonths())).containsExactly(62, 30);
        assertThat(only(DATED.toBuilder().ageBasis(AgeBasis.NEAREST_BIRTHDAY).build(), text)
                        .age())
                .isEqualTo(63);
    }

    @Test
    void aLaterRowSettlesTheOrderOfDayAndMonthOrTheSettingMust() {
        String text = HEADER + "birth_date,issue_date\n" + GMDB + "1/3/1964,1/6/2024\n";
        refuses(DATED, text, "row 2, column 'issue_date' is '1/6/2024'", "set date_order");
        PolicyFile dated = FILE.withLayout(DATED);
        assertThat(dated.read(file(text).withDateOrder(DateOrder.MONTH_FIRST)))
                .extracting(Policy::durationMonths)
                .containsExactly(35);
        assertThat(dated.read(file(text + GMWB + "25/3/1960,1/6/2024\n")))
                .extracting(Policy::durationMonths)
                .containsExactly(30, 30);
        refuses(DATED, text + GMWB + "25/3/1960,6/25/2024\n", "row 3, column 'issue_date'", "day first");
    }

    @Test
    void addsTheYearsInForceToAnIssueAge() {
        assertThat(only(DATED, HEADER + "Age at entry,duration_months\n" + GMDB + "63,35")
                        .age())
                .isEqualTo(65);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            birth_date,issue_date | 2025-01-01,2024-06-01 | birth_date | no later than the issue date, 2024-06-01
            birth_date,issue_date | 1960-01-01,2027-01-01 | issue_date | no later than the valuation date, 2026-12-31
            birth_date,issue_date | 1961-02-29,2020-01-01 | birth_date | a day that the calendar has
            birth_date,issue_date | 1961-02,2020-01-01 | birth_date | a date such as
            birth_date,issue_date | 23450,2020-01-01 | birth_date | a date format
            birth_date,issue_date | 14-Mar-20,2024-01-01 | birth_date | may be in 1920 or 2020
            birth_date,issue_date | 1920-01-01,2000-01-01 | birth_date | below the maturity age of 95
            age,birth_date,duration_months | 60,1950-01-01,5 | age | 'birth_date' gives 76
            age,duration_months,issue_date | 60,5,2020-01-01 | duration_months | 'issue_date' gives 83
            age,duration_months,maturity_date | 60,5,2026-12-31 | maturity_date | after the valuation date
            age,duration_months,policy_term_years | 60,130,10 | policy_term_years | after the valuation date
            age,duration_months,second_sex,second_age | 60,5,F, | second_sex | 'second_age' is blank
            age,duration_months,second_sex,second_age | 60,5,,58 | second_age | 'second_sex' is blank
            age,duration_months,second_birth_date | 60,5,1960-01-01 | second_birth_date | no column second_sex
            age,duration_months,withdrawal_rate | 60,5,5% | withdrawal_rate | product rollup has no withdrawal benefit
            age,duration_months,withdrawal_start_age | 60,5,70 | withdrawal_start_age | has no withdrawal benefit
            age,duration_months,term_years | 60,5,10 | term_years | has no benefit that can have a term
            age,duration_months,fee | 60,5,1.25 | fee | a percentage needs its sign
            age,duration_months,tax_qualified | 60,5,maybe | tax_qualified | yes or no
            """)
    void refusesBadInputAtItsCell(String headers, String cells, String column, String words) {
        refuses(DATED, HEADER + headers + "\n" + GMDB + cells, "book.csv, row 2, column '" + column + "'", words);
    }

    @Test
    void asksForWhatDatesNeedOnlyIfItNeedsTheDates() {
        PolicyLayout plain = PolicyLayout.builder().build();
        refuses(plain, HEADER + "birth_date,duration_months\n" + GMDB + "1960-01-01,5", "valuation_date and age_basis");
        assertThat(only(plain, AGED + "birth_date,issue_date,issue_age\n" + GMDB + "60,5,x,y,3"))
                .isEqualTo(only(plain, AGED + "\n" + GMDB + "60,5"));
    }

    @Test
    void readsASecondLifeAndOwnTermsAndWritesThemBack() throws IOException {
        List<Policy> book = FILE.withLayout(DATED)
                .read(file(AGED + "second_sex,second_birth_date,withdrawal_start_age,withdrawal_rate,term_years,"
                        + "charges,fee,rollup_rate,maturity_date,tax_qualified,last_year_deposits,withdrawal_ratchet_base\n"
                        + GMDB + "60,5,,,0,0,0,,,0,,,,\n"
                        + GMWB + "62,30,M,1968-09-02,never,4.5%,20,0.025,1.1%,6%,2050-06-15,NQ,50,1150"));
        assertThat(book.get(0).ownTerms())
                .isEqualTo(OwnTerms.builder().rollupRate(0).build());
        assertThat(book.get(0).terms().base(Benefit.DEATH).orElseThrow().rate()).isZero();
        assertThat(book.get(0).secondLife()).isEmpty();
        Policy joint = book.get(1);
        assertThat(joint.secondLife()).contains(new Life(Sex.MALE, 58));
        assertThat(joint.taxQualified()).contains(false);
        assertThat(joint.ownTerms())
                .isEqualTo(OwnTerms.builder()
                        .withdrawalStartAge(WithdrawalBenefit.NEVER)
                        .withdrawalRate(0.045)
                        .termYears(20)
                        .charges(0.025)
                        .fee(0.011)
                        .rollupRate(0.06)
                        .maturityMonths(30 + 23 * 12 + 6)
                        .build());
        Path copy = folder.resolve("copy.csv");
        FILE.write(copy, book.stream()::iterator);
        assertThat(FILE.read(TableSource.of(copy))).isEqualTo(book);
        FILE.write(copy, book.subList(0, 1));
        assertThat(Files.readAllLines(copy).get(0)).endsWith("months_withdrawn,rollup_rate");
    }

    @Test
    void readsTheCompanysOwnHeaders() {
        PolicyLayout layout = DATED.toBuilder()
                .header("id", "POL")
                .header("issue_age", "age")
                .header("duration_months", "Dur")
                .header("premium", "GB")
                .header("death_benefit_base", "gb")
                .header("withdrawal_base", "GB")
                .header("charges", "fee")
                .header("fee", "Rider (bps)")
                .header("rollup_rate", "Growth %")
                .accountValue("equity", "F1", "F2")
                .build();
        String text =
                "POL,product,sex,age,Dur,GB,fee,Rider (bps),Growth %,F1,F2,F3\nA,rollup,M,60,24,1000,2%,35,4,500,400,";
        assertThat(only(layout, text + "0"))
                .isEqualTo(Policy.builder()
                        .id("A")
                        .product(ROLLUP)
                        .sex(Sex.MALE)
                        .age(62)
                        .durationMonths(24)
                        .premium(1000)
                        .base(Benefit.DEATH, 1000)
                        .accountValue("equity", 900)
                        .ownTerms(OwnTerms.builder()
                                .charges(0.02)
                                .fee(0.0035)
                                .rollupRate(0.04)
                                .build())
                        .build());
        refuses(layout, text + "7", "row 2, column 'F3' is '7'", "account_values");
        refuses(layout, text.replace("Dur", "Months") + "0", "has no column 'Dur'", "Set duration_months");
        assertThatThrownBy(() -> FILE.withLayout(
                        layout.toBuilder().accountValue("gold", "F3").build()))
                .hasMessageContaining("gold names no fund");
        assertThatThrownBy(() -> layout.toBuilder().accountValue("bond", "f1").build())
                .hasMessageContaining("no other fund");
    }

    @ParameterizedTest
    @CsvSource({
        "Spouse Age, 58, second_age",
        "JOINT_DOB, 1968-09-02, second_birth_date",
        "sex2, F, second_sex",
        "wd_start_age, 72, withdrawal_start_age",
        "withdrawl_rate, 0.04, withdrawal_rate",
        "GLWB payout %, 4, withdrawal_rate",
        "RIDERFEE, 0.01, fee",
        "M&E charge, 1.4%, charges",
        "Roll-up (%), 7, rollup_rate",
        "pols_if, 3, count",
        "cuont, 3, count",
        "lives, 25, count",
        "n_contracts, 3, count",
        "survivorShip, 0.9, count",
        "Scaling factor, 3, count",
        "mths_wd, 4, months_withdrawn",
        "matDate, 2040-01-01, maturity_date",
        "policy_term, 10, policy_term_years",
        "tax_qual, Y, tax_qualified",
        "GMWB step-up base, 1300, withdrawal_ratchet_base",
        "benefit term, 15, term_years"
    })
    void refusesAnUnusedColumnThatWouldChangeAPolicy(String header, String cell, String column) {
        String text = AGED + header + "\n" + GMWB + "60,5," + cell;
        refuses(DATED, text, "row 2, column '" + header + "'", "set " + column + " to '" + header + "'");
        Policy without = only(DATED, AGED + "\n" + GMWB + "60,5");
        assertThat(FILE.read(file(text).withIgnoredColumns(List.of(header)))).containsExactly(without);
        if (!column.startsWith("second")) {
            assertThat(only(DATED.toBuilder().header(column, header).build(), text))
                    .isNotEqualTo(without);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "wbWithdrawalRate, 0.05",
        "baseFee, 3%",
        "Roll-up (%), 5",
        "Spouse Age, 0",
        "joint_flag, N",
        "county, 17",
        "FundFee1, 0.003",
        "surrender_charge, 0.07",
        "fees_paid, 120",
        "issue_state, NY",
        "agent_number, 12",
        "fee_reset_rule, none",
        "withdrawal_count, 3",
        "designated_lives, single",
        "age_at_valuation, 60"
    })
    void passesOverAnUnusedColumnThatWouldNot(String header, String cell) {
        assertThat(only(DATED, AGED + header + "\n" + GMWB + "60,5," + cell))
                .isEqualTo(only(DATED, AGED + "\n" + GMWB + "60,5"));
    }

    @Test
    void refusesAJointContractWithoutItsSecondLife() {
        refuses(DATED, AGED + "designated_lives\n" + GMWB + "60,5,joint", "a sign of a second life");
    }

    @Test
    void rowsFromElsewhereTakeTheSameSpellingsAndSettings() {
        List<String> headers =
                List.of((HEADER + "birth_date,issue_date,fee,tax_qualified,state,spouse_age,blob").split(",", -1));
        PolicyRows rows =
                FILE.withLayout(DATED).rows(headers, Map.of("date_order", "day_first", "filter", "state\tNY"));
        LocalDate birth = LocalDate.of(1964, 3, 14);
        List<Object> cells = Arrays.asList(
                "A", "rollup", "man", 1000, 900, 1100, "NA", birth, "1/6/2024", 0.01f, true, "ny", 0, null);
        assertThat(rows.read(cells))
                .contains(only(
                        DATED,
                        HEADER + "birth_date,issue_date,fee,tax_qualified\n" + GMDB + "1964-03-14,2024-06-01,1%,Q"));
        assertThat(rows.unusedHeaders()).containsExactly("spouse_age", "blob");
        assertThat(rows.neededHeaders()).contains("state", "spouse_age").doesNotContain("blob");
        cells.set(12, 58);
        assertThatThrownBy(() -> rows.read(cells)).hasMessageContaining("looks like second_age");
        cells.set(11, "CT");
        assertThat(rows.read(cells)).isEmpty();
    }

    private Policy only(PolicyLayout layout, String text) {
        List<Policy> policies = FILE.withLayout(layout).read(file(text));
        assertThat(policies).hasSize(1);
        return policies.get(0);
    }

    private void refuses(PolicyLayout layout, String text, String... messages) {
        assertThatThrownBy(() -> FILE.withLayout(layout).read(file(text)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(messages);
    }

    private TableSource file(String text) {
        try {
            return TableSource.of(Files.writeString(folder.resolve("book.csv"), text))
                    .withNotes(note -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
