package org.wavemarch.monitor;

import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/**
 * One run of a {@link Monitor}, for a program that wants all its results in one pass, or saves its state. Any thread
 * may call any method. The receivers are called within those calls, which hold this object's lock.
 */
public final class Watch {
    private final Monitor monitor;
    private final List<String> levelNames;
    private final List<Meter> meters;
    private final AlarmBoard board;
    private final @Nullable Decimator decimator;
    private final Consumer<Reading> rows;
    private final Consumer<Reading> levels;
    private final long stepsPerRow;
    private Time start = Time.ZERO;
    private Time latest = Time.ZERO;
    private long lastStep;
    private boolean rowOpen;

    Watch(Monitor monitor, Consumer<Reading> rows, Consumer<Reading> levels, Consumer<Reading> alarms) {
        this.monitor = monitor;
        this.rows = rows;
        this.levels = levels;
        levelNames = monitor.levelNames();
        stepsPerRow = monitor.stepsPerRow;
        meters = monitor.levels.stream()
                .map(plan -> new Meter(plan, monitor.step, monitor.interval()))
                .toList();
        board = new AlarmBoard(monitor.alarms, monitor.step, monitor.interval(), alarms);
        decimator = monitor.factor == 1
                ? null
                : new Decimator(
                        monitor.factor,
                        monitor.probes.size(),
                        (values, step) -> rows.accept(
                                Reading.of(start.plus((double) step * monitor.step), monitor.probes, values)));
    }

    /** Takes the next reading. It may follow a gap of any length. */
    public synchronized void accept(Reading reading) {
        if (lastStep == 0) {
            start = reading.time().plus(-monitor.step);
        }
        long steps = lastStep == 0 ? 1 : Math.round(reading.time().minus(latest) / monitor.step);
        if (steps < 1 || !reading.names().equals(monitor.probes)) {
            throw new InvalidInputException("A monitor of " + monitor.probes + " every " + monitor.step
                    + " s was given " + reading + " after t=" + latest + ". Give it those readings, in order.");
        }
        long step = lastStep + steps;
        long intervals = lastStep == 0 ? 0 : (step - 1) / stepsPerRow - (lastStep - 1) / stepsPerRow;
        if (intervals > 0) {
            closeRow();
            meters.forEach(meter -> meter.advance(intervals));
        }
        if (steps > 1) {
            drainDecimator();
            meters.forEach(Meter::rest);
            board.interrupt();
        }
        lastStep = step;
        latest = reading.time();
        if (decimator == null) {
            rows.accept(reading);
        } else {
            decimator.accept(step, reading.values());
        }
        for (Meter meter : meters) {
            meter.accept(reading);
        }
        board.judgeProbes(reading);
        rowOpen = !meters.isEmpty();
        if (step % stepsPerRow == 0) {
            closeRow();
        }
    }

    private void closeRow() {
        if (rowOpen) {
            rowOpen = false;
            double[] values = new double[levelNames.size()];
            int at = 0;
            for (Meter meter : meters) {
                at = meter.report(values, at);
            }
            Reading row = Reading.of(latest, levelNames, values);
            levels.accept(row);
            board.judgeLevels(row);
        }
    }

    private void drainDecimator() {
        if (decimator != null) {
            decimator.drain();
        }
    }

    /** Takes a sample on its way into the model, for the alarms of silence. */
    public synchronized void hear(Sample sample) {
        board.hear(sample);
    }

    /** Says that live input has brought nothing for so long by the clock. An alarm then has the last reading's time. */
    public synchronized void idle(double seconds) {
        board.idle(seconds, latest);
    }

    /** Gives the levels of the last, unfinished interval, and the last decimated rows. */
    public synchronized void finish() {
        drainDecimator();
        closeRow();
    }

    /** The states of the alarms, as in their last event. */
    public synchronized Reading alarms() {
        return board.present();
    }

    /** The whole state, for a checkpoint's mark. */
    public synchronized String mark() {
        State state = State.saving();
        exchange(state);
        return Base64.getEncoder().encodeToString(state.bytes());
    }

    /**
     * Continues from a {@link #mark()}.
     *
     * @throws InvalidInputException if a monitor with other levels, alarms or decimation made it
     */
    public synchronized void resume(String mark) {
        exchange(State.restoring(Base64.getDecoder().decode(mark)));
    }

    private void exchange(State state) {
        String signature = monitor.signature();
        if (!state.exchange(signature).equals(signature)) {
            throw new InvalidInputException("The checkpoint was made with other levels, alarms or decimation."
                    + " Put them back, or start afresh with another checkpoint file.");
        }
        start = state.exchange(start);
        latest = state.exchange(latest);
        lastStep = state.exchange(lastStep);
        rowOpen = state.exchange(rowOpen);
        meters.forEach(meter -> meter.exchange(state));
        board.exchange(state);
        if (decimator != null) {
            decimator.exchange(state);
        }
    }
}
