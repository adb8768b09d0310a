package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wavemarch.examples.ScenariosTest.peak;
import static org.wavemarch.examples.ScenariosTest.run;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.monitor.Monitor;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Reading;
import reactor.core.publisher.Flux;

/** Runs each example of a solid, and holds it against what the physics says without a mesh. */
class SolidScenariosTest {
    private static Monitor monitor(String name) {
        return Scenario.load(Path.of("scenarios", name)).monitor();
    }

    @Tag("slow")
    @Test
    void theRodCarriesTheBlowToItsClamp() {
        List<Reading> readings = run("rod.json");
        double impedance = Math.sqrt(210e9 * 7850);
        double impulse = 1e6 * 6e-5 * Math.sqrt(Math.PI);
        assertThat(peak(readings, "tip.x", 0, 5e-4)).isCloseTo(impulse / impedance, withinPercentage(5));
        assertThat(peak(readings, "middle.x", 0, 3.6e-4)).isCloseTo(1e6 / impedance, withinPercentage(5));
        assertThat(peak(readings, "clamp.x", 0, 2e-4)).isLessThan(2e4);
        assertThat(peak(readings, "clamp.x", 0, 6e-4)).isCloseTo(2e6, withinPercentage(15));
    }

    @Tag("slow")
    @Test
    void theBlastRadiatesAsASphericalCavityDoes() {
        List<Reading> readings = run("blast.json");
        double exact = blastVelocity(10);
        assertThat(peak(readings, "geophone.x", 0, 1.6e-3)).isLessThan(0.01 * exact);
        Reading levels = Flux.fromIterable(readings)
                .transform(monitor("blast.json").levels())
                .blockLast();
        assertThat(levels.value("PPV")).isCloseTo(exact, withinPercentage(8));
    }

    /** The peak radial velocity. The displacement is f'/(c r) + f/r², where f is a damped oscillator that the pressure drives. */
    private static double blastVelocity(double r) {
        double c = 5000;
        double stiffness = 4 * 2900.0 * 2900;
        double dt = 1e-8;
        double f = 0;
        double rate = 0;
        double peak = 0;
        for (int n = 0; n < 500_000; n++) {
            double u = n * dt / 1e-3;
            double acceleration = 1e7 * u * u * Math.exp(2 - 2 * u) / 2650 - stiffness * (rate / c + f);
            peak = Math.max(peak, Math.abs(acceleration / (c * r) + rate / (r * r)));
            rate += dt * acceleration;
            f += dt * rate;
        }
        return peak;
    }

    @Tag("slow")
    @Test
    void theFoundationRaisesItsAlarmOnlyAfterTheFault() {
        List<Reading> readings = run("foundation.json");
        List<Reading> events = Flux.fromIterable(readings)
                .transform(monitor("foundation.json").events())
                .collectList()
                .block();
        assertThat(events).singleElement().satisfies(event -> {
            assertThat(event.value("vibration")).isEqualTo(1);
            assertThat(event.time().seconds()).isCloseTo(1.2, within(0.01));
        });
        // The foundation is small beside a wavelength, so it sinks about as under a static load on a circle of its
        // area.
        double settlement = 2e4 * Math.sqrt(5.8 / Math.PI) * (1 - 0.25) / (1.1 * 1800 * 200 * 200);
        assertThat(peak(readings, "foundation.z", 1.5, 2)).isCloseTo(settlement, withinPercentage(20));
    }
}
