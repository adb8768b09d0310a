package org.wavemarch.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wavemarch.stream.Runner.PATIENCE;
import static org.wavemarch.stream.Runner.STEP;
import static org.wavemarch.stream.Runner.evenly;
import static org.wavemarch.stream.Runner.jittered;
import static org.wavemarch.stream.Runner.pulse;
import static org.wavemarch.stream.Runner.run;
import static org.wavemarch.stream.Runner.samples;
import static org.wavemarch.stream.Runner.staged;
import static org.wavemarch.stream.Runner.tone;
import static org.wavemarch.stream.Runner.unheard;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Schedulers;
import reactor.test.publisher.TestPublisher;

/** What the engine receives, against the exact signal that was sampled. */
class ResamplingTest {
    /** The ripple that the filter may have within its band. */
    private static final double RIPPLE = 3e-3;

    private final Diagnostics diagnostics = unheard();
    private final Model model = Mirror.model().withDiagnostics(diagnostics);

    /** The largest error, leaving out so many steps at each end. */
    private static double error(List<Reading> readings, DoubleUnaryOperator exact, int margin) {
        return IntStream.range(margin, readings.size() - margin)
                .mapToDouble(i -> Math.abs(readings.get(i).value(0) - exact.applyAsDouble(i + 1)))
                .max()
                .orElseThrow();
    }

