package dev.rbc.c3.alternative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FundClassTest {
    /** Table 8-3 of the Academy's report of June 2005. */
    @ParameterizedTest
    @CsvSource({
        "5, 9, 1, 0.109, BALANCED",
        "4, 7, 4, 0.132, DIVERSIFIED_EQUITY",
        "8, 2, 0, 0.053, FIXED_INCOME",
        "0, 5, 5, 0.192, INTERMEDIATE_EQUITY",
        "5, 0, 5, 0.134, DIVERSIFIED_EQUITY"
    })
    void theReportsFiveContracts(double bonds, double stocks, double growth, double volatility, FundClass expected) {
        Map<FundClass, Double> holdings = Map.of(
                FundClass.FIXED_INCOME,
                bonds,
                FundClass.DIVERSIFIED_EQUITY,
                stocks,
                FundClass.AGGRESSIVE_EQUITY,
                growth);
        assertThat(FundClass.volatilityOf(holdings)).isCloseTo(volatility, within(0.0005));
        assertThat(FundClass.of(holdings)).isEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource(FundClass.class)
    void oneFundKeepsItsClass(FundClass fund) {
        assertThat(FundClass.of(Map.of(fund, 7.0))).isEqualTo(fund);
        assertThat(FundClass.volatilityOf(Map.of(fund, 7.0))).isCloseTo(fund.volatility(), within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "FIXED_INCOME, 3, DIVERSIFIED_EQUITY, 1, BALANCED",
        "FIXED_INCOME, 1, DIVERSIFIED_EQUITY, 3, DIVERSIFIED_EQUITY",
        "FIXED_INCOME, 3, INTERMEDIATE_EQUITY, 7, DIVERSIFIED_EQUITY",
        "FIXED_ACCOUNT, 9, MONEY_MARKET, 1, MONEY_MARKET",
        "INTERNATIONAL_EQUITY, 6, DIVERSIFIED_EQUITY, 4, INTERNATIONAL_EQUITY",
        "DIVERSIFIED_EQUITY, 6, AGGRESSIVE_EQUITY, 4, INTERMEDIATE_EQUITY"
    })
    void holdingsOnALimitOrBetweenBandsMoveUp(
            FundClass one, double first, FundClass other, double second, FundClass expected) {
        assertThat(FundClass.of(Map.of(one, first, other, second))).isEqualTo(expected);
    }

    @Test
    void holdingsAreChecked() {
        assertThatThrownBy(() -> FundClass.of(Map.of())).hasMessageContaining("sum of holdings");
        assertThatThrownBy(() -> FundClass.of(Map.of(FundClass.BALANCED, Double.NaN)))
                .hasMessageContaining("BALANCED");
    }
}
