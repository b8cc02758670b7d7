package dev.rbc.io.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

class SyntheticBookTest {
    private static final List<Product> PRODUCTS = List.of(PolicyFileTest.ROLLUP, PolicyFileTest.LIFETIME);
    private static final Funds EQUITY = Funds.of("equity", RegimeSwitchingLognormal.academy2005());

    @Test
    void aPolicyDependsOnSeedAndIndexAlone() {
        assertThat(book(PRODUCTS, EQUITY, 50))
                .last()
                .isEqualTo(SyntheticBook.of(PRODUCTS, EQUITY, 1).policy(49))
                .isNotEqualTo(SyntheticBook.of(PRODUCTS, EQUITY, 2).policy(49));
    }

    @Test
    void accountsAndBasesFollowTheProductsTerms() {
        Funds fixed = Funds.builder()
                .fund("a", FixedAccount.of(0.04))
                .fund("b", FixedAccount.of(0.04))
                .build();
        for (Policy policy : book(List.of(PolicyFileTest.ROLLUP), fixed, 200)) {
            double years = policy.durationMonths() / 12.0;
            assertThat(policy.accountValue())
                    .isCloseTo(policy.premium() * Math.pow(1.04, years) * Math.exp(-0.02 * years), within(0.011));
            assertThat(policy.base(Benefit.DEATH)).isCloseTo(policy.premium() * Math.pow(1.05, years), within(0.006));
        }
    }

    @Test
    void looksLikeAnInForce() {
        List<Policy> book = book(PRODUCTS, EQUITY, 2000);
        assertThat(book.stream().map(Policy::id)).doesNotHaveDuplicates();
        assertThat(book.stream().mapToInt(Policy::age).average().orElseThrow()).isBetween(62.0, 68.0);
        assertThat(book)
                .anyMatch(policy -> policy.base(Benefit.DEATH) > 1.3 * policy.accountValue())
                .anyMatch(policy -> policy.ratchetBase(Benefit.WITHDRAWAL) > policy.base(Benefit.WITHDRAWAL))
                .anyMatch(policy -> policy.monthsWithdrawn() > 0)
                .noneMatch(policy -> policy.monthsWithdrawn() > 0 && policy.age() < 65);
    }

    @Test
    void fitsAnEarlyMaturityAndShortImportedScenarios() {
        Product early = PolicyFileTest.ROLLUP.toBuilder().maturityAge(50).build();
        Funds crash = Funds.of("crash", ImportedFund.ofMonthlyFactors(List.of(new double[30])));
        assertThat(book(List.of(early), crash, 200))
                .allMatch(policy -> policy.age() < 50 && policy.durationMonths() <= 30);
    }

    private static List<Policy> book(List<Product> products, Funds funds, int count) {
        return StreamSupport.stream(
                        SyntheticBook.of(products, funds, 1).policies(count).spliterator(), false)
                .toList();
    }
}
