package org.wavemarch.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wavemarch.stream.Runner.PATIENCE;
import static org.wavemarch.stream.Runner.STEP;
import static org.wavemarch.stream.Runner.evenly;
import static org.wavemarch.stream.Runner.exactly;
import static org.wavemarch.stream.Runner.failureOf;
import static org.wavemarch.stream.Runner.jittered;
import static org.wavemarch.stream.Runner.pulse;
import static org.wavemarch.stream.Runner.run;
import static org.wavemarch.stream.Runner.samples;
import static org.wavemarch.stream.Runner.staged;
import static org.wavemarch.stream.Runner.tone;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Schedulers;
import reactor.test.StepVerifier;
import reactor.test.publisher.TestPublisher;
import reactor.test.subscriber.TestSubscriber;

/** Where a run starts, restarts and ends, and what it reports. */
class RunTest {
    private final MeterRegistry registry = new SimpleMeterRegistry();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Diagnostics diagnostics = Diagnostics.of(registry, warnings::add);

    private static List<Long> stepsOf(List<Reading> readings) {
        return readings.stream()
                .map(reading -> Math.round(reading.time().seconds() / STEP))
                .toList();
    }

    private static void assertAlike(List<Reading> found, List<Reading> expected) {
        assertThat(stepsOf(found)).isNotEmpty().isEqualTo(stepsOf(expected));
        for (int i = 0; i < found.size(); i++) {
            assertThat(found.get(i).value(0)).isCloseTo(expected.get(i).value(0), within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 1", "1, 2", "1, 100", "0.25, 0.75", "0.25, 10.5", "0.1, 30", "7, 7", "7, 70"})
    void hasARowForEachStepThatTheInputCovers(double spacing, double last) {
        Flux<Sample> input = samples(evenly(spacing, last), at -> 3)
                .map(sample -> Sample.of(sample.time().plus(-12.3456), sample.value(0)));
        List<Reading> readings = run(Mirror.model(), input);
        assertThat(readings).hasSize((int) last);
        for (int i = 0; i < readings.size(); i++) {
            assertThat(readings.get(i).time().seconds()).isCloseTo(-12.3456 + (i + 1) * STEP, within(1e-12));
            assertThat(readings.get(i).value("out")).isCloseTo(3, within(1e-9));
        }
    }

    @Test
    void aRoundedLastTimeStillReachesItsStep() {
        assertThat(run(Mirror.model(), samples(new double[] {0, 1, 2, 2.9995}, at -> 1)))
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"0.4, 0", "20.4, 20", "20.6, 21", "50, 50", "51, 51", "90, 90"})
    void anEndFixesTheRowsAndChannelsAreZeroAfterTheInput(double end, int rows) {
        List<Reading> readings = run(Mirror.model().withEnd(end * STEP), samples(evenly(1, 50), at -> 3));
        assertThat(readings).hasSize(rows);
        for (int step = 1; step <= rows; step++) {
            assertThat(readings.get(step - 1).value(0)).isCloseTo(step <= 50 ? 3 : 0, within(1e-9));
        }
    }

    @Test
    void withoutInputItRunsFromZero() {
        assertThat(run(Mirror.model(), Flux.empty())).isEmpty();
        assertThat(stepsOf(run(Mirror.model().withEnd(3 * STEP), Flux.empty()))).containsExactly(1L, 2L, 3L);
        Model endless = Echo.driven(Scheme.BDF2, 0.5, tone(0.01));
        assertThat(staged(endless, Flux.empty()).take(500).count().block(PATIENCE))
                .isEqualTo(500);
    }

    @Test
    void refusesBadSamples() {
        for (Sample second : List.of(Sample.of(1, 0), Sample.of(0.5, 0), Sample.of(2, 0, 0))) {
            assertThat(failureOf(Flux.just(Sample.of(1, 0), second)
                            .transform(Mirror.model().readings())))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("t=" + second.time());
        }
    }

    @ParameterizedTest
    @CsvSource({"BDF1, 0.05", "BDF2, 3e-3", "RADAU2, 1e-4", "RADAU3, 3e-6"})
    void marchesADelayEquation(Scheme scheme, double tolerance) {
        DoubleUnaryOperator data = pulse(120, 25);
        List<Reading> readings = run(Echo.driven(scheme, -0.5, data).withEnd(400 * STEP), Flux.empty());
        assertThat(readings).hasSize(400);
        for (int step = 1; step <= 400; step++) {
            assertThat(readings.get(step - 1).value(0)).isCloseTo(Echo.solution(-0.5, data, step), within(tolerance));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 1.7})
    void marchesFromSamples(double spacing) {
        DoubleUnaryOperator data = pulse(40, 8);
        List<Reading> readings = run(Echo.model().withEnd(200 * STEP), samples(jittered(spacing, 100, 0.2), data));
        for (int step = 1; step <= 200; step++) {
            assertThat(readings.get(step - 1).value(0)).isCloseTo(Echo.solution(-0.5, data, step), within(3e-3));
        }
    }

    @Test
    void stopsASolutionThatGrowsWithoutCause() {
        assertThat(failureOf(staged(Echo.driven(Scheme.RADAU3, 1.5, pulse(30, 8)), Flux.empty())))
                .hasMessageContaining("grows without cause");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, 1e300})
    void stopsAtDataThatAreNotFinite(double bad) {
        StepVerifier.create(staged(Echo.driven(Scheme.RADAU3, 0.5, at -> at > 20.01 ? bad : 1), Flux.empty()))
                .expectNextCount(20)
                .expectErrorSatisfies(error -> assertThat(error).hasMessageContaining("not finite in step 21"))
                .verify(PATIENCE);
    }

    @Test
    void restartsFromRestAfterAPause() {
        Flux<Sample> before = samples(evenly(1, 60), tone(0.03));
        Flux<Sample> after =
                samples(Arrays.stream(evenly(1, 70)).map(at -> at + 500).toArray(), tone(0.021));
        Model model = Echo.model().withDiagnostics(diagnostics).restartingAfter(100 * STEP);
        List<Reading> expected = new ArrayList<>(run(Echo.model(), before));
        expected.addAll(run(Echo.model(), after));

        assertAlike(run(model, before.concatWith(after)), expected);
        assertThat(warnings).singleElement().asString().contains("paused from t=0.06 to t=0.5");
        assertThat(registry.get("wavemarch.gaps").counter().count()).isEqualTo(1);
        assertAlike(staged(model, before.concatWith(after)).collectList().block(PATIENCE), expected);
        assertThat(run(model.restartingAfter(450 * STEP), before.concatWith(after)))
                .hasSize(570);
    }

    @Test
    void endsAtOnceWhenAPauseSpansTheEnd() {
        Model model =
                Mirror.model().restartingAfter(100 * STEP).withEnd(200 * STEP).withScheduler(Schedulers.immediate());
        TestSubscriber<Reading> subscriber = TestSubscriber.create();
        Flux<Sample> open = samples(new double[] {0, 1, 2, 500}, at -> 1).concatWith(Flux.never());
        open.transform(model.readings()).subscribe(subscriber);
        assertThat(stepsOf(subscriber.getReceivedOnNext())).containsExactly(1L, 2L);
        assertThat(subscriber.isTerminatedComplete()).isTrue();
    }

    @Test
    void skipsToThePresentOnlyWhenItFallsBehind() {
        Model model = Echo.model()
                .withDiagnostics(diagnostics)
                .withScheduler(Schedulers.immediate())
                .skippingBeyond(100 * STEP);
        Flux<Sample> input = samples(evenly(1, 1000), tone(0.03));
        TestPublisher<Sample> source = TestPublisher.create();
        TestSubscriber<Reading> slow =
                TestSubscriber.builder().initialRequest(300).build();
        source.flux().transform(model.readings()).subscribe(slow);
        input.subscribe(source::next); // This source would fail if it were held back.
        assertThat(exactly(slow.getReceivedOnNext()))
                .isEqualTo(exactly(run(Echo.model(), input).subList(0, 300)));
        assertThat(warnings).isEmpty();

        slow.request(Long.MAX_VALUE);
        source.complete();
        List<Reading> late = slow.getReceivedOnNext().stream()
                .filter(reading -> reading.time().seconds() > 320 * STEP)
                .toList();
        assertThat(late).hasSizeBetween(1, 100);
        assertAlike(late, run(Echo.model(), input.skip(1000L - late.size())));
        assertThat(warnings).singleElement().asString().contains("fell behind");
        assertThat(diagnostics.faults()).isEqualTo(Map.of("gap", 1L));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void keepsItsMeters(boolean whole) {
        Model model = Mirror.model().withDiagnostics(diagnostics).withScheduler(Schedulers.immediate());
        TestPublisher<Sample> source = TestPublisher.create();
        TestSubscriber<Reading> subscriber =
                TestSubscriber.builder().initialRequest(0).build();
        (whole ? source.flux().transform(model.readings()) : staged(model, source.flux())).subscribe(subscriber);
        samples(evenly(1, 200), tone(0.03)).subscribe(source::next);
        assertThat(registry.get("wavemarch.backlog").gauge().value()).isBetween(180 * STEP, 200 * STEP);

        subscriber.request(Long.MAX_VALUE);
        source.complete();
        assertThat(registry.get("wavemarch.steps").counter().count()).isEqualTo(200);
        assertThat(registry.get("wavemarch.step").timer().count()).isEqualTo(200);
        assertThat(registry.get("wavemarch.stage").timers()).hasSize(4).allMatch(timer -> timer.count() == 200);
        assertThat(registry.get("wavemarch.backlog").gauge().value()).isZero();
        assertThat(registry.get("wavemarch.gaps").counter().count()).isZero();
        assertThat(registry.get("wavemarch.stored").gauge().value()).isEqualTo(1234);
        assertThat(registry.get("wavemarch.realtime.factor").gauge().value()).isPositive();
    }

    @Test
    void countsEveryFaultButWarnsOfFew() {
        run(Mirror.model().withDiagnostics(diagnostics), samples(evenly(1, 999), at -> Double.NaN));
        assertThat(registry.get("wavemarch.faults")
                        .tag("kind", "missing")
                        .counter()
                        .count())
                .isEqualTo(1000);
        assertThat(warnings).hasSizeBetween(1, 10);
    }
}
