package org.wavemarch.internal.bessel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BesselTest {
    private static final double BAR = 1e-13;

    @ParameterizedTest
    @ValueSource(strings = {"tiny", "series", "seam", "middle", "large"})
    void matchesTheTableInTheRightHalfPlane(String regime) throws IOException {
        for (double[] row : rows(regime)) {
            int order = (int) row[0];
            Complex z = new Complex(row[1], row[2]);
            Complex k = new Complex(row[3], row[4]);
            Complex i = new Complex(row[5], row[6]);
            assertThat(error(Bessel.scaledK(order, z), k)).as("K%d%s", order, z).isLessThan(order < 2 ? 1e-14 : BAR);
            if (z.norm() < 1000) {
                assertThat(error(Bessel.scaledI(order, z), i))
                        .as("I%d%s", order, z)
                        .isLessThan(BAR);
            }
            if (order < 2 && z.getReal() < 650) {
                double[] out = new double[4];
                BesselK.plain(row[1], row[2], out);
                Complex plain = new Complex(out[2 * order], out[2 * order + 1]);
                assertThat(error(plain.multiply(z.exp()), k))
                        .as("plain K%d%s", order, z)
                        .isLessThan(1e-14);
            }
        }
    }

    @Test
    void matchesTheTableOnTheRealLine() throws IOException {
        for (double[] row : rows("real")) {
            int order = (int) row[0];
            double x = row[1];
            double swing = Math.hypot(row[3], row[4]);
            double sizeOfJ = x < order + 1 ? Math.abs(row[3]) : swing;
            assertThat(Bessel.j(order, x)).as("J%d(%s)", order, x).isCloseTo(row[3], within(BAR * sizeOfJ));
            assertThat(Bessel.y(order, x)).as("Y%d(%s)", order, x).isCloseTo(row[4], within(BAR * swing));
            if (order < 2) {
                double[] out = new double[4];
                Bessel.hankel(x, out);
                assertThat(out[2 * order]).as("J%d(%s)", order, x).isCloseTo(row[3], within(BAR * sizeOfJ));
                assertThat(out[2 * order + 1]).as("Y%d(%s)", order, x).isCloseTo(row[4], within(BAR * swing));
            }
        }
    }

    @Test
    void refusesTheLeftHalfPlane() {
        assertThatIllegalArgumentException().isThrownBy(() -> BesselK.plain(-1, 3, new double[4]));
    }

    private static double error(Complex value, Complex exact) {
        return value.subtract(exact).norm() / exact.norm();
    }

    private static List<double[]> rows(String regime) throws IOException {
        try (InputStream in = Objects.requireNonNull(BesselTest.class.getResourceAsStream("bessel.csv"))) {
            List<double[]> rows = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(regime + ","))
                    .map(line -> Arrays.stream(line.split(",", -1))
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
            assertThat(rows).hasSizeGreaterThan(40);
            return rows;
        }
    }
}
