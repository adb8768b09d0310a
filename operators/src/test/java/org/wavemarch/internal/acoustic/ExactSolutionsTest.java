package org.wavemarch.internal.acoustic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wavemarch.internal.acoustic.Runs.UNIT_MEDIUM;
import static org.wavemarch.internal.acoustic.Runs.error;
import static org.wavemarch.internal.acoustic.Runs.relaxed;
import static org.wavemarch.internal.acoustic.Runs.run;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.stream.Reading;

/** Coarse meshes against closed forms. On the sphere most of the error is that its 320 triangles lie inside it. */
class ExactSolutionsTest {
    private static final String SPHERE = "'mesh': {'shape': 'sphere', 'radius': 1, 'refine': 2}";
    private static final String CUBE = "'mesh': {'shape': 'box', 'size': [1, 1, 1], 'maxEdge': 0.3}";
    private static final String DUCT =
            "'mesh': {'shape': 'box', 'size': [2, 0.4, 0.4], 'maxEdge': 0.2}, 'domain': 'interior'";
    private static final String TIME = "'time': {'step': 0.4, 'end': 14}";
    private static final String PULSE = "exp(-(t - 5)^2/2)";

    private static double pulse(double t) {
        return Math.exp(-(t - 5) * (t - 5) / 2);
    }

    private static DoubleUnaryOperator fromPoint(Vec3 source, Vec3 probe) {
        return t -> pulse(t - probe.distance(source)) / probe.distance(source);
    }

    /** The pressure p and the flux q of a source at (0.1, 0, height), as formulas with a suffix. */
    private static String source(String suffix, double height) {
        return ("'r#': 'sqrt((x - 0.1)^2 + y^2 + (z - H)^2)', 'p#': 'exp(-(t - r# - 5)^2/2)/r#',"
                        + "'q#': '((x - 0.1)*nx + y*ny + (z - H)*nz)/r# * (t - r# - 5 - 1/r#) * p#'")
                .replace("#", suffix)
                .replace("H", "(" + height + ")");
    }

    @ParameterizedTest
    @CsvSource({"radau3, 0.5, 0.035", "radau2, 0.3, 0.035", "bdf2, 0.1, 0.04", "bdf1, 0.05, 0.06"})
    void aSphereRadiates(String scheme, double step, double bar) {
        List<Reading> readings = run(
                SPHERE,
                UNIT_MEDIUM,
                "'time': {'end': 14, 'step': " + step + ", 'scheme': '" + scheme + "'}",
                "'boundary': [{'on': '*', 'acceleration': '" + PULSE + "'}], 'probes': {'p': [3, 0, 0]}");
        assertThat(error(readings, "p", t -> relaxed(ExactSolutionsTest::pulse, 1, t - 2) / 3))
                .isLessThan(bar);
    }

    /** With p = f(t - r + 1)/r, the wall's condition is (1 + Y) f' + f = v'. */
    @ParameterizedTest
    @ValueSource(doubles = {2, 0.1})
    void aMovingSphereAbsorbs(double impedance) {
        List<Reading> readings = run(
                SPHERE,
                UNIT_MEDIUM,
                TIME,
                "'boundary': [{'on': '*', 'velocity': '" + PULSE + "', 'impedance': " + impedance + "}]",
                "'probes': {'p': [3, 0, 0]}");
        double rate = 1 / (1 + 1 / impedance);
        assertThat(error(readings, "p", t -> rate * relaxed(u -> (5 - u) * pulse(u), rate, t - 2) / 3))
                .isLessThan(0.03);
    }

