package org.wavemarch.internal.cli;

import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** Shows how far a task has come and how long it has to go. A short task shows nothing. Thread-safe. */
final class Progress implements DoubleConsumer {
    private static final double SECONDS_BEFORE_FIRST = 1;
    private static final double SECONDS_APART_ON_TERMINAL = 0.2;
    private static final double SECONDS_APART_IN_LOG = 5;

    /** The pace is a guess until this much of the task is done, or this many seconds of it have been watched. */
    private static final double TELLING_FRACTION = 0.05;

    private static final double TELLING_SECONDS = 10;

    private final String task;
    private final Console console;
    private final LongSupplier nanoTime;
    private long start;
    private double doneAtStart;
    private double done;
    private double due = SECONDS_BEFORE_FIRST;

    Progress(String task, Console console, LongSupplier nanoTime) {
        this.task = task;
        this.console = console;
        this.nanoTime = nanoTime;
    }

    @Override
    public synchronized void accept(double fraction) {
        if (done == 0) {
            // The time before the first progress went on preparation, and says nothing of the pace.
            start = nanoTime.getAsLong();
            doneAtStart = fraction;
        }
        done = Math.max(done, fraction);
        console.progress(task, done);
        double gained = done - doneAtStart;
        double elapsed = (nanoTime.getAsLong() - start) / 1e9;
        boolean telling = gained >= TELLING_FRACTION || (gained > 0 && elapsed >= TELLING_SECONDS);
        if (elapsed >= due && telling && done < 1) {
            // A log of a long task gets ever fewer lines.
            due = elapsed
                    + (console.isTerminal() ? SECONDS_APART_ON_TERMINAL : Math.max(SECONDS_APART_IN_LOG, elapsed / 10));
            console.status(task + ": " + (int) (100 * done) + "%, about " + duration(elapsed * (1 - done) / gained)
                    + " to go");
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
