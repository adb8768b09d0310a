package org.wavemarch.internal.elastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Quadrature;

class SolidIntegralsTest {
    private static final double SPACING = 1.0 / 3;

    /** Tiny triangles lie within the first shell, where floats would cancel; far ones have a long wake. */
    @ParameterizedTest
    @CsvSource({"0.001, 0", "0.001, 4", "0.3, 0", "1, 3", "0.6, 60"})
    void theTwinsAgree(double size, double shift) {
        assertThat(SolidSums.best()).as("the vector twin must run").isNotInstanceOf(ScalarSolidSums.class);
        Vec3 a = new Vec3(0, 0, 0);
        Vec3 b = new Vec3(1, 0.2, 0.1).times(size);
        Vec3 away = new Vec3(0.5, 0.7, -0.4).times(shift * size);
        Facet test = new Facet(0, new Triangle(a, b, new Vec3(0.3, 0.9, -0.2).times(size)), 1);
        Facet source = new Facet(
                1,
                new Triangle(
                        b.plus(away),
                        a.plus(away),
                        new Vec3(0.4, -0.6, 0.7).times(size).plus(away)),
                1);
        for (Trace trace : List.of(Trace.SLOPE, Trace.VALUE, Trace.absorbing(0.4))) {
            for (int part = 0; part < 4; part += 3) {
                float[] expected = entries(new ScalarSolidSums(), trace, test, source, part);
                float peak = 0;
                for (float value : expected) {
                    peak = Math.max(peak, Math.abs(value));
                }
                assertThat(peak).isPositive();
                assertThat(entries(SolidSums.best(), trace, test, source, part))
                        .containsExactly(expected, within(1e-5f * peak));
            }
        }
    }

    private static float[] entries(SolidSums twin, Trace trace, Facet test, Facet source, int part) {
        SolidIntegrals integrals = new SolidIntegrals(0.55, SPACING, twin);
        double distance = test.centre.distance(source.centre);
        integrals.start(trace, test.normal, source.normal, true, distance, test.radius + source.radius, 0);
        new Quadrature(SPACING).overPair(test, source, integrals);
        integrals.finish(test, source);
        int length = (int) (distance / SPACING) + 20;
        float[] entries = new float[27 * length];
        for (int entry = 0; entry < 27; entry++) {
            integrals.addTo(entries, entry * length, entry / 9, entry / 3 % 3, part, entry % 3, 1);
        }
        return entries;
    }
}
