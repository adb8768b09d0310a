package org.wavemarch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Time;
import reactor.core.publisher.Flux;
import reactor.test.StepVerifier;

class LevelsTest {
    static final List<String> MIC = List.of("mic");

    /** The nominal weightings of IEC 61672-1, in dB, for the thirds of an octave from 10 Hz to 20 kHz. */
    private static final double[] NOMINAL_A = {
        -70.4, -63.4, -56.7, -50.5, -44.7, -39.4, -34.6, -30.2, -26.2, -22.5, -19.1, -16.1, -13.4, -10.9, -8.6, -6.6,
        -4.8, -3.2, -1.9, -0.8, 0, 0.6, 1.0, 1.2, 1.3, 1.2, 1.0, 0.5, -0.1, -1.1, -2.5, -4.3, -6.6, -9.3
    };

    private static final double[] NOMINAL_C = {
        -14.3, -11.2, -8.5, -6.2, -4.4, -3.0, -2.0, -1.3, -0.8, -0.5, -0.3, -0.2, -0.1, 0, 0, 0, 0, 0, 0, 0, 0, 0, -0.1,
        -0.2, -0.3, -0.5, -0.8, -1.3, -2.0, -3.0, -4.4, -6.2, -8.5, -11.2
    };

    private static final double ONE_PASCAL = 20 * Math.log10(1 / 20e-6);

    static Monitor monitor(double rate) {
        return Monitor.of(MIC, List.of(), 1 / rate, rate / 4);
    }

    static Flux<Reading> signal(double rate, double seconds, DoubleUnaryOperator value) {
        return Flux.range(1, (int) Math.round(rate * seconds))
                .map(n -> Reading.of(Time.of(n / rate), MIC, value.applyAsDouble(n / rate)));
    }

    private static DoubleUnaryOperator sine(double hertz) {
        return t -> Math.sqrt(2) * Math.sin(2 * Math.PI * hertz * t);
    }

    @ParameterizedTest
    @ValueSource(doubles = {400, 2000, 10_000, 48_000, 80_000})
    void weightingsMatchTheStandardUpToAQuarterOfTheRate(double rate) {
        for (int i = 0; Math.pow(10, 1 + i / 10.0) <= rate / 4; i++) {
            double hertz = Math.pow(10, 1 + i / 10.0);
            double seconds = Math.ceil(hertz / 4) / hertz;
            Reading last = signal(rate, 2 * seconds, sine(hertz))
                    .transform(monitor(rate)
                            .every(seconds)
                            .with(Level.leq("A", "mic").weighted(Weighting.A))
                            .with(Level.leq("C", "mic").weighted(Weighting.C))
                            .levels())
                    .elementAt(1)
                    .block();
            assertThat(last.value("A") - ONE_PASCAL).as("%s Hz", hertz).isCloseTo(NOMINAL_A[i], within(0.08));
            assertThat(last.value("C") - ONE_PASCAL).as("%s Hz", hertz).isCloseTo(NOMINAL_C[i], within(0.08));
        }
    }

    @Test
    void onePascalAtOneKilohertzReads94() {
        Reading last = signal(8000, 8, sine(1000))
                .transform(monitor(8000)
                        .with(Level.spl("LAF", "mic").weighted(Weighting.A))
                        .with(Level.spl("LCS", "mic").weighted(Weighting.C).slow())
                        .with(Level.leq("LZeq", "mic").over(2))
                        .with(Level.leq("water", "mic").withReference(1e-6))
                        .with(Level.rms("rms", "mic"))
                        .with(Level.peak("peak", "mic"))
                        .levels())
                .blockLast();
        assertThat(last.values())
                .containsExactly(new double[] {93.98, 93.98, 93.98, 120, 1, Math.sqrt(2)}, within(0.01));
    }

    @Test
    void aBurstOf200MillisecondsReadsAsTheStandardSays() {
        Reading row = signal(16_000, 1, t -> t <= 0.2 ? sine(4000).applyAsDouble(t) : 0)
                .transform(monitor(16_000)
                        .every(1)
                        .with(Level.lmax("F", "mic"))
                        .with(Level.lmax("S", "mic").slow())
                        .with(Level.leq("E", "mic"))
                        .levels())
                .single()
                .block();
        assertThat(row.values())
                .containsExactly(new double[] {ONE_PASCAL - 1.0, ONE_PASCAL - 7.4, ONE_PASCAL - 7.0}, within(0.05));
    }

