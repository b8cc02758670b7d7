package dev.rbc.io.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.equity.FixedAccount;
import dev.rbc.c3.equity.Funds;
import dev.rbc.c3.equity.ImportedFund;
import dev.rbc.c3.equity.RegimeSwitchingLognormal;
import dev.rbc.c3.policy.AccumulationBenefit;
import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Compounding;
import dev.rbc.c3.policy.Life;
import dev.rbc.c3.policy.OwnTerms;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.policy.WithdrawalBenefit;
import dev.rbc.io.table.TableSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyntheticBookTest {
    private static final List<Product> PRODUCTS = List.of(PolicyFileTest.ROLLUP, PolicyFileTest.LIFETIME);
    private static final Funds EQUITY = Funds.of("equity", RegimeSwitchingLognormal.academy2005());
    private static final Product BY_AGE = PolicyFileTest.LIFETIME.toBuilder()
            .withdrawalBenefit(WithdrawalBenefit.builder()
                    .base(BenefitBase.rollup(0.06).toBuilder()
                            .compounding(Compounding.SIMPLE)
                            .rollupYears(10)
                            .fee(0.0125)
                            .build())
                    .ratesFromAge(Map.of(59, 0.04, 65, 0.05))
                    .startAges(Map.of(65, 0.4, 70, 0.4, WithdrawalBenefit.NEVER, 0.2))
                    .build())
            .build();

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

    /** The row is from the file that release 0.1 wrote for this product and this seed. */
    @Test
    void aReleasedProductAndSeedKeepTheirPolicies() {
        Policy policy =
                SyntheticBook.of(List.of(PolicyFileTest.LIFETIME), EQUITY, 7).policy(3);
        assertThat(List.of(policy.age(), policy.durationMonths(), policy.monthsWithdrawn()))
                .containsExactly(69, 170, 50);
        assertThat(List.of(
                        policy.premium(),
                        policy.accountValue(),
                        policy.base(Benefit.WITHDRAWAL),
                        policy.ratchetBase(Benefit.WITHDRAWAL)))
                .containsExactly(46_200.0, 23_748.13, 75_254.93, 49_493.19);
        assertThat(book(PRODUCTS, EQUITY, 200))
                .allMatch(each -> each.secondLife().isEmpty()
                        && each.ownTerms().equals(OwnTerms.none())
                        && each.taxQualified().isEmpty());
    }

    @Test
    void aLifetimeBenefitByAgeHasSpousesOwnTermsAndATaxStatus(@TempDir Path folder) throws IOException {
        int count = 2000;
        List<Policy> book = book(List.of(BY_AGE), EQUITY, count);
        Map<Double, Predicate<Policy>> shares = Map.of(
                0.3, policy -> policy.secondLife().isPresent(),
                0.2, policy -> policy.ownTerms().fee().isPresent(),
                0.6, policy -> policy.taxQualified().orElseThrow());
        shares.forEach((share, test) -> assertThat(
                        (double) book.stream().filter(test).count() / count)
                .isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / count))));
        assertThat(book)
                .anyMatch(policy -> policy.monthsWithdrawn() > 0)
                .noneMatch(policy -> policy.monthsWithdrawn() > 0 && policy.youngerAge() < 59);
        PolicyFile file = PolicyFile.of(List.of(BY_AGE), EQUITY.names());
        file.write(folder.resolve("book.csv"), book);
        assertThat(file.read(TableSource.of(folder.resolve("book.csv")))).isEqualTo(book);
    }

    @Test
    void aSimpleRollUpStopsAfterItsYears() {
        assertThat(book(List.of(BY_AGE), EQUITY, 300))
                .filteredOn(policy -> policy.monthsWithdrawn() == 0
                        && policy.ownTerms().rollupRate().isEmpty())
                .isNotEmpty()
                .allSatisfy(policy -> assertThat(policy.base(Benefit.WITHDRAWAL))
                        .isCloseTo(
                                policy.premium() * (1 + 0.06 * Math.min(10, policy.durationMonths() / 12.0)),
                                within(0.006)));
    }

    @Test
    void aShareChangesOnlyWhatItNames() {
        SyntheticBook single = SyntheticBook.of(List.of(PolicyFileTest.ROLLUP), EQUITY, 1);
        Policy joint = single.withJointShare(1).withQualifiedShare(1).policy(3);
        Life spouse = joint.secondLife().orElseThrow();
        assertThat(joint)
                .isEqualTo(single.policy(3).toBuilder()
                        .secondLife(spouse.sex(), spouse.age())
                        .taxQualified(true)
                        .build());
        assertThat(single.withOwnTermsShare(1).policy(3).ownTerms().rollupRate())
                .isPresent();
        assertThatThrownBy(() -> single.withJointShare(30)).hasMessageContaining("share must be from 0 to 1");
    }

    @Test
    void givesEachPolicyTheTermThatItsProductLeavesOpen() {
        Product open = PolicyFileTest.ROLLUP.toBuilder()
                .accumulationBenefit(AccumulationBenefit.builder()
                        .base(BenefitBase.ratchet())
                        .termByPolicy()
                        .build())
                .build();
        assertThat(book(List.of(open), EQUITY, 200))
                .allMatch(policy -> policy.accumulationTermMonths() > policy.durationMonths());
    }

    private static List<Policy> book(List<Product> products, Funds funds, int count) {
        return StreamSupport.stream(
                        SyntheticBook.of(products, funds, 1).policies(count).spliterator(), false)
                .toList();
    }
}
