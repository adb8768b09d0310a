package org.wavemarch.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wavemarch.stream.Runner.PATIENCE;
import static org.wavemarch.stream.Runner.STEP;
import static org.wavemarch.stream.Runner.evenly;
import static org.wavemarch.stream.Runner.exactly;
import static org.wavemarch.stream.Runner.jittered;
import static org.wavemarch.stream.Runner.run;
import static org.wavemarch.stream.Runner.samples;
import static org.wavemarch.stream.Runner.tone;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.state.SealedFile;
import org.wavemarch.internal.state.State;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Schedulers;

class CheckpointTest {
    private static final Duration NEVER = Duration.ofDays(1);

    /** Uneven, with an offset, missing values, a dropout that is bridged and a pause that restarts the run. */
    private static final Flux<Sample> ROUGH = samples(
            Arrays.stream(jittered(0.8, 260, 0.3))
                    .filter(at -> (at < 60 || at > 75) && (at < 140 || at > 200))
                    .toArray(),
            at -> at % 23 < 1.5 ? Double.NaN : 9.81 + tone(0.04).applyAsDouble(at));

    private final Model model = Echo.model(-0.5, Channel.named("cone").withHighpass(5))
            .restartingAfter(40 * STEP)
            .withScheduler(Schedulers.immediate());

    private final List<Reading> seen = new ArrayList<>();
    private Checkpoint newest;
    private int covered;

    @TempDir
    Path folder;

    private Model saving(Model plain) {
        return plain.checkpointing(NEVER, checkpoint -> {
            newest = checkpoint;
            covered = seen.size();
        });
    }

    /** Adds to what has been seen, until there are so many readings. */
    private void runUntil(int count, Model from, Flux<Sample> input) {
        Sinks.Empty<Void> stop = Sinks.empty();
        input.transform(saving(from).stoppingOn(stop.asMono()).readings())
                .doOnNext(reading -> {
                    seen.add(reading);
                    if (seen.size() == count) {
                        stop.emitEmpty(Sinks.EmitFailureHandler.FAIL_FAST);
                    }
                })
                .blockLast(PATIENCE);
    }

