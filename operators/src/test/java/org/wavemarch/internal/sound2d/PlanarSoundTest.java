package org.wavemarch.internal.sound2d;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.internal.bessel.Bessel;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** Every kind of condition, source and curve against an exact solution. */
class PlanarSoundTest {
    private static final String CIRCLE = "'mesh': {'shape': 'circle', 'elements': 64}, ";
    private static final String TIME = "'time': {'step': 0.25, 'end': 12}, ";

    /** The polygon lies inside the circle, by 0.1% of the radius. */
    private static final double WITHIN = 0.01;

    @ParameterizedTest
    @CsvSource({"exterior, acceleration, 0", "exterior, pressure, 0", "interior, velocity, 0.5"})
    void aCircleRadiatesItsModes(String domain, String kind, double admittance) {
        assertThat(modeError(domain, kind, admittance, CIRCLE + TIME)).isLessThan(WITHIN);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "exterior, flux, 0",
        "exterior, velocity, 0",
        "exterior, velocity, 0.5",
        "exterior, acceleration, 8",
        "interior, flux, 0",
        "interior, acceleration, 0",
        "interior, velocity, 0",
        "interior, velocity, 8"
    })
    void soDoesItUnderTheOtherConditions(String domain, String kind, double admittance) {
        assertThat(modeError(domain, kind, admittance, CIRCLE + TIME)).isLessThan(WITHIN);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"bdf1, 0.02, 0.05", "bdf2, 0.04, 0.01", "radau2, 0.2, 0.01"})
    void everySchemeConverges(String scheme, double step, double within) {
        String time = "'time': {'step': " + step + ", 'end': 12, 'scheme': '" + scheme + "'}, ";
        assertThat(modeError("exterior", "velocity", 0, CIRCLE + time)).isLessThan(within);
    }

    /** A room with soft walls rings for ever, so the polygon's higher pitch shows most. */
    @Tag("slow")
    @Test
    void halvingTheElementsQuartersTheError() {
        double coarse = modeError("interior", "pressure", 0, CIRCLE + TIME);
        double fine = modeError("interior", "pressure", 0, CIRCLE.replace("64", "128") + TIME);
        assertThat(fine).isLessThan(WITHIN).isLessThan(coarse / 3.5);
    }

    private static double modeError(String domain, String kind, double admittance, String meshAndTime) {
        boolean inside = domain.equals("interior");
        double radius = inside ? 0.6 : 2;
        List<Reading> readings = Scenes.run(Scenes.of(
                meshAndTime
                        + "'domain': '%s', 'boundary': [{'on': '*', '%s': 'g*(1 + 2*x)'%s}], 'probes': {'p': [%s, 0]}",
                domain,
                kind,
                admittance > 0 ? ", 'impedance': " + 1 / admittance : "",
                radius));
        return Scenes.error(
                readings,
                0,
                Exact.response(
                        s -> {
                            Complex sum = Complex.ZERO;
                            for (int order = 0; order < 2; order++) {
                                Complex onWall = Exact.mode(inside, order, s, 1);
                                Complex flux = Exact.slope(inside, order, s)
                                        .add(onWall.multiply(s).multiply(inside ? admittance : -admittance));
                                Complex given = switch (kind) {
                                    case "pressure" -> onWall;
                                    case "flux" -> flux;
                                    case "acceleration" -> flux.negate();
                                    default -> flux.negate().divide(s);
                                };
                                sum = sum.add(Exact.mode(inside, order, s, radius)
                                        .divide(given)
                                        .multiply(1 + order));
                            }
                            return sum;
                        },
                        12));
    }

    @Test
    void aChannelDrivesALineSourceInASealedRoom() {
        List<Reading> readings = Scenes.run(
                Scenes.of(CIRCLE + TIME + "'domain': 'interior', 'probes': {'p': [-0.3, 0.4]},"
                                + "'sources': [{'point': [0.5, 0], 'signal': {'channel': 'a'}}]")
                        .assemble(),
                Flux.range(0, 49).map(i -> Sample.of(i * 0.25, Exact.pulse(i * 0.25))));
        DoubleUnaryOperator exact =
                Exact.response(s -> Exact.lineSource(false, new double[] {0.5, 0}, new double[] {-0.3, 0.4}, s), 12);
        assertThat(Scenes.error(readings, 0, exact)).isLessThan(WITHIN);
    }

    @Test
    void aMoundOnTheGroundIsHalfOfACircle() {
        List<Reading> readings = Scenes.run(Scenes.of(
                "'mesh': {'shape': 'curve', 'x': 'cos(t)', 'y': 'sin(t)', 'to': 'pi', 'elements': 32}, 'ground': {'y': 0},"
                        + "'time': {'step': 0.25, 'end': 80}, 'sources': [{'point': [-30, 5], 'signal': 'g'}],"
                        + "'probes': {'far': [20, 3], 'wall': [0, 1]}"));
        double[][] probes = {{20, 3}, {0, 1}};
        for (int probe = 0; probe < 2; probe++) {
            double[] at = probes[probe];
            DoubleUnaryOperator exact = Exact.response(
                    s -> Exact.lineSource(false, new double[] {-30, 5}, at, s)
                            .add(Exact.lineSource(false, new double[] {-30, -5}, at, s)),
                    80);
            assertThat(Scenes.error(readings, probe, exact)).isLessThan(WITHIN);
        }
    }

    @Tag("slow")
    @Test
    void aPipePumpsUpTheTunnelAroundIt() {
        List<Reading> readings = Scenes.run(
                Scenes.of(
                        "'mesh': [{'shape': 'circle', 'radius': 2, 'elements': 96}, {'shape': 'circle', 'group': 'pipe', 'elements': 64}],"
                                + TIME
                                + "'domain': 'interior', 'boundary': [{'on': 'pipe', 'velocity': 'g'}], 'probes': {'p': [1.5, 0]}"));
        DoubleUnaryOperator exact = Exact.response(
                s -> {
                    Complex echo = Bessel.k(1, s.multiply(2)).divide(Bessel.i(1, s.multiply(2)));
                    return Bessel.k(0, s.multiply(1.5))
                            .add(echo.multiply(Bessel.i(0, s.multiply(1.5))))
                            .divide(Bessel.k(1, s).subtract(echo.multiply(Bessel.i(1, s))));
                },
                12);
        assertThat(Scenes.error(readings, 0, exact)).isLessThan(WITHIN);
    }

    /** Long after a pulse of flux, only its total matters. */
    @Tag("slow")
    @Test
    void theTailOfAPulseFallsAsOneOverTime() {
        List<Reading> readings = Scenes.run(
                Scenes.of(
                        "'mesh': {'shape': 'circle', 'elements': 32},"
                                + "'time': {'step': 0.5, 'end': 5000}, 'boundary': [{'on': '*', 'flux': '-g'}], 'probes': {'p': [2, 0]}"));
        double perimeter = 64 * Math.sin(Math.PI / 32);
        double total = 0.5 * Math.sqrt(2 * Math.PI) * perimeter;
        assertThat(Scenes.error(readings.subList(2000, readings.size()), 0, t -> total / (2 * Math.PI * (t - 3))))
                .isLessThan(1e-3);
    }

    @Tag("slow")
    @Test
    void aMixtureOfConditionsGivesTheFieldThatMadeItsData() {
        String wave = "exp(-0.5*((t - 4 - 0.6*x - 0.8*y)/0.5)^2)";
        List<Reading> readings = Scenes.run(Scenes.of(
                "'mesh': {'shape': 'polygon', 'points': [[-1, -1], [1, -1], [1, 0], [0, 0], [0, 1], [-1, 1]], 'maxEdge': 0.08},"
                        + TIME + "'domain': 'interior', 'probes': {'p': [-0.4, -0.2]}, 'boundary': ["
                        + "{'on': '*', 'velocity': '(0.6*nx + 0.8*ny)*%1$s'}, {'on': ['side1', 'side4'], 'pressure': '%1$s'}]",
                wave));
        assertThat(Scenes.error(readings, 0, t -> Exact.pulse(t - 1 + 0.4))).isLessThan(WITHIN);
    }

    @ParameterizedTest
    @CsvSource({"flux, 1", "pressure, -1"})
    void aBarrierDiffractsAsAHalfLineUntilItsImageIsHeard(String kind, int reflection) {
        List<Reading> readings = Scenes.run(Scenes.of(
                "'mesh': {'shape': 'segment', 'from': [0, -4], 'to': [0, 0], 'elements': 40, 'grading': 2},"
                        + "'ground': {'y': -4}, 'time': {'step': 0.25, 'end': 10}, 'boundary': [{'on': '*', '%s': 0}],"
                        + "'sources': [{'plane': [1, 0], 'through': [-1, 0], 'signal': 'g'}], 'probes': {'p': [1, -0.5]}",
                kind));
        double distance = Math.hypot(1, 0.5);
        double fromLitFace = 1.5 * Math.PI + Math.atan(0.5);
        // The wave runs along the ground, whose reflection doubles it.
        DoubleUnaryOperator exact = t -> 2 * Exact.sommerfeld(distance, fromLitFace - Math.PI / 2, t - 1)
                + 2 * reflection * Exact.sommerfeld(distance, fromLitFace + Math.PI / 2, t - 1);
        assertThat(Scenes.error(readings, 0, exact)).isLessThan(WITHIN);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'velocity': 'g*nx' | -1 | 1",
                "'pressure': 'g' | 1 | 1",
                "'velocity': 'g*nx', 'impedance': 2 | -0.666667 | 0.666667"
            })
    void aWideScreenSendsPlaneWavesUntilItsTipsAreHeard(String condition, double behind, double ahead) {
        List<Reading> readings = wideScreen(condition + "}]");
        assertThat(Scenes.error(readings, 0, t -> behind * Exact.pulse(t - 1))).isLessThan(WITHIN);
        assertThat(Scenes.error(readings, 1, t -> ahead * Exact.pulse(t - 1))).isLessThan(WITHIN);
    }

    @Tag("slow")
    @Test
    void anAbsorbingScreenReflectsAShareOfAPlaneWave() {
        List<Reading> readings =
                wideScreen("'impedance': 3}], 'sources': [{'plane': [1, 0], 'through': [-1, 0], 'signal': 'g'}]");
        assertThat(Scenes.error(readings, 0, t -> Exact.pulse(t) + 0.5 * Exact.pulse(t - 2)))
                .isLessThan(WITHIN);
        assertThat(readings).allMatch(reading -> Math.abs(reading.value(1)) < WITHIN);
    }

    private static List<Reading> wideScreen(String rest) {
        return Scenes.run(Scenes.of("'mesh': {'shape': 'segment', 'from': [0, -7], 'to': [0, 7], 'elements': 50},"
                + "'time': {'step': 0.25, 'end': 8}, 'probes': {'behind': [-1, 0], 'ahead': [1, 0]},"
                + "'boundary': [{'on': '*', " + rest));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"0.01, 0.25", "4, 0.125"})
    void aBodyMayBeMuchSmallerThanAStepOrItsElementsLonger(double radius, double step) {
        List<Reading> readings = Scenes.run(Scenes.of(
                "'mesh': {'shape': 'circle', 'radius': %s, 'elements': 64}, 'time': {'step': %s, 'end': 12},"
                        + "'boundary': [{'on': '*', 'velocity': 'g'}], 'probes': {'p': [6, 0]}",
                radius, step));
        DoubleUnaryOperator exact =
                Exact.response(s -> Bessel.k(0, s.multiply(6)).divide(Bessel.k(1, s.multiply(radius))), 12);
        assertThat(Scenes.error(readings, 0, exact)).isLessThan(WITHIN);
    }
}
