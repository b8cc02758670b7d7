package dev.rbc.horbc.deviations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rbc.distribution.EmpiricalDistribution;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;

class ClaimGridTest {
    /** Where Bernstein's bound on the tail, {@code exp(-t^2 / (2 (variance + bound t / 3)))}, falls to exp(-28). */
    private static double bernstein(double variance, double bound) {
        return new BrentSolver(1e-12).solve(200, t -> t * t / (2 * (variance + bound * t / 3)) - 28, 1, 1e4);
    }

    // Above the least claim, the mean is (pi + 4) / 4. The grid allows for 0.01% more variance and 2% more width.
    @Test
    void coversBernsteinsWindow() {
        double mean = (Math.PI + 4) / 4;
        double variance = 1000 * ((Math.PI * Math.PI + 16) / 4 - mean * mean) * 1.0001;
        double below = bernstein(variance, mean);
        double step = 1.02 * (below + bernstein(variance, 4 - mean)) / 65_536;

        ClaimGrid grid = ClaimGrid.choose(EmpiricalDistribution.ofSample(7, 7, 7 + Math.PI, 11), 1000);

        assertThat(grid.points()).isEqualTo(65_536);
        assertThat(grid.step()).isCloseTo(step, within(1e-12));
        assertThat(grid.first()).isEqualTo((long) ((1000 * mean - below) / step));
    }

    // Three lives have four totals and four have five. For 10,000, Bernstein's window is 5,000 give or take 378.9.
    @Test
    void takesTheLeastPowerOfTwoThatHoldsEveryTotal() {
        var claims = EmpiricalDistribution.ofSample(2, 5);

        assertThat(ClaimGrid.choose(claims, 3)).isEqualTo(new ClaimGrid(3, 0, 4));
        assertThat(ClaimGrid.choose(claims, 4)).isEqualTo(new ClaimGrid(3, 0, 8));
        assertThat(ClaimGrid.choose(claims, 10_000)).isEqualTo(new ClaimGrid(3, 4621, 1024));
    }

    // As doubles, these differences are not whole cents.
    @Test
    void findsALatticeThroughRounding() {
        assertThat(ClaimGrid.choose(EmpiricalDistribution.ofSample(0.1, 0.3, 0.7), 2)
                        .step())
                .isEqualTo(0.2);
        assertThat(ClaimGrid.choose(EmpiricalDistribution.ofSample(0.1, 70_000.3, 210_000.7), 2)
                        .step())
                .isEqualTo(70_000.2);
    }

    // The window is about 150,000 wide, and a claim of pi needs steps of 0.04 or so.
    @Test
    void refinesAsFarAsTheLargestGrid() {
        var claims = EmpiricalDistribution.of(new double[] {0, Math.PI, 8000}, new double[] {0.5, 0.5, 1e-12});

        assertThat(ClaimGrid.choose(claims, 100).points()).isEqualTo(1 << 22);
    }

    // By hand: 12.5 is a quarter of the way from the second point to the third, and 18 wraps round to the first.
    @Test
    void splitsAClaimSoThatItsMeanIsKept() {
        assertThat(new ClaimGrid(2, 0, 4).spread(EmpiricalDistribution.ofSample(10, 12.5, 12.5, 18)))
                .containsExactly(0.5, 0.375, 0.125, 0);
    }

    // Nearly every life has the largest claim, and splitting it can take a total above lives times that claim.
    @Test
    void leavesRoomAboveTheLargestTotal() {
        var claims = EmpiricalDistribution.of(new double[] {0, Math.PI, 4}, new double[] {1e-5, 1e-5, 1 - 2e-5});

        ClaimGrid grid = ClaimGrid.choose(claims, 1_000_000);

        assertThat((grid.first() + grid.points() - 1) * grid.step()).isGreaterThan(4e6);
    }
}