    private double error(double[] positions, DoubleUnaryOperator signal, int margin) {
        return error(run(model, samples(positions, signal)), signal, margin);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.25, 0.37, 0.9, 0.9999, 1, 1.0001, 1.1, 1.5, 2, 3.3, 20})
    void passesTheBandAtAnyRate(double spacing) {
        double longer = Math.max(1, spacing);
        for (double cycles : new double[] {0.01, 0.1, 0.2}) {
            assertThat(error(evenly(spacing, 200 * longer), tone(cycles / longer), (int) (6 * longer)))
                    .as("%s cycles", cycles)
                    .isLessThan(RIPPLE);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.45", "0.7, 0.3", "1, 0.01", "1, 0.3", "1, 0.45", "2.5, 0.3"})
    void followsJitteredSamplesAndTheirOffsetMakesNoNoise(double spacing, double jitter) {
        double longer = Math.max(1, spacing);
        DoubleUnaryOperator signal = tone(0.05 / longer).andThen(value -> 1e4 + value);
        assertThat(error(jittered(spacing, 2000, jitter), signal, (int) (6 * longer)))
                .isLessThan(5e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 1, 3})
    void followsSamplesThatComeAtRandom(double meanSpacing) {
        Random random = new Random(2);
        double[] positions = DoubleStream.iterate(0, at -> at - meanSpacing * Math.log(random.nextDouble()))
                .limit(3000)
                .toArray();
        DoubleUnaryOperator signal = tone(0.01 / Math.max(1, meanSpacing)).andThen(value -> 100 + value);
        assertThat(error(positions, signal, 20)).isLessThan(0.05);
        assertPrompt(positions);
    }

    @ParameterizedTest
    @CsvSource({"0.25, 3", "3, 0.25", "1, 0.5", "0.5, 1", "1, 2", "10, 1", "1, 10"})
    void followsAChangeOfRate(double before, double after) {
        double[] positions = DoubleStream.iterate(0, at -> at < 600, at -> at + (at < 300 ? before : after))
                .toArray();
        assertThat(error(positions, tone(0.04 / Math.max(before, after)), 60)).isLessThan(1e-2);
        assertPrompt(positions);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void bridgesShortDropoutsAndMissingValues(int length) {
        DoubleUnaryOperator signal = tone(0.03).andThen(value -> 50 + value);
        double[] kept = Arrays.stream(evenly(1, 399))
                .filter(at -> (at + 20) % 40 >= length)
                .toArray();
        assertThat(error(kept, signal, 6)).isLessThan(RIPPLE);
        assertThat(diagnostics.faults()).isEmpty();

        DoubleUnaryOperator holed = at -> (at + 20) % 40 >= length ? signal.applyAsDouble(at) : Double.NaN;
        assertThat(error(run(model, samples(evenly(1, 399), holed)), signal, 6)).isLessThan(RIPPLE);
        assertThat(diagnostics.faults()).isEqualTo(Map.of("missing", 10L * length));
    }

    @Test
    void bridgesALongDropoutWithAStraightLine() {
        double[] kept = Arrays.stream(evenly(0.5, 900))
                .filter(at -> at < 100 || at > 800)
                .toArray();
        assertThat(error(kept, at -> 3 + at / 100, 6)).isLessThan(1e-6);
    }

    @Test
    void holdsTheLevelThroughMissingValuesAtTheStartAndForLong() {
        DoubleUnaryOperator holed = at -> at < 3 || (at > 50 && at < 150) ? Double.NaN : at == 170 ? 1 / 0.0 : 7;
        assertThat(error(run(model, samples(evenly(1, 200), holed)), at -> 7, 0))
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.56, 0.7, 0.98, 1.03, 2.01, 3.6})
    void aToneAboveTheBandDoesNotAlias(double cycles) {
        for (double spacing : new double[] {0.125, 0.113}) {
            assertThat(error(run(model, samples(evenly(spacing, 200), tone(cycles))), at -> 0, 6))
                    .isLessThan(6e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.73, 1, 2.5})
    void staysRightThroughALongRun(double spacing) {
        assertThat(error(evenly(spacing, 140_000), tone(0.05), 15)).isLessThan(RIPPLE);
    }

    @Test
    void keepsEpochTimesAtAudioRates() {
        Time start = new Time(1_800_000_000L, 0.987654321);
        Flux<Sample> input = Flux.range(0, 4801)
                .map(i -> Sample.of(start.plus(i / 48e3), tone(0.1).applyAsDouble(i)));
        List<Reading> readings = run(Mirror.model(Channel.named("cone"), 1 / 48e3), input);
        assertThat(readings).hasSize(4800);
        assertThat(error(readings, tone(0.1), 6)).isLessThan(RIPPLE);
        assertThat(readings.get(0).time()).hasToString("1800000000.987675154333");
        assertThat(readings.get(4799).time()).hasToString("1800000001.087654321");
    }

    @Test
    void givesThirtyTwoReadingsForFortyOneSamplesOnAnOpenSource() {
        Flux<Sample> open = samples(evenly(1, 40), tone(0.03)).concatWith(Flux.never());
        assertThat(open.transform(Echo.model().readings()).take(32).count().block(PATIENCE))
                .isEqualTo(32);
        assertThat(staged(Echo.model(), open).take(32).count().block(PATIENCE)).isEqualTo(32);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0", "0.37, 0.4", "1, 0", "1, 0.4", "1.1, 0", "1.25, 0", "1.25, 0.3", "4, 0", "4, 0.3", "30, 0"})
    void looksAheadByAtMostEightStepsOrSamples(double spacing, double jitter) {
        assertPrompt(jittered(spacing, 600, jitter));
    }

    private void assertPrompt(double[] positions) {
        TestPublisher<Sample> source = TestPublisher.create();
        List<Reading> seen = new ArrayList<>();
        source.flux()
                .transform(model.withScheduler(Schedulers.immediate()).readings())
                .subscribe(seen::add);
        for (int i = 0; i < positions.length; i++) {
            source.next(Sample.of(positions[i] * STEP, 1));
            int due = (int) Math.min(positions[i] - 8, positions[Math.max(0, i - 8)]);
            assertThat(seen.size()).as("readings after sample %s", i).isGreaterThanOrEqualTo(due);
        }
    }

    @Test
    void scalesTheInput() {
        Model scaled = Mirror.model(Channel.named("cone").withScale(-9.81), STEP);
        assertThat(error(run(scaled, samples(evenly(0.5, 50), at -> 2)), at -> -19.62, 0))
                .isLessThan(1e-9);
    }

    @Test
    void theHighPassIsAButterworthFilter() {
        Model filtered = Mirror.model(Channel.named("cone").withHighpass(10), STEP);
        for (double ratio : new double[] {0.25, 1, 4}) {
            Complex gain = new Complex(-ratio * ratio).divide(new Complex(1 - ratio * ratio, Math.sqrt(2) * ratio));
            DoubleUnaryOperator exact =
                    at -> gain.norm() * Math.sin(2 * Math.PI * 0.01 * ratio * at + gain.getArgument());
            assertThat(error(run(filtered, samples(evenly(1, 1500), tone(0.01 * ratio))), exact, 400))
                    .isLessThan(5e-3 * gain.norm());
        }
    }

    @Test
    void anOffsetMakesNoThumpThroughTheHighPass() {
        Model filtered =
                Mirror.model(Channel.named("cone").withHighpass(5), STEP).withEnd(400 * STEP);
        assertThat(error(run(filtered, samples(jittered(0.6, 300, 0.3), at -> 9.81)), at -> 0, 0))
                .isLessThan(1e-9);
    }

    private static List<String> warnings(double spacing, double steps, DoubleUnaryOperator signal) {
        List<String> warnings = new ArrayList<>();
        Model heard = Mirror.model().withDiagnostics(Diagnostics.of(new SimpleMeterRegistry(), warnings::add));
        run(heard, samples(evenly(spacing, steps), signal));
        return warnings;
    }

    @ParameterizedTest
    @CsvSource({"0.1, 100", "0.37, 2000", "1, 100", "1, 2000"})
    void warnsOnceOfPowerAboveTheBand(double spacing, double steps) {
        Random random = new Random(3);
        for (DoubleUnaryOperator signal : List.of(at -> 9.81 + random.nextGaussian(), tone(0.3))) {
            assertThat(warnings(spacing, steps, signal))
                    .singleElement()
                    .asString()
                    .contains("\"cone\"", "150 Hz");
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1, 100", "0.37, 2000", "1, 20", "1, 300", "1, 2000", "1.5, 2000"})
    void neverWarnsOfSignalsWithinTheBand(double spacing, double steps) {
        List<DoubleUnaryOperator> signals = new ArrayList<>(List.of(at -> 0, at -> 9.81, at -> at));
        signals.addAll(List.of(tone(0.002), tone(0.05), tone(0.9 * Mirror.BAND)));
        // A verdict may fall when only the foot of a pulse has been seen.
        for (double centre = 20; centre < 300; centre += 7) {
            signals.addAll(List.of(pulse(centre, 4), pulse(centre, 12)));
        }
        for (int i = 0; i < signals.size(); i++) {
            assertThat(warnings(spacing, Math.min(steps, i < 6 ? steps : 400), signals.get(i)))
                    .as("signal %s", i)
                    .isEmpty();
        }
    }
}