    /** A tone at the sphere's first inner resonance, where the plain equations fail. */
    @Test
    void theInsideDoesNotRing() {
        List<Reading> readings = run(
                SPHERE,
                UNIT_MEDIUM,
                "'time': {'step': 0.25, 'end': 60}",
                "'boundary': [{'on': '*', 'acceleration': 'sin(pi*t)*tanh(t/4)^4'}], 'probes': {'p': [3, 0, 0]}");
        double squares = readings.stream()
                .skip(200)
                .mapToDouble(r -> Math.pow(r.value(0), 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(2 * squares)).isCloseTo(1 / (3 * Math.hypot(1, Math.PI)), withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'on': '*', 'flux': 'q'}",
                "{'on': '*', 'pressure': 'p'}",
                "{'on': '*', 'flux': 'q'}, {'on': ['xmax', 'zmin'], 'pressure': 'p'}"
            })
    void aCubeReproducesTheSourceInsideIt(String conditions) {
        List<Reading> readings = run(
                CUBE,
                UNIT_MEDIUM,
                TIME,
                "'let': {" + source("", 0) + "}",
                "'boundary': [" + conditions + "]",
                "'probes': {'far': [40, 3, 1], 'near': [1, 1, 0], 'on': [0.13, 0.5, 0.07], 'hair': [0.13, 0.5001, 0.07]}");
        Vec3 source = new Vec3(0.1, 0, 0);
        assertThat(error(readings, "near", fromPoint(source, new Vec3(1, 1, 0))))
                .isLessThan(0.005);
        assertThat(error(readings, "on", fromPoint(source, new Vec3(0.13, 0.5, 0.07))))
                .isLessThan(0.03);
        assertThat(error(readings, "hair", fromPoint(source, new Vec3(0.13, 0.5001, 0.07))))
                .isLessThan(0.03);
        assertThat(readings).as("sound cannot have come 39 m").allMatch(reading -> reading.value("far") == 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, -0.8})
    void theGroundMirrors(double ground) {
        List<Reading> readings = run(
                CUBE,
                UNIT_MEDIUM,
                "'time': {'step': 0.4, 'end': 40}",
                "'ground': {'z': " + ground + "}",
                "'let': {" + source("1", 0) + "," + source("2", 2 * ground) + "}",
                "'boundary': [{'on': '*', 'flux': 'q1 + q2'}], 'probes': {'p': [20, 1, 9]}");
        Vec3 probe = new Vec3(20, 1, 9);
        DoubleUnaryOperator direct = fromPoint(new Vec3(0.1, 0, 0), probe);
        DoubleUnaryOperator reflected = fromPoint(new Vec3(0.1, 0, 2 * ground), probe);
        assertThat(error(readings, "p", t -> direct.applyAsDouble(t) + reflected.applyAsDouble(t)))
                .isLessThan(0.005);
    }

    /** A wall that is given just what the wave would have there leaves the wave alone. A rigid one does not. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "{'plane': [2, 0, 0], 'through': [-30, 0, 0], 'signal': '#'}; 'flux': 'nx*(t - x - 35)*exp(-(t - x - 35)^2/2)'; 30.7; 1",
                "{'plane': [2, 0, 0], 'through': [-30, 0, 0], 'signal': '#'}; 'pressure': 'exp(-(t - x - 35)^2/2)'; 30.7; 1",
                "{'point': [0.1, 0, 2], 'signal': '#'}; 'flux': 'q'; 2.08806; 0.478913"
            })
    void anIncidentWavePassesAMatchedWall(String wave, String condition, double delay, double amplitude) {
        String common = String.join(
                ",",
                CUBE,
                UNIT_MEDIUM,
                "'time': {'step': 0.4, 'end': 42}",
                "'let': {" + source("", 2) + "}",
                "'sources': [" + wave.replace("#", PULSE) + "], 'probes': {'p': [0.7, 0, 0]}");
        DoubleUnaryOperator exact = t -> amplitude * pulse(t - delay);
        assertThat(error(run(common, "'boundary': [{'on': '*', " + condition + "}]"), "p", exact))
                .isLessThan(0.005);
        assertThat(error(run(common), "p", exact)).isGreaterThan(0.03);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "'velocity': '-#'; 'impedance': 3; 0.5",
                "'acceleration': '(t - 5)*#'; 'impedance': 1; 0",
                "'velocity': '-#'; 'impedance': 0.2; -0.666667",
                "'velocity': '-#'; 'pressure': 0; -1"
            })
    void aDuctEchoes(String piston, String outlet, double reflection) {
        List<Reading> readings = run(
                DUCT,
                UNIT_MEDIUM,
                "'time': {'step': 0.4, 'end': 24}",
                "'boundary': [{'on': 'xmin', " + piston.replace("#", PULSE) + "}, {'on': 'xmax', " + outlet + "}]",
                "'probes': {'p': [-0.5, 0.05, 0]}");
        DoubleUnaryOperator exact = t -> {
            double sum = 0;
            for (int echo = 0; echo < 8; echo++) {
                sum += Math.pow(reflection, echo)
                        * (pulse(t - 4 * echo - 0.5) + reflection * pulse(t - 4 * echo - 3.5));
            }
            return sum;
        };
        assertThat(error(readings, "p", exact)).isLessThan(0.025);
    }

    /** A steady flow through the outlet keeps a steady pressure, Z v. */
    @Test
    void aSealedDuctHoldsItsPressure() {
        List<Reading> readings = run(
                DUCT,
                UNIT_MEDIUM,
                "'time': {'step': 1, 'end': 3000}",
                "'boundary': [{'on': 'xmin', 'velocity': '-tanh(t/9)^4'}, {'on': 'xmax', 'impedance': 3}]",
                "'probes': {'p': [0, 0, 0]}");
        assertThat(readings.get(2999).value(0)).isCloseTo(3, withinPercentage(0.1));
    }

