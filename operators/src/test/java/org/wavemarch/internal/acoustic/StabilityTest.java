package org.wavemarch.internal.acoustic;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavemarch.stream.Model;

/** Every formulation must fall silent after noise with an offset. Coarse meshes are the harder test. */
class StabilityTest {
    private static final double EDGE = 0.55;
    private static final String BOX = "'shape': 'box', 'size': [2#, 1.4#, 1#], 'maxEdge': 0.75#";
    private static final String PLATE = "'shape': 'box', 'size': [2#, 1.4#, 0.05#], 'maxEdge': 0.75#";
    private static final String DISC = "'shape': 'disc', 'radius': 1#, 'maxEdge': 0.55#";
    private static final String OUTSIDE = "'probes': {'p': [0.3#, 0.2#, 2#]}";
    private static final String INSIDE = "'domain': 'interior', 'probes': {'p': [0.3#, 0.2#, 0.1#]}";

    /** In the texts, # scales a length, @ is the drive, and 2Z is twice the medium's impedance. */
    enum Scene {
        RIGID_PLATE(PLATE, "{'on': '*', 'flux': @}", OUTSIDE),
        SOFT_BOX(BOX, "{'on': '*', 'pressure': @}", OUTSIDE),
        ABSORBING_BOX(BOX, "{'on': '*', 'velocity': @, 'impedance': 2Z}, {'on': 'xmax', 'impedance': 0.2Z}", OUTSIDE),
        MIXED_BOX(
                BOX,
                "{'on': '*', 'flux': @}, {'on': {'where': 'x'}, 'pressure': 0}, {'on': 'zmax', 'impedance': 2Z}",
                OUTSIDE),
        BOX_ON_GROUND(BOX, "{'on': '*', 'acceleration': @}", "'ground': {'z': -0.5#}, " + OUTSIDE),
        RIGID_SCREEN(DISC, "{'on': '*', 'flux': @}", OUTSIDE),
        SOFT_SCREEN(DISC, "{'on': '*', 'pressure': @}", OUTSIDE),
        MIXED_SCREEN(
                DISC, "{'on': '*', 'velocity': @, 'impedance': 2Z}, {'on': {'where': 'x'}, 'pressure': 0}", OUTSIDE),
        SEALED_ROOM(BOX, "{'on': '*', 'velocity': @, 'impedance': 20Z}", INSIDE),
        OPEN_ROOM(BOX, "{'on': '*', 'velocity': @, 'impedance': 9Z}, {'on': 'xmax', 'pressure': 0}", INSIDE);

        private final String json;

        Scene(String mesh, String boundary, String rest) {
            json = "'mesh': {" + mesh + "}, 'boundary': [" + boundary + "], " + rest;
        }

        /** The medium's impedance is a power of ten too, so that both scales can be written as exponents. */
        Model model(String scheme, double edgesPerStep, int lengthPower, double speed, int impedancePower) {
            double length = Math.pow(10, lengthPower);
            return Runs.model(
                    json.replace("@", "{'channel': 'a', 'shape': '1 + x/1# + sin((9*x + 7*y)/1#)'}")
                            .replace("#", "e" + lengthPower)
                            .replace("Z", "e" + impedancePower),
                    "'medium': {'speed': " + speed + ", 'density': " + Math.pow(10, impedancePower) / speed + "}",
                    "'time': {'scheme': '" + scheme + "', 'step': " + edgesPerStep * EDGE * length / speed + "}");
        }
    }

    static Stream<Arguments> everySchemeAndStep() {
        return Stream.of(Scene.values())
                .flatMap(scene -> Stream.of("bdf1", "bdf2", "radau2", "radau3")
                        .flatMap(scheme ->
                                Stream.of(0.3, 1.0, 3.0, 10.0).map(step -> Arguments.of(scene, scheme, step))));
    }

    @ParameterizedTest
    @EnumSource
    void aMillimetreInWaterWithShortSteps(Scene scene) {
        assertThat(Runs.remainder(scene.model("radau3", 0.3, -3, 1480, 6), 300, 2000))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @EnumSource
    void aKilometreInAirWithLongSteps(Scene scene) {
        assertThat(Runs.remainder(scene.model("radau3", 10, 3, 343, 3), 300, 300))
                .isLessThan(1e-6);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("everySchemeAndStep")
    void allDecay(Scene scene, String scheme, double edgesPerStep) {
        assertThat(Runs.remainder(scene.model(scheme, edgesPerStep, 0, 1, 0), 20_000, 5000))
                .isLessThan(1e-6);
    }

    @Tag("slow")
    @Test
    void aMillionStepsLeaveTheHeapFlat() {
        Model model = Runs.model(
                "'mesh': {'shape': 'sphere', 'radius': 1, 'refine': 1}",
                Runs.UNIT_MEDIUM,
                "'time': {'step': 0.8}",
                "'boundary': [{'on': '*', 'acceleration': {'channel': 'a', 'shape': '1 + x'}}], 'probes': {'p': [2, 0, 0]}");
        List<Long> heaps = new ArrayList<>();
        double[] peaks = new double[2];
        Runs.noiseThenSilence(model, 1_000_000, 200)
                .transform(model.readings())
                .index((step, reading) -> {
                    if (step % 200_000 == 100_000) {
                        System.gc();
                        heaps.add(ManagementFactory.getMemoryMXBean()
                                .getHeapMemoryUsage()
                                .getUsed());
                    }
                    int part = step < 1_000_100 ? 0 : 1;
                    peaks[part] = Math.max(peaks[part], Math.abs(reading.value(0)));
                    return step;
                })
                .blockLast();
        assertThat(heaps.get(4) - heaps.get(0))
                .as("bytes gained in 800,000 steps")
                .isLessThan(500_000);
        assertThat(peaks[1] / peaks[0]).isLessThan(1e-6);
    }
}
