package org.wavemarch.internal.stationary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wavemarch.internal.stationary.Solves.CIRCLE;
import static org.wavemarch.internal.stationary.Solves.KITE;
import static org.wavemarch.internal.stationary.Solves.amplitude;
import static org.wavemarch.internal.stationary.Solves.load;
import static org.wavemarch.internal.stationary.Solves.once;
import static org.wavemarch.internal.stationary.Solves.run;
import static org.wavemarch.internal.stationary.Solves.tone;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.internal.bessel.Bessel;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;

class TonesTest {
    private static final String INSIDE = "'domain': 'interior',";
    private static final String SOFT = "'boundary': [{'on': '*', 'pressure': 0}],";

    @Test
    void aPlaneWaveFillsAKiteUpToItsWall() {
        requirePlaneWave(3);
    }

    @Test
    @Tag("slow")
    void aKiteMayBeManyWavelengthsAcross() {
        requirePlaneWave(41);
    }

    private static void requirePlaneWave(double wavenumber) {
        Scenario scenario =
                load(KITE + INSIDE + tone(wavenumber) + "'let': {'a': '" + wavenumber + "*(0.6*x + 0.8*y)'},"
                        + "'boundary': [{'on': '*', 'pressure': {'re': 'cos(a)', 'im': 'sin(a)'}}],"
                        + "'probes': {'deep': [0.1, 0.3], 'near': [0.9999, 0], 'wall': [1, 0]}");
        Reading reading = run(scenario).get(0);
        ScenarioDetails.of(scenario).probePoints().forEach((name, at) -> {
            Complex exact = new Complex(0, wavenumber * (0.6 * at.get(0) + 0.8 * at.get(1))).exp();
            assertThat(amplitude(reading, name).subtract(exact).norm()).as(name).isLessThan(1e-6);
        });
    }

    @Test
    void aLineSourceInASoftCircleMatchesItsSeries() {
        Reading reading = once(CIRCLE + INSIDE + tone(2.404) + SOFT
                + "'sources': [{'point': [0, 0], 'signal': {'im': 2}}], 'probes': {'p': [0, 0.5]}");
        double field = Bessel.y(0, 1.202) - Bessel.y(0, 2.404) / Bessel.j(0, 2.404) * Bessel.j(0, 1.202);
        assertThat(amplitude(reading, "p")
                        .divide(new Complex(0, -2 * Math.PI * field))
                        .subtract(1)
                        .norm())
                .isLessThan(1e-6);
    }

    @Test
    @Tag("slow")
    void aJumpBetweenTwoConditionsMatchesItsSeries() {
        Reading reading = once(
                CIRCLE + INSIDE + tone(2)
                        + "'boundary': [{'on': '*', 'pressure': -1}, {'on': {'where': 'y'}, 'pressure': 1}], 'probes': {'p': [0, 0.5]}");
        double exact = 0;
        for (int m = 1; m < 40; m += 2) {
            exact += 4 / (Math.PI * m) * Math.sin(m * Math.PI / 2) * Bessel.j(m, 1) / Bessel.j(m, 2);
        }
        assertThat(amplitude(reading, "p").subtract(exact).norm()).isLessThan(1e-6);
    }

    /** The zeros of J0 and of J1, where two modes resonate at once. */
    @ParameterizedTest
    @CsvSource({"2.404825557695773, 2.404826", "2.405, 2.404826", "3.8316, 3.831706"})
    void namesAResonance(double wavenumber, String resonance) {
        assertThatThrownBy(load(CIRCLE + INSIDE + tone(wavenumber) + SOFT + "'probes': {'p': [0, 0]}")::assemble)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("stationary.frequency", "interior resonance", "lies at " + resonance + " Hz");
    }

    /** The reference is from Chebyshev product quadrature. */
    @Test
    void anArcGivesItsFarFieldWithinItsEstimate() {
        Scenario scenario =
                load("'mesh': {'shape': 'curve', 'x': '2*sin(t/2)', 'y': 'sin(t)', 'from': 'pi/4', 'to': '7*pi/4'},"
                        + tone(1) + SOFT + "'sources': [{'angle': {'channel': 'a'}, 'through': [0, 0], 'signal': 1}],"
                        + "'probes': {'ahead': {'far': [2, 0]}, 'down': {'far': [0, -1]}, 'back': {'far': [-1, 0]},"
                        + "'wall': [2, 0], 'tip': [0.76536686473018, 0.70710678118655], 'distant': [1e7, 0]}");
        List<Reading> readings = run(scenario, Sample.of(0, 0), Sample.of(1, 90));
        Reading first = readings.get(0);
        Complex exact = new Complex(-1.168526136634, 0.350507042638);
        assertThat(amplitude(first, "ahead").subtract(exact).norm()).isLessThan(1e-7);
        assertThat(first.value("ahead.error")).isBetween(1e-7, 1e-4);
        assertThat(amplitude(first, "wall").norm()).isLessThan(1e-6);
        assertThat(amplitude(first, "tip").norm()).isLessThan(1e-5);
        Complex wave = new Complex(0, 1e7).exp();
        Complex limit = amplitude(first, "distant").subtract(wave).divide(wave).multiply(Math.sqrt(1e7));
        assertThat(limit.subtract(exact).norm()).isLessThan(1e-5);
        assertThat(amplitude(first, "down")
                        .subtract(amplitude(readings.get(1), "back"))
                        .norm())
                .as("reciprocity")
                .isLessThan(1e-7);
    }

    /** At a low frequency a strip of half-width 1 is a conductor of capacity 1/2, which sees the mean of its data. */
    @Test
    @Tag("slow")
    void theEstimateHoldsForRoughDataOnAnArc() {
        double wavenumber = 1e-5;
        Scenario scenario = load("'mesh': {'shape': 'segment', 'from': [-1, 0], 'to': [1, 0]}," + tone(wavenumber)
                + "'boundary': [{'on': '*', 'pressure': 'sqrt(abs(x))'}], 'probes': {'f': {'far': [0, 1]}}");
        Reading reading = run(scenario.assemble(), new ArrayList<>()).get(0);
        double mean = 0.7627597635018132; // Of sqrt|cos|.
        Complex charge =
                new Complex(-(Math.log(wavenumber / 4) + 0.5772156649015329) / (2 * Math.PI), 0.25).reciprocal();
        Complex exact =
                new Complex(0, Math.PI / 4).exp().multiply(charge).multiply(mean / Math.sqrt(8 * Math.PI * wavenumber));
        assertThat(amplitude(reading, "f").subtract(exact).norm()).isLessThan(reading.value("f.error"));
    }
}
