package dev.rbc.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CorrelationMatrixTest {
    @Test
    void factorsAThreeFourFiveTriangle() {
        var matrix = CorrelationMatrix.constant(2, 0.6);
        assertThat(matrix.factor(0, 0)).isEqualTo(1);
        assertThat(matrix.factor(0, 1)).isZero();
        assertThat(matrix.factor(1, 0)).isEqualTo(0.6);
        assertThat(matrix.factor(1, 1)).isCloseTo(0.8, within(1e-15));
    }

    @Test
    void raisesTheCorrelationToTheDistance() {
        var matrix = CorrelationMatrix.powerOfDistance(3, -0.5);
        var rows = List.of(List.of(1.0, -0.5, 0.25), List.of(-0.5, 1.0, -0.5), List.of(0.25, -0.5, 1.0));
        assertThat(matrix.rows()).isEqualTo(rows);
        assertThat(matrix)
                .isEqualTo(CorrelationMatrix.of(rows))
                .hasSameHashCodeAs(CorrelationMatrix.of(rows))
                .isNotEqualTo(CorrelationMatrix.identity(3))
                .hasToString(rows.toString());
    }

    @Test
    void factorsSingularMatrices() {
        assertFactored(CorrelationMatrix.constant(4, 1));
        assertFactored(CorrelationMatrix.constant(5, -0.25));
        assertFactored(CorrelationMatrix.powerOfDistance(4, -1));
        // The first two variables are 1e-8 radians apart, which rounds their correlation to 1.
        assertFactored(CorrelationMatrix.of(new double[][] {{1, 1, 0}, {1, 1, 1e-8}, {0, 1e-8, 1}}));
    }

    @Property(seed = "1", tries = 200)
    void factorsTheCorrelationsOfAnyUnitVectors(
            @ForAll @IntRange(min = 1, max = 9) int size,
            @ForAll @IntRange(min = 1, max = 9) int rank,
            @ForAll long seed) {
        var random = new Random(seed);
        double[][] vectors = new double[size][];
        for (int i = 0; i < size; i++) {
            vectors[i] = random.doubles(rank, -1, 1).toArray();
        }
        double[][] rows = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                rows[i][j] = dot(vectors[i], vectors[j])
                        / Math.sqrt(dot(vectors[i], vectors[i]) * dot(vectors[j], vectors[j]));
            }
        }
        assertFactored(CorrelationMatrix.of(rows));
    }

    @Test
    void copiesItsRows() {
        double[][] rows = {{1, 0.5}, {0.5, 1}};
        var matrix = CorrelationMatrix.of(rows);
        rows[0][1] = 0;
        assertThat(matrix.get(0, 1)).isEqualTo(0.5);
    }

    @Test
    void namesWhatIsWrong() {
        assertRefused(new double[][] {}, "be of size 1 to 1000, but was 0");
        assertRefused(new double[][] {{1, 0}, {0}}, "be square, but has 2 rows and row 2 has length 1");
        assertRefused(new double[][] {{1, 0}, {0, 0.9}}, "have 1 on its diagonal, but row 2, column 2 is 0.9");
        assertRefused(
                new double[][] {{1, Double.NaN}, {0, 1}}, "have entries from -1 to 1, but row 1, column 2 is NaN");
        assertRefused(
                new double[][] {{1, 0.2}, {0.3, 1}},
                "be symmetric, but row 2, column 1 is 0.3 and row 1, column 2 is 0.2");
        // A constant correlation r among three has the eigenvalue 1 + 2r.
        assertRefused(
                new double[][] {{1, -0.9, -0.9}, {-0.9, 1, -0.9}, {-0.9, -0.9, 1}},
                "be positive semi-definite, but its smallest eigenvalue is -0.8:");
        assertRefused(new double[][] {{1, 1, 0}, {1, 1, 0.5}, {0, 0.5, 1}}, "be positive semi-definite");
    }

    @Test
    void refusesImpossibleParameters() {
        assertThatThrownBy(() -> CorrelationMatrix.constant(3, -0.6))
                .hasMessage("correlation must be from -0.5 to 1, but was -0.6");
        assertThatThrownBy(() -> CorrelationMatrix.powerOfDistance(3, 30))
                .hasMessage("correlation must be from -1 to 1, but was 30");
        assertThatThrownBy(() -> CorrelationMatrix.identity(1001)).hasMessageContaining("1001");
    }

    @Test
    void onlyRoundingIsForgiven() {
        double rounded = 1 + 1e-13;
        assertThat(CorrelationMatrix.of(new double[][] {{rounded, 1}, {rounded, 1}})
                        .size())
                .isEqualTo(2);
        assertRefused(new double[][] {{1 + 1e-11}}, "have 1 on its diagonal");
        assertRefused(new double[][] {{1, 1 + 1e-11}, {1 + 1e-11, 1}}, "have entries from -1 to 1");
        assertRefused(new double[][] {{1, 0}, {1e-11, 1}}, "be symmetric");
        assertThat(CorrelationMatrix.identity(1)).doesNotHaveSameHashCodeAs(CorrelationMatrix.identity(2));
        assertThatThrownBy(() -> CorrelationMatrix.constant(1, -2)).hasMessageContaining("from -1 to 1");
        assertThatThrownBy(() -> CorrelationMatrix.constant(1000, 2)).hasMessageNotContaining("size");
    }

    // The first two variables are 1e-8 radians apart, so that the factor has to come from the eigenvalues.
    @Test
    void factorsANearlySingularMatrixWithEigenvaluesOfEverySize() {
        assertFactored(CorrelationMatrix.of(new double[][] {{1, 1, 0.6}, {1, 1, 0.6 + 8e-9}, {0.6, 0.6 + 8e-9, 1}}));
    }

    private static void assertRefused(double[][] rows, String problem) {
        assertThatThrownBy(() -> CorrelationMatrix.of(rows)).hasMessageStartingWith("correlation must " + problem);
    }

    private static void assertFactored(CorrelationMatrix matrix) {
        for (int i = 0; i < matrix.size(); i++) {
            for (int j = 0; j < matrix.size(); j++) {
                double product = 0;
                for (int k = 0; k <= Math.min(i, j); k++) {
                    product += matrix.factor(i, k) * matrix.factor(j, k);
                }
                assertThat(product).isCloseTo(matrix.get(i, j), within(1e-9));
            }
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
