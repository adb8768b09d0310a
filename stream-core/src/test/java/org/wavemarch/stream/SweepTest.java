package org.wavemarch.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wavemarch.stream.Runner.STEP;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.FarField;
import org.wavemarch.internal.march.Feed;
import org.wavemarch.internal.sweep.SweepSetup;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;

/** The sweep on a sum of echoes. */
class SweepTest {
    private static final Feed PLAIN = new Feed(new Feed.OfChannel(0), 1, 0, 0);
    private static final SweepSetup SWEEP = Echo.sweep(Scheme.RADAU3, -0.5, PLAIN);

    private static double pulse(double position) {
        return Math.exp(-Math.pow((position - 40) / 6, 2) / 2);
    }

    private static Flux<Sample> samples(int steps, DoubleUnaryOperator data) {
        return Flux.range(0, steps + 1).map(i -> Sample.of(i * STEP, data.applyAsDouble(i)));
    }

    private static double[] run(Model model, Flux<Sample> samples) {
        return values(samples.transform(model.readings()).collectList().block());
    }

    private static double[] values(List<Reading> rows) {
        return rows.stream().mapToDouble(row -> row.value(0)).toArray();
    }

    private static double[] exact(int steps, double gain, DoubleUnaryOperator data) {
        return IntStream.rangeClosed(1, steps)
                .mapToDouble(n -> Echo.solution(gain, data, n))
                .toArray();
    }