    @Test
    void bandsHaveNominalNamesAndButterworthSkirts() {
        Monitor monitor = monitor(8000)
                .every(1)
                .with(Level.octaves("o", "mic"))
                .with(Level.thirds("th", "mic").between(400, 630));
        assertThat(monitor.levelNames())
                .containsExactly("o.31.5", "o.63", "o.125", "o.250", "o.500", "o.1000", "th.400", "th.500", "th.630");
        Reading centre =
                signal(8000, 2, sine(501.19)).transform(monitor.levels()).blockLast();
        assertThat(centre.value("o.500")).isCloseTo(ONE_PASCAL, within(0.01));
        assertThat(centre.value("th.500")).isCloseTo(ONE_PASCAL, within(0.01));
        // The next centre lies at 2.013 on the scale of the low-pass, where 1 + x^6 is 18.3 dB.
        assertThat(centre.value("th.400")).isCloseTo(ONE_PASCAL - 18.3, within(0.2));
        Reading edge = signal(8000, 2, sine(707.95)).transform(monitor.levels()).blockLast();
        assertThat(edge.value("o.500")).isCloseTo(ONE_PASCAL - 3.01, within(0.01));
        assertThat(edge.value("o.1000")).isCloseTo(ONE_PASCAL - 3.01, within(0.01));
        assertThatThrownBy(() -> monitor.with(Level.thirds("high", "mic").between(100, 4000)))
                .hasMessageContaining("levels.high.to");
    }

    @Test
    void aGapIsLeftOutOfMeansAndAgesTheWindow() {
        List<Reading> rows = signal(10, 9.5, t -> t < 2 ? 3 : 4)
                .filter(reading ->
                        reading.time().seconds() < 1.55 || reading.time().seconds() > 7.75)
                .transform(monitor(10)
                        .every(1)
                        .with(Level.rms("rms", "mic").over(3))
                        .levels())
                .collectList()
                .block();
        assertThat(rows).extracting(row -> row.time().seconds()).containsExactly(1.0, 1.5, 8.0, 9.0, 9.5);
        assertThat(rows).extracting(row -> row.value(0)).containsExactly(3.0, 3.0, 4.0, 4.0, 4.0);
    }

    @Test
    void aVectorIsMeasuredByItsLength() {
        List<String> names = List.of("u.x", "u.y", "u.z");
        Monitor monitor = Monitor.of(names, List.of(), 1, 1).with(Level.peak("peak", "u"));
        assertThat(Flux.just(Reading.of(Time.of(1), names, 2, -3, 6))
                        .transform(monitor.levels())
                        .blockLast()
                        .value(0))
                .isEqualTo(7);
    }

    @Test
    void decimationKeepsTheBandOnTimeAndRemovesWhatWouldAlias() {
        List<Reading> rows = signal(1000, 2, t -> sine(29).applyAsDouble(t) + sine(52).applyAsDouble(t))
                .transform(monitor(1000).decimating(10).rows())
                .collectList()
                .block();
        assertThat(rows).hasSize(200);
        assertThat(rows.get(199).time().seconds()).isCloseTo(2, within(1e-12));
        assertThat(rows.subList(14, 186))
                .allSatisfy(row -> assertThat(row.value(0))
                        .isCloseTo(sine(29).applyAsDouble(row.time().seconds()), within(1e-3)));
    }

    @Test
    void rowsFollowDemandAndComeBeforeAnError() {
        Flux<Reading> failing = signal(10, 0.3, t -> 1).concatWith(Flux.error(new IllegalStateException("broken")));
        StepVerifier.create(
                        failing.transform(
                                monitor(10).with(Level.rms("r", "mic")).levels()),
                        0)
                .thenRequest(1)
                .expectNextCount(1)
                .thenRequest(2)
                .expectNextCount(2)
                .verifyErrorMessage("broken");
    }
}