    /** Summed over the room, p'' V = 4 pi v - Y A p', so a pulse leaves a steady flow with p = 4 pi (its area)/(Y A). */
    @Test
    void aSourceFillsASealedRoom() {
        List<Reading> readings = run(
                CUBE,
                UNIT_MEDIUM,
                "'domain': 'interior', 'time': {'step': 0.5, 'end': 60}",
                "'boundary': [{'on': '*', 'impedance': 10}], 'probes': {'p': [0.2, 0.3, 0]}",
                "'sources': [{'point': [0, 0, 0.1], 'signal': '" + PULSE + "'}]");
        assertThat(readings.get(119).value(0))
                .isCloseTo(4 * Math.PI * Math.sqrt(2 * Math.PI) / 0.6, withinPercentage(0.5));
    }

    /** The steady fields on a disc's axis. The edge singularities make both converge slowly. */
    @ParameterizedTest
    @CsvSource({"pressure, 0.704833, 2", "flux, -0.284203, 8"})
    void aDiscSettles(String condition, double expected, double percent) {
        List<Reading> readings = run(
                "'mesh': {'shape': 'disc', 'radius': 1, 'maxEdge': 0.2}",
                UNIT_MEDIUM,
                "'time': {'step': 0.5, 'end': 30}, 'probes': {'p': [0, 0, 0.5]}",
                "'boundary': [{'on': '*', '" + condition + "': 'tanh(t/3)^4'}]");
        assertThat(readings.get(59).value(0)).isCloseTo(expected, withinPercentage(percent));
    }

    /** Until the rim is heard, a screen is an endless wall: it reflects (Z - 1)/(Z + 1), and passes nothing. */
    @Test
    void aScreenAbsorbs() {
        List<Reading> readings = run(
                "'mesh': {'shape': 'disc', 'radius': 7, 'maxEdge': 1.4}",
                UNIT_MEDIUM,
                "'time': {'step': 0.4, 'end': 7.6}, 'probes': {'front': [0, 0, 0.3], 'behind': [0, 0, -0.3]}",
                "'boundary': [{'on': '*', 'impedance': 3}]",
                "'sources': [{'plane': [0, 0, -1], 'through': [0, 0, 0.4], 'signal': '" + PULSE + "'}]");
        assertThat(error(readings, "front", t -> pulse(t - 0.1) + 0.5 * pulse(t - 0.7)))
                .isLessThan(0.01);
        assertThat(readings).allMatch(reading -> Math.abs(reading.value("behind")) < 0.01);
    }

    @ParameterizedTest
    @CsvSource({"0.001, 1480, 1000", "1000, 343, 1.2"})
    void theScaleDoesNotMatter(double radius, double speed, double density) {
        double unit = radius / speed;
        List<Reading> readings = run(
                "'mesh': {'shape': 'sphere', 'refine': 2, 'radius': " + radius + "}",
                "'medium': {'speed': " + speed + ", 'density': " + density + "}",
                "'time': {'step': " + 0.5 * unit + ", 'end': " + 14 * unit + "}",
                "'boundary': [{'on': '*', 'acceleration': 'exp(-(t/" + unit + " - 5)^2/2)'}]",
                "'probes': {'p': [" + 3 * radius + ", 0, 0]}");
        assertThat(error(
                        readings, "p", t -> density * radius * relaxed(ExactSolutionsTest::pulse, 1, t / unit - 2) / 3))
                .isLessThan(0.035);
    }
}
