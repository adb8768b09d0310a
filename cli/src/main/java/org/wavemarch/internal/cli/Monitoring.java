package org.wavemarch.internal.cli;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.wavemarch.monitor.Alarm;
import org.wavemarch.monitor.Monitor;
import org.wavemarch.monitor.Watch;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.scheduler.Schedulers;

/** A run's levels, alarms and decimation, with the clock that notices silence and the lines that tell of alarms. */
final class Monitoring implements AutoCloseable {
    private static final long TICK_MILLIS = 100;

    /** An alarm that chatters must not flood the log. */
    private static final int MOST_LINES = 20;

    private static final Duration LINES_PERIOD = Duration.ofMinutes(1);

    private final Watch watch;
    private final List<Alarm> alarms;
    private final Console console;
    private final boolean listens;
    private final AtomicLong activity = new AtomicLong();
    private final Disposable.Swap clock = Disposables.swap();
    private double[] states;
    private long seenActivity;
    private long activeAt;
    private long linesSince = System.nanoTime();
    private long lines;

    Monitoring(
            Monitor monitor,
            Consumer<Reading> rows,
            Consumer<Reading> levels,
            Consumer<Reading> events,
            Console console) {
        this.console = console;
        alarms = monitor.alarms();
        states = new double[alarms.size()];
        listens = alarms.stream().anyMatch(Alarm::watchesSilence);
        watch = monitor.start(rows, levels, events.andThen(this::tell));
    }

    void resume(String mark) {
        watch.resume(mark);
        states = watch.alarms().values();
    }

    Reading alarms() {
        return watch.alarms();
    }

    /** From now on the input is live, and its silence is timed. */
    void startClock() {
        if (listens) {
            activeAt = System.nanoTime();
            clock.update(Schedulers.boundedElastic()
                    .schedulePeriodically(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS));
        }
    }

    /** Under the watch's lock, so that the time for which an output blocks the run is not taken for silence. */
    private void tick() {
        synchronized (watch) {
            long now = System.nanoTime();
            activeAt = activity.get() == seenActivity ? activeAt : now;
            seenActivity = activity.get();
            if (!clock.isDisposed()) {
                watch.idle((double) (now - activeAt) / 1e9);
            }
        }
    }

    void hear(Sample sample) {
        if (listens) {
            activity.incrementAndGet();
            watch.hear(sample);
        }
    }

    void accept(Reading reading) {
        synchronized (watch) {
            watch.accept(reading);
            if (listens) {
                activity.incrementAndGet();
            }
        }
    }

    private void tell(Reading event) {
        if (System.nanoTime() - linesSince > LINES_PERIOD.toNanos()) {
            linesSince = System.nanoTime();
            lines = 0;
        }
        for (int i = 0; i < states.length; i++) {
            if (event.value(i) != states[i] && ++lines <= MOST_LINES) {
                console.say("alarm: \"" + alarms.get(i).name() + "\" "
                        + (event.value(i) == 1 ? "rose (" + alarms.get(i) + ")" : "cleared") + " at t = " + event.time()
                        + (lines == MOST_LINES ? ". Further changes in this minute are not shown here." : "."));
            }
        }
        states = event.values();
    }

    String mark() {
        return watch.mark();
    }

    /** Does something while no alarm can change. */
    <T> T atRest(Supplier<T> action) {
        synchronized (watch) {
            return action.get();
        }
    }

    void finish() {
        watch.finish();
    }

    @Override
    public void close() {
        synchronized (watch) {
            clock.dispose();
        }
    }
}
