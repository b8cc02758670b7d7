package dev.rbc.c3.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.c3.policy.Benefit;
import dev.rbc.c3.policy.BenefitBase;
import dev.rbc.c3.policy.Growth;
import dev.rbc.c3.policy.Policy;
import dev.rbc.c3.policy.Product;
import dev.rbc.c3.projection.Book;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
    // The expected values are from deficiencies() in rbc-benchmarks/baselines/c3.py, on these policies and scenarios.
    @ParameterizedTest
    @CsvSource({
        "ROLLUP, 51824.20838974602, 47659.022081230694, 38757.816677599665, 23285.511717148318",
        "RATCHET, 37420.28228194207, 33159.39975758287, 24391.991643851612, 10382.56434541433",
        "RETURN_OF_PREMIUM, 37013.43914563167, 32936.32091309993, 24379.448115489507, 10364.937674255618"
    })
    void deathBenefitsEqualTheNumPyBaseline(Growth growth, double first, double second, double third, double fourth) {
        Product product = Cases.baseline(
                growth.rollsUp()
                        ? Cases.rollup()
                        : BenefitBase.builder().growth(growth).freezeAge(80).build());
        Book book = Book.of(
                policy(product, 50, 0, 1e5, 1e5),
                policy(product, 65, 41, 8e4, 118_000),
                policy(product, 78, 100, 15e4, 24e4));
        List<double[]> paths = IntStream.range(0, 4)
                .mapToObj(s -> IntStream.range(0, 360)
                        .mapToDouble(m -> Math.exp(0.003 * (s - 2) + 0.06 * Math.sin(0.37 * m * (s + 1) + s)))
                        .toArray())
                .toList();
        var assumptions = Cases.assumptions(360)
                .mortality(Cases.MAKEHAM)
                .interestRate(0.0575)
                .taxRate(0.35);

        C3Result result = C3Model.of(assumptions.build(), Cases.stocks(paths)).simulate(book);

        assertThat(Cases.losses(result.deficiencies()))
                .containsExactly(new double[] {first, second, third, fourth}, within(1e-7));
    }

    private static Policy policy(Product product, int age, int months, double account, double base) {
        return Cases.policy(product)
                .id("aged " + age)
                .age(age)
                .durationMonths(months)
                .premium(1e5)
                .accountValue("stocks", account)
                .base(Benefit.DEATH, base)
                .build();
    }
}
