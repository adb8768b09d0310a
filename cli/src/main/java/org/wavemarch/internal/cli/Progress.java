package org.wavemarch.internal.cli;

import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** Shows how far a task has come and how long it has to go. A short task shows nothing. Thread-safe. */
final class Progress implements DoubleConsumer {
    private static final double SECONDS_BEFORE_FIRST = 1;
    private static final double SECONDS_APART_ON_TERMINAL = 0.2;
    private static final double SECONDS_APART_IN_LOG = 5;

    private final String task;
    private final Console console;
    private final LongSupplier nanoTime;
    private final long start;
    private double due = SECONDS_BEFORE_FIRST;
    private double done;

    Progress(String task, Console console, LongSupplier nanoTime) {
        this.task = task;
        this.console = console;
        this.nanoTime = nanoTime;
        this.start = nanoTime.getAsLong();
    }

    @Override
    public synchronized void accept(double fraction) {
        done = Math.max(done, fraction);
        double elapsed = (nanoTime.getAsLong() - start) / 1e9;
        if (elapsed >= due && done > 0 && done < 1) {
            // A log of a long task gets ever fewer lines.
            due = elapsed
                    + (console.isTerminal() ? SECONDS_APART_ON_TERMINAL : Math.max(SECONDS_APART_IN_LOG, elapsed / 10));
            console.status(
                    task + ": " + (int) (100 * done) + "%, about " + duration(elapsed * (1 - done) / done) + " to go");
        }
    }

    private static String duration(double seconds) {
        if (seconds < 100) {
            return (long) Math.ceil(seconds) + " s";
        }
        return seconds < 6000
                ? Math.round(seconds / 60) + " min"
                : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    }
}
