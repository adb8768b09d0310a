package org.wavemarch.internal.pipeline;

import java.util.List;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Reading;

/** What each stage does to a frame, with its timing. The staged and the whole chain both come here. */
final class StageWork {
    final Meters meters;
    private final List<String> outputs;
    private final int timingMask;
    private final Diagnostics diagnostics;

    StageWork(Engine.Facts facts, Diagnostics diagnostics) {
        this.meters = new Meters(diagnostics.registry(), facts);
        this.diagnostics = diagnostics;
        this.outputs = List.copyOf(facts.outputs());
        this.timingMask = Integer.highestOneBit(facts.timingStride()) - 1;
    }

    Frame load(Frame frame) {
        long start = clock(frame);
        if (frame.startsRun()) {
            frame.leadIn.forEach(frame.run::load);
        }
        frame.run.load(frame);
        return record(Stage.BOUNDARY_DATA, frame, start);
    }

    Frame history(Frame frame) {
        long start = clock(frame);
        if (frame.startsRun()) {
            for (Frame early : frame.leadIn) {
                frame.run.history(early);
                frame.run.solve(early);
            }
        }
        frame.run.history(frame);
        return record(Stage.HISTORY, frame, start);
    }

    Frame solve(Frame frame) {
        long start = clock(frame);
        frame.run.solve(frame);
        return record(Stage.SOLVE, frame, start);
    }

    Reading probe(Frame frame) {
        long start = clock(frame);
        if (frame.startsRun()) {
            frame.leadIn.forEach(frame.run::probe);
        }
        double[] values = frame.run.probe(frame);
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new IllegalStateException("The value at \"" + outputs.get(i) + "\" is not finite in " + frame
                        + ". Check the size and the scale of the input.");
            }
        }
        if (frame.doubt != null) {
            diagnostics.fault("unresolved", frame.doubt);
        }
        record(Stage.PROBES, frame, start);
        meters.countStep();
        if (timed(frame)) {
            frame.run.indicator().ifPresent(meters::indicator);
            meters.timeStep(frame.nanos);
        }
        return Reading.of(frame.time(), outputs, values);
    }

    /** Scrambles the serial, so that the timed steps do not keep in phase with an engine's periodic work. */
    private boolean timed(Frame frame) {
        return ((frame.serial * 0x9E3779B97F4A7C15L) >>> 40 & timingMask) == 0;
    }

    private long clock(Frame frame) {
        return timed(frame) ? System.nanoTime() : 0;
    }

    private Frame record(Stage stage, Frame frame, long start) {
        if (timed(frame)) {
            long nanos = System.nanoTime() - start;
            frame.nanos += nanos;
            meters.timeStage(stage, nanos);
        }
        return frame;
    }
}
