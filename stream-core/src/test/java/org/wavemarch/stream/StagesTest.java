package org.wavemarch.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wavemarch.stream.Runner.PATIENCE;
import static org.wavemarch.stream.Runner.evenly;
import static org.wavemarch.stream.Runner.exactly;
import static org.wavemarch.stream.Runner.failureOf;
import static org.wavemarch.stream.Runner.jittered;
import static org.wavemarch.stream.Runner.run;
import static org.wavemarch.stream.Runner.samples;
import static org.wavemarch.stream.Runner.staged;
import static org.wavemarch.stream.Runner.tone;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.Exceptions;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;
import reactor.test.StepVerifier;
import reactor.test.publisher.TestPublisher;
import reactor.test.subscriber.TestSubscriber;

/** Demand, cancellation, errors and threads, stage by stage. Stages are numbered from 0. */
class StagesTest {
    private static final List<String> NAMES = List.of("boundaryData", "history", "solve", "probes");
    private static final Flux<Sample> INPUT = samples(jittered(0.7, 300, 0.3), tone(0.03));

    /** Applies the stages in [from, to). */
    private static Flux<?> through(Model model, Flux<?> input, int from, int to) {
        Flux<?> flux = input;
        for (int stage = from; stage < to; stage++) {
            flux = switch (stage) {
                case 0 -> flux.cast(Sample.class).transform(model.boundaryData());
                case 1 -> flux.cast(Step.class).transform(model.history());
                case 2 -> flux.cast(Step.class).transform(model.solve());
                default -> flux.cast(Step.class).transform(model.probes());
            };
        }
        return flux;
    }

