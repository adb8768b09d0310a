package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.examples.papers.CrackPapers;
import org.wavemarch.examples.papers.Figure;
import org.wavemarch.stream.Reading;

/** The examples of 2D solids against exact answers, and the cheaper figures of their paper. */
@Tag("slow")
class CrackScenariosTest {
    private static double jerk(double seconds) {
        return 1e-3 * Math.pow(Math.sin(Math.PI * Math.max(0, Math.min(1, seconds / 8e-4))), 2);
    }

    @Test
    void theAnchorSendsOutAPlaneWaveUntilItsCornersAreFelt() {
        for (Reading reading : ScenariosTest.run("anchor.json")) {
            double t = reading.time().seconds();
            assertThat(reading.value("face.x")).isCloseTo(jerk(t), within(5e-6));
            if (t < 4.1e-4) {
                assertThat(reading.value("front.x")).isCloseTo(jerk(t - 0.5 / 5000), within(5e-6));
            }
        }
    }

    @Test
    void theFractureSettlesToItsStaticOpening() {
        List<Reading> readings = ScenariosTest.run("fracture.json");
        Reading last = readings.get(readings.size() - 1);
        double squares = Math.pow(5000.0 / 2900, 2);
        double exact = 5e6 * 5 * squares / (2 * squares - 2) / (2650.0 * 2900 * 2900);
        assertThat(0.8 * last.value("face.y") - 0.6 * last.value("face.x")).isCloseTo(exact, withinPercentage(0.3));
    }

    @Test
    void theEnergiesAndTheStaticLimitsAreThePapers() {
        assertThat(CrackPapers.hVersion(3)).allMatch(Figure::holds);
        assertThat(CrackPapers.higherDegrees()).allMatch(Figure::holds);
        assertThat(CrackPapers.tractions()).allMatch(Figure::holds);
    }
}
