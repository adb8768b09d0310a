package org.wavemarch.internal.cq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.stream.Scheme;

/** The cut-off of Hackbusch, Kress and Sauter. The figures come from their Hermite form, in a separate program. */
class CutOffTest {
    private static final TimeRule BDF2 = TimeRule.of(Scheme.BDF2);

    private static Weights delay(Contour contour, double steps) {
        return contour.weights(s -> s.multiply(-steps).exp());
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 0.22313016", "2, 1, 0.33469524", "10, 10, 0.19108826", "100, 100, 0.08242843"})
    void weightsHaveTheirValuesAndAddUpToOne(int lag, double distance, double expected) {
        Weights weights = delay(new Contour(BDF2, 256), distance);
        assertThat(weights.at(lag, 0, 0)).isCloseTo(expected, within(1e-8));
        assertThat(Arrays.stream(weights.values()).sum()).isCloseTo(1, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-8})
    void theCutDropsOnlySmallWeightsAndLiesWithinThePublishedWindow(double tolerance) {
        Contour contour = new Contour(BDF2, 512);
        double log = -Math.log(tolerance);
        for (double distance = 0.1; distance < 350; distance *= 1.3) {
            Weights cut = delay(contour, distance).cut(tolerance);
            double before = 0;
            double exact = Math.exp(-1.5 * distance);
            for (int lag = 0; lag < 512; lag++) {
                boolean kept = lag >= cut.firstLag() && lag < cut.endLag();
                assertThat(cut.at(lag, 0, 0)).isCloseTo(exact, within(kept ? 1e-11 : tolerance));
                if (lag == cut.firstLag() || lag == cut.endLag() - 1) {
                    assertThat(Math.abs(exact)).isGreaterThan(tolerance);
                }
                if (kept) {
                    assertThat(Math.abs(distance - lag)).isLessThan(lag == 0 ? 2 * log / 3 : 3 * Math.sqrt(lag) * log);
                }
                double next = distance / (lag + 1) * (2 * exact - before);
                before = exact;
                exact = next;
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"40, 3.94e-2", "80, 1.24e-2", "160, 3.02e-3", "320, 7.49e-4"})
    void theSphereHasTheReferenceErrorAndTheCutHardlyChangesIt(int steps, double expected) {
        Sphere whole = Sphere.solve(steps, 0);
        assertThat(whole.error()).isCloseTo(expected, withinPercentage(2));
        assertThat(Sphere.solve(steps, 1e-6).density()).containsExactly(whole.density(), within(1e-5));
    }

    @Test
    void theOrderIsTwoAndTheKeptShareFallsLikeARoot() {
        Sphere coarse = Sphere.solve(80, 1e-6);
        Sphere fine = Sphere.solve(320, 1e-6);
        assertThat(Math.log(coarse.error() / fine.error()) / Math.log(4)).isCloseTo(2, within(0.05));
        assertThat(fine.kept()).isCloseTo(0.30, within(0.01));
        assertThat(Math.log(fine.kept() / coarse.kept()) / Math.log(4)).isCloseTo(-0.5, within(0.1));
    }

    /** The single layer on the unit sphere up to t = 4, for data that are constant in space. */
    private record Sphere(double[] density, double error, double kept) {
        static Sphere solve(int steps, double tolerance) {
            double step = 4.0 / steps;
            Contour contour = new Contour(BDF2, steps + 1);
            GaussIntegrator gauss = new GaussIntegratorFactory().legendre(4, 0, 1);
            double[] matrices = new double[steps + 1];
            double kept = 0;
            for (int cell = 0; cell < steps / 2; cell++) {
                for (int point = 0; point < gauss.getNumberOfPoints(); point++) {
                    double distance = cell + gauss.getPoint(point);
                    double measure = gauss.getWeight(point) * step / 2;
                    Weights weights = delay(contour, distance).cut(tolerance);
                    for (int lag = weights.firstLag(); lag < weights.endLag(); lag++) {
                        matrices[lag] += measure * weights.at(lag, 0, 0);
                        kept += measure * distance * step / (steps + 1); // Pairs of points have the density d / 2.
                    }
                }
            }
            double[] density = new double[steps + 1];
            double error = 0;
            for (int n = 1; n <= steps; n++) {
                double t = n * step;
                double rest = Math.pow(t, 6) * Math.exp(-3 * t);
                for (int j = 0; j < n; j++) {
                    rest -= matrices[n - j] * density[j];
                }
                density[n] = rest / matrices[0];
                error = Math.max(error, Math.abs(density[n] - 2 * slope(t) - 2 * slope(t - 2)));
            }
            return new Sphere(density, error, kept);
        }

        private static double slope(double t) {
            return t <= 0 ? 0 : (6 - 3 * t) * Math.pow(t, 5) * Math.exp(-3 * t);
        }
    }
}