    private static <T> List<double[]> solveAll(Sweep.Plan<T> plan, Model model) {
        return IntStream.range(0, plan.frequencies())
                .mapToObj(frequency -> plan.solve(model, frequency))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"RADAU3, 1e-3", "RADAU2, 2e-3", "TRAPEZOID, 1e-2", "BDF2, 4e-2"})
    void aPulseEchoesAndMostFrequenciesAreSkipped(Scheme scheme, double bar) {
        Sweep sweep = Echo.sweep(scheme, -0.5, PLAIN);
        Flux<Sample> input = samples(120, SweepTest::pulse);
        assertThat(run(sweep.assemble(), input)).containsExactly(exact(120, -0.5, SweepTest::pulse), within(bar));
        assertThat(sweep.plan(input).skipped())
                .isGreaterThan(2 * sweep.plan(input).frequencies());
    }

    /** With a gain of 1 nothing is lost, and the offset piles up to the end of the record, where it is cut off. */
    @Test
    void anOffsetThatNeverDecaysComesOutRight() {
        DoubleUnaryOperator data = n -> (1 + Math.tanh((n - 50) / 8)) * (1 + 0.3 * Math.sin(0.1 * n));
        Sweep sweep = Echo.sweep(Scheme.RADAU3, 1, PLAIN).withEnd(300 * STEP);
        double[] exact = exact(300, 1, data);
        assertThat(run(sweep.assemble(), samples(320, data))).containsExactly(exact, within(1e-3 * exact[299]));
        Sweep.Plan<?> plan = sweep.plan(samples(320, data));
        assertThat(plan.skipped()).as("the cut reaches no frequency").isGreaterThan(5 * plan.frequencies());
    }

    @ParameterizedTest
    @CsvSource({"1e-2, 1", "1e-3, 2", "1e-4, 3"})
    void noiseWithGapsGivesTheMarchsRows(double accuracy, int seed) {
        Random random = new Random(seed);
        Flux<Sample> noise = Flux.fromIterable(IntStream.range(0, 150)
                .mapToObj(i -> Sample.of(
                        5 + (i + 0.3 * random.nextDouble()) * STEP, i % 40 == 7 ? Double.NaN : random.nextDouble()))
                .toList());
        List<Reading> marched =
                noise.transform(Echo.model().readings()).collectList().block();
        List<Reading> swept = noise.transform(
                        SWEEP.withAccuracy(accuracy).assemble().readings())
                .collectList()
                .block();
        assertThat(swept.stream().map(Reading::time))
                .containsExactlyElementsOf(marched.stream().map(Reading::time).toList());
        assertThat(values(swept)).containsExactly(values(marched), within(accuracy / 2));
    }

    @Test
    void theTrapezoidalRuleDifferentiatesIntegratesAndRelaxes() {
        DoubleUnaryOperator slope = n -> (40 - n) / 36 * pulse(n);
        assertThat(run(trapezoid(PLAIN.differentiated(1)), samples(100, SweepTest::pulse)))
                .containsExactly(exact(100, 0, slope), within(1e-3));
        assertThat(run(trapezoid(PLAIN.differentiated(-1)), samples(100, slope)))
                .containsExactly(exact(100, 0, SweepTest::pulse), within(4e-3));
        assertThat(run(trapezoid(PLAIN.lagged(0, 3)), samples(100, n -> pulse(n) + 3 * slope.applyAsDouble(n))))
                .containsExactly(exact(100, 0, SweepTest::pulse), within(2e-3));
    }

    private static Model trapezoid(Feed feed) {
        return Echo.sweep(Scheme.TRAPEZOID, 0, feed).assemble();
    }

    @Test
    void aJumpIsTooMuchForTheTrapezoidalRule() {
        List<String> warnings = new ArrayList<>();
        Echo.sweep(Scheme.TRAPEZOID, -0.5, PLAIN)
                .withDiagnostics(Diagnostics.of(new SimpleMeterRegistry(), warnings::add))
                .plan(samples(60, n -> n < 20 ? 0 : 1));
        assertThat(warnings).anyMatch(warning -> warning.contains("where the trapezoidal rule fails"));
    }

    @Test
    void aPlansFrequenciesAreSolvedApartAndCombinedInAnyOrder() {
        Flux<Sample> input = samples(80, SweepTest::pulse);
        Model model = SWEEP.assemble();
        List<double[]> solved = new ArrayList<>(solveAll(SWEEP.plan(input), model));
        Collections.shuffle(solved, new Random(1));
        Sweep.Plan<List<Reading>> plan = SWEEP.plan(input);
        assertThat(values(plan.combine(solved))).containsExactly(run(model, input));
        assertThatThrownBy(() -> plan.combine(solved.subList(1, solved.size()))).hasMessageContaining("is missing");
        assertThatThrownBy(() -> SWEEP.plan(samples(80, n -> 2 * pulse(n))).combine(solved))
                .hasMessageContaining("another plan");
        assertThatThrownBy(() -> plan.solve(Echo.model(), 0)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void silenceAndAnEmptyInputNeedNoSolve() {
        assertThat(SWEEP.plan(samples(30, n -> 0)).frequencies()).isZero();
        assertThat(run(SWEEP.assemble(), samples(30, n -> 0))).containsExactly(new double[30]);
        assertThat(run(SWEEP.assemble(), Flux.empty())).isEmpty();
    }

    @Test
    void aStoppedSweepResumesWithoutSolvingAnythingTwice() {
        Flux<Sample> input = samples(80, SweepTest::pulse);
        Sinks.Empty<Void> stop = Sinks.empty();
        List<Checkpoint> saved = new ArrayList<>();
        List<Double> progress = new ArrayList<>();
        Model model = SWEEP.withProgress(share -> {
                    progress.add(share);
                    if (progress.size() == 5) {
                        stop.tryEmitEmpty();
                    }
                })
                .assemble();
        assertThat(run(model.stoppingOn(stop.asMono()).checkpointing(Duration.ofHours(1), saved::add), input))
                .isEmpty();
        assertThat(progress).hasSize(5);
        Model resumed = model.resuming(saved.get(saved.size() - 1));
        assertThat(run(resumed, input)).containsExactly(run(SWEEP.assemble(), input));
        assertThat(progress).hasSize(SWEEP.plan(input).frequencies()).isSorted().endsWith(1.0);
        assertThatThrownBy(() -> run(resumed, samples(80, n -> -pulse(n)))).hasMessageContaining("another input");
    }

    @Test
    void aSolveThatFailsNamesItsFrequencyAndGivesNoRow() {
        List<Reading> rows = new ArrayList<>();
        Model broken =
                Echo.sweep(Scheme.RADAU3, -0.5, PLAIN, List.of(new Overflow())).assemble();
        assertThatThrownBy(() -> samples(80, SweepTest::pulse)
                        .transform(broken.readings())
                        .doOnNext(rows::add)
                        .blockLast())
                .hasMessageContainingAll("Hz does not converge", "residual", "Try");
        assertThat(rows).isEmpty();
    }

    /** A product that has overflowed. */
    private static final class Overflow implements FarField, FarField.Part {

        @Override
        public long bytes() {
            return 0;
        }

        @Override
        public History start(Kernels kernels) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Optional<Part> at(Complex s, boolean complex, Kernels kernels) {
            return Optional.of(this);
        }

        @Override
        public void addTo(float[] y, float[] x, boolean withData) {
            y[0] += withData ? 0 : Float.NaN;
        }
    }

    @Test
    void whatNeedsCausalityIsRefused() {
        Model model = SWEEP.assemble();
        assertThatThrownBy(model::boundaryData).hasMessageContaining("no separate stages");
        assertThatThrownBy(model::probes).hasMessageContaining("no separate stages");
        assertThatThrownBy(() -> model.skippingBeyond(1)).hasMessageContaining("cannot skip");
        assertThatThrownBy(() -> SWEEP.withEnd(1e6 * STEP)).hasMessageContaining("response engine");
        assertThatThrownBy(() -> SWEEP.plan(samples(Integer.MAX_VALUE - 1, n -> 1)))
                .hasMessageContaining("response engine");
    }

    @Test
    void theResponsesAreTheMarchsOnceTheWindowIsLongEnough() {
        double[] marched = Responses.of(Echo.model()).impulseResponse(0, 0);
        Model model = SWEEP.assemble();
        double[] swept = Responses.of(model).impulseResponse(0, 0);
        for (int lag = 0; lag < Math.min(marched.length, swept.length); lag++) {
            assertThat(swept[lag]).isCloseTo(marched[lag], within(1e-5));
        }
        Optional<Responses> found = Optional.empty();
        int attempt = 0;
        for (; found.isEmpty(); attempt++) {
            Sweep.Plan<Optional<Responses>> plan = Responses.plan(SWEEP, attempt);
            found = plan.combine(solveAll(plan, model));
        }
        assertThat(attempt).isGreaterThan(1);
        assertThat(found.get().impulseResponse(0, 0)).containsExactly(swept);
        assertThatThrownBy(
                        () -> Responses.of(Echo.sweep(Scheme.RADAU3, 1, PLAIN).assemble()))
                .hasMessageContaining("does not die out");
    }
}