    @ParameterizedTest
    @CsvSource({"0.8, false", "0.8, true", "1, false", "0.25, false", "2.7, true"})
    void aRunThatIsStoppedAfterEveryStepRepeatsTheUnbrokenOne(double spacing, boolean withEnd) {
        Flux<Sample> input = spacing == 0.8 ? ROUGH : samples(evenly(spacing, 150), tone(0.04));
        Model whole = withEnd ? model.withEnd(300 * STEP) : model;
        List<Reading> unbroken = run(whole, input);
        // Without an end the last steps lack their look-ahead, and no checkpoint covers them.
        int stops = unbroken.size() - (withEnd ? 0 : 9);
        for (int count = 1; count <= stops; count++) {
            runUntil(count, count == 1 ? whole : whole.resuming(newest), input);
            assertThat(covered).isEqualTo(count);
        }
        seen.addAll(run(whole.resuming(newest), input));
        assertThat(exactly(seen)).isEqualTo(exactly(unbroken));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunWhoseInputBrokeOffGoesOnWithTheRest(boolean byError) {
        List<String> unbroken = exactly(run(model, ROUGH));
        List<Sample> all = ROUGH.collectList().block(PATIENCE);
        for (int taken = 1; taken < all.size(); taken += taken < 15 ? 1 : 3) {
            seen.clear();
            Flux.range(0, taken)
                    .map(i -> all.get(i).withOrigin(i))
                    .concatWith(byError ? Flux.error(new IOException("unplugged")) : Flux.empty())
                    .transform(saving(model).readings())
                    .onErrorComplete(IOException.class)
                    .doOnNext(seen::add)
                    .blockLast(PATIENCE);
            assertThat(newest.origin()).isEqualTo(taken - 1);
            List<Reading> joined = new ArrayList<>(seen.subList(0, covered));
            joined.addAll(run(model.resuming(newest), ROUGH.skip(taken)));
            assertThat(exactly(joined)).as("after %s samples", taken).isEqualTo(unbroken);
        }
    }

    @Test
    void resumesLateInALongRun() {
        Model plain = Mirror.model().withScheduler(Schedulers.immediate());
        Flux<Sample> input = samples(evenly(1.3, 66_000), tone(0.04));
        runUntil(65_530, plain, input);
        runUntil(65_540, plain.resuming(newest), input);
        seen.addAll(run(plain.resuming(newest), input));
        assertThat(exactly(seen.subList(65_000, seen.size())))
                .isEqualTo(exactly(run(plain, input).stream().skip(65_000).toList()));
    }

    @Test
    void savesBeforeTheFirstStepAndThenAtIntervalsWhileTheInputIsOpen() {
        Sinks.Many<Checkpoint> saved = Sinks.many().replay().all();
        Model timed = Echo.model()
                .checkpointing(
                        Duration.ofMillis(5),
                        checkpoint -> saved.emitNext(checkpoint, Sinks.EmitFailureHandler.FAIL_FAST));
        Flux<Sample> input = samples(evenly(1, 40), tone(0.04)).index((index, sample) -> sample.withOrigin(index));
        Disposable running =
                input.concatWith(Flux.never()).transform(timed.readings()).subscribe();
        List<Checkpoint> all = saved.asFlux()
                .takeUntil(checkpoint -> Long.valueOf(40).equals(checkpoint.origin()))
                .collectList()
                .block(PATIENCE);
        running.dispose();
        assertThat(all.get(0).origin()).isNull();
        assertThat(exactly(run(Echo.model().resuming(all.get(0)), input))).isEqualTo(exactly(run(Echo.model(), input)));
    }

    private Path written() {
        runUntil(30, model, ROUGH);
        Path file = folder.resolve("run.checkpoint");
        newest.withMark("output", "1234").withMark("température", "").write(file);
        return file;
    }

    @Test
    void survivesAFileWithItsMarks() {
        Checkpoint read = Checkpoint.read(written());
        assertThat(read.marks()).isEqualTo(Map.of("output", "1234", "température", ""));
        seen.addAll(run(model.resuming(read), ROUGH));
        assertThat(exactly(seen)).isEqualTo(exactly(run(model, ROUGH)));
        assertThat(folder.toFile().list()).containsExactly("run.checkpoint");
    }

    @Test
    void refusesADamagedFileAndLeavesIt() throws IOException {
        Path file = written();
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at += at < 20 || at > whole.length - 300 ? 1 : 251) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 4;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
                Files.write(file, damaged);
                assertThatThrownBy(() -> Checkpoint.read(file))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContainingAll(file.toString(), at < 8 ? "not a Wavemarch checkpoint" : "damaged");
                assertThat(file).hasBinaryContent(damaged);
            }
        }
        assertThatThrownBy(() -> Checkpoint.read(folder.resolve("none"))).hasMessageContaining("no checkpoint");
    }

    @Test
    void aFailedWriteLeavesTheLastCheckpoint() throws IOException {
        Path file = written();
        Files.createDirectories(folder.resolve("run.checkpoint.part/occupied"));
        assertThatThrownBy(() -> newest.write(file)).isInstanceOf(UncheckedIOException.class);
        assertThat(Checkpoint.read(file).marks()).containsEntry("output", "1234");
    }

    @Test
    void refusesTheStateOfAnotherModel() {
        runUntil(30, model, ROUGH);
        assertThatThrownBy(() -> Echo.model(0.3, Channel.named("cone")).resuming(newest))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("another scenario");
        assertThatThrownBy(() -> Mirror.model().resuming(newest)).hasMessageContaining("from the march engine");
        Checkpoint cut = Checkpoint.of(Arrays.copyOf(newest.state(), 200), null);
        assertThatThrownBy(() -> run(model.resuming(cut), ROUGH)).hasMessageContaining("does not fit");
        assertThatThrownBy(() -> model.resuming(newest).boundaryData()).hasMessageContaining("Use readings()");
    }

    @Test
    void refusesWhatALaterReleaseMade() {
        Path file = written();
        new SealedFile("checkpoint", "WMCHECKP", 1000).write(file, State.saving());
        assertThatThrownBy(() -> Checkpoint.read(file)).hasMessageContaining("later release");
        byte[] later = ByteBuffer.wrap(newest.state()).putLong(0, 1000).array();
        assertThatThrownBy(() -> model.resuming(Checkpoint.of(later, null))).hasMessageContaining("later release");
    }
}