    private static Flux<Reading> withOperatorBefore(int stage, Model model, UnaryOperator<Flux<Step>> operator) {
        Flux<Step> steps = operator.apply(through(model, INPUT, 0, stage).cast(Step.class));
        return through(model, steps, stage, 4).cast(Reading.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void worksOnlyAsFarAsDemandGoes(int stage) {
        int[] done = new int[4];
        // On the caller's thread, all the work that a request causes is over when it returns.
        Model model = Mirror.watchedBy((name, frame) -> done[NAMES.indexOf(name)] += frame.beforeStart() ? 0 : 1)
                .withScheduler(Schedulers.immediate());
        AtomicInteger taken = new AtomicInteger();
        Flux<Sample> input = samples(evenly(1, 1000), tone(0.03)).doOnNext(sample -> taken.incrementAndGet());
        Sinks.Many<Object> onward = Sinks.many().unicast().onBackpressureBuffer();
        TestSubscriber<Object> end = TestSubscriber.create();
        through(model, onward.asFlux(), stage + 1, 4).subscribe(end);
        TestSubscriber<Object> valve =
                TestSubscriber.builder().initialRequest(0).build();
        through(model, input, 0, stage + 1)
                .doOnNext(event -> onward.emitNext(event, Sinks.EmitFailureHandler.FAIL_FAST))
                .subscribe(valve);

        assertThat(done[stage]).isZero();
        assertThat(done[0]).isLessThanOrEqualTo(3 * stage);
        assertThat(taken.get()).isLessThanOrEqualTo(256);

        valve.request(5);
        assertThat(end.getReceivedOnNext()).hasSize(5);
        assertThat(done[stage]).isEqualTo(5);
        assertThat(done[0]).isLessThanOrEqualTo(5 + 3 * stage);
        assertThat(taken.get()).isLessThanOrEqualTo(256);

        valve.request(995);
        assertThat(valve.isTerminatedComplete()).isTrue();
        assertThat(end.getReceivedOnNext()).hasSize(1000);
        assertThat(done).containsOnly(1000);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void cancellationReachesTheSource(int stage) {
        AtomicBoolean cancelled = new AtomicBoolean();
        Flux<Sample> open = INPUT.concatWith(Flux.never()).doOnCancel(() -> cancelled.set(true));
        StepVerifier.create(through(Mirror.model(), open, 0, stage + 1), 1)
                .expectNextCount(1)
                .thenCancel()
                .verify(PATIENCE);
        assertThat(cancelled).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aFailureFollowsTheGoodStepsAndCancelsTheSource(int stage) {
        RuntimeException failure = new IllegalStateException("broken");
        Model model = Mirror.watchedBy((name, frame) -> {
            if (name.equals(NAMES.get(stage)) && frame.index() == 6) {
                throw failure;
            }
        });
        for (boolean whole : List.of(false, true)) {
            AtomicBoolean cancelled = new AtomicBoolean();
            Flux<Sample> open = INPUT.concatWith(Flux.never()).doOnCancel(() -> cancelled.set(true));
            StepVerifier.create(whole ? open.transform(model.readings()) : staged(model, open))
                    .expectNextCount(5)
                    .expectErrorMatches(failure::equals)
                    .verify(PATIENCE);
            assertThat(cancelled).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void anErrorBetweenStagesFollowsTheStepsBeforeIt(int stage) {
        Flux<Step> error = Flux.error(new IllegalStateException("broken"));
        StepVerifier.create(withOperatorBefore(
                        stage, Mirror.model(), steps -> steps.take(9).concatWith(error)))
                .expectNextCount(9)
                .expectErrorMessage("broken")
                .verify(PATIENCE);
    }

    @Test
    void anErrorOfTheSourceFollowsTheStepsThatHadTheirLookAhead() {
        Flux<Sample> input = samples(evenly(1, 40), tone(0.03));
        List<Reading> seen = new ArrayList<>();
        Flux<Sample> failing = input.concatWith(Flux.error(new IllegalStateException("unplugged")));
        assertThat(failureOf(staged(Echo.model(), failing).doOnNext(seen::add))).hasMessage("unplugged");
        assertThat(seen).hasSizeBetween(32, 39);
        assertThat(exactly(seen)).isEqualTo(exactly(run(Echo.model(), input).subList(0, seen.size())));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aHopBetweenThreadsChangesNoBit(int stage) {
        Model model = Echo.model();
        for (Scheduler scheduler : List.of(Schedulers.parallel(), Schedulers.boundedElastic())) {
            Flux<Reading> hopping = withOperatorBefore(stage, model, steps -> steps.publishOn(scheduler));
            assertThat(exactly(hopping.collectList().block(PATIENCE))).isEqualTo(exactly(run(model, INPUT)));
        }
    }

    @Test
    void eachSubscriptionStartsFromRest() {
        Model model = Echo.model();
        List<String> expected = exactly(run(model, INPUT));
        for (Flux<Reading> chain : List.of(staged(model, INPUT), INPUT.transform(model.readings()))) {
            Mono<List<String>> once = chain.collectList().map(Runner::exactly);
            assertThat(Flux.merge(once, once).concatWith(once).collectList().block(PATIENCE))
                    .containsExactly(expected, expected, expected);
        }
    }

    @Test
    void computesNothingOnAThreadThatMustNotBlock() {
        Set<Boolean> nonBlocking = ConcurrentHashMap.newKeySet();
        Model model = Mirror.watchedBy((name, frame) -> nonBlocking.add(Schedulers.isInNonBlockingThread()));
        Flux<?> flux = INPUT.publishOn(Schedulers.parallel(), 1);
        flux.cast(Sample.class)
                .transform(model.readings())
                .publishOn(Schedulers.parallel(), 1)
                .blockLast(PATIENCE);
        for (int stage = 0; stage < 4; stage++) {
            flux = through(model, flux, stage, stage + 1).publishOn(Schedulers.parallel(), 1);
        }
        flux.subscribeOn(Schedulers.parallel()).blockLast(PATIENCE);
        assertThat(failureOf(staged(model.withScheduler(Schedulers.parallel()), INPUT)))
                .hasMessageContaining("must not block");
        assertThat(nonBlocking).containsExactly(false);
    }

    @Test
    void allStagesCanShareOneThread() {
        Scheduler one = Schedulers.newBoundedElastic(1, 100, "shared");
        try {
            assertThat(exactly(staged(Echo.model().withScheduler(one), INPUT)
                            .collectList()
                            .block(PATIENCE)))
                    .isEqualTo(exactly(run(Echo.model(), INPUT)));
        } finally {
            one.dispose();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aDroppedStepIsAnError(int stage) {
        Model model = Mirror.model();
        assertThat(failureOf(withOperatorBefore(stage, model, steps -> steps.filter(step -> step.index() != 4))))
                .hasMessageContaining("Do not drop or reorder");
        assertThat(failureOf(withOperatorBefore(stage, model, steps -> steps.skip(1))))
                .hasMessageContaining("Do not drop or reorder");
    }

    /** History lets out one step at a time, so nothing can be swapped before the solve. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void swappedStepsAreAnError(int stage) {
        UnaryOperator<Flux<Step>> swap =
                steps -> steps.take(10).buffer(2).concatMapIterable(pair -> List.of(pair.get(1), pair.get(0)));
        assertThat(failureOf(withOperatorBefore(stage, Mirror.model(), swap))).hasMessageContaining("out of turn");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aDoubledStepOrALeftOutStageIsAnError(int stage) {
        Model model = Mirror.model();
        assertThat(failureOf(withOperatorBefore(stage, model, steps -> steps.concatMap(s -> Flux.just(s, s)))))
                .hasMessageContaining("each once");
        Flux<?> wrong = through(model, INPUT, 0, stage == 1 ? 3 : stage - 1);
        assertThat(failureOf(through(model, wrong, stage, 4))).hasMessageContaining("in that order");
    }

    @Test
    void aSourceThatIgnoresDemandFailsWithTheCause() {
        TestPublisher<Sample> source = TestPublisher.createNoncompliant(TestPublisher.Violation.REQUEST_OVERFLOW);
        StepVerifier.create(source.flux().transform(Mirror.model().readings()), 0)
                .then(() -> samples(evenly(1, 1000), tone(0.03)).subscribe(source::next))
                .thenRequest(Long.MAX_VALUE)
                .thenConsumeWhile(reading -> true)
                .expectErrorSatisfies(error ->
                        assertThat(error).matches(Exceptions::isOverflow).hasMessageContaining("honours demand"))
                .verify(PATIENCE);
        source.assertCancelled();
    }
}
