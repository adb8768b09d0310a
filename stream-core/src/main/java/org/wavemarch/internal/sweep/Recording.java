package org.wavemarch.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Step;
import org.wavemarch.stream.Time;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The boundary data of a whole run, as the march would see them. */
final class Recording {
    /** Beyond this the solves take hours on the smallest mesh, and the response engine takes none. */
    private static final int MOST_STEPS = 250_000;

    /** The matrices need the rest. */
    private static final double SHARE_OF_HEAP = 0.4;

    /** By step, those of the lead-in too: the data by stage and then column. */
    final List<float[]> values = new ArrayList<>();

    /** Of the steps that have a reading, which are the last. */
    final List<Time> times = new ArrayList<>();

    /** Of the input. The formulas belong to the scenario's fingerprint. */
    long digest;

    private final Outline outline;
    private final long mostSteps;

    private Recording(Outline outline) {
        this.outline = outline;
        mostSteps = mostSteps(outline);
    }

    /** Collects a run that lasts so many seconds, or else as long as its input. */
    static Mono<Recording> of(Outline outline, double end, Flux<Step> loaded) {
        return Mono.defer(() -> {
            requireRoom(outline, end);
            if (Double.isInfinite(end) && outline.labels().channels().isEmpty()) {
                throw new InvalidInputException("The sweep solves all steps at once, so it cannot take an endless run."
                        + " Give it a time.end, or stream with the march or the response engine.");
            }
            return loaded.collect(() -> new Recording(outline), (recording, step) -> recording.add((Frame) step));
        });
    }

    /** Refuses a run whose end is known to lie too far off. */
    static void requireRoom(Outline outline, double end) {
        if (Double.isFinite(end) && Math.round(end / outline.labels().step()) > mostSteps(outline)) {
            throw tooLong(outline);
        }
    }

    /** A step has its data, and a mode for each stage with its parts in the feeds and the taps. A window has two steps for each of the run. */
    private static long mostSteps(Outline outline) {
        int stages = outline.rule().stages();
        double sketches = outline.feeds().stream().mapToInt(Sketch::count).sum();
        double bytes = stages
                * (2.0 * Float.BYTES * outline.dataColumns()
                        + 400
                        + 50 * stages * sketches
                        + 64 * outline.labels().outputs().size());
        return (long) Math.min(
                MOST_STEPS, SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory() / bytes);
    }

    private static InvalidInputException tooLong(Outline outline) {
        long most = mostSteps(outline);
        return new InvalidInputException(String.format(
                Locale.ROOT,
                "The sweep holds the whole run, and has room for only %d steps of this one, or %.3g s. End it sooner%s, or"
                        + " stream a long or endless input with the response engine, which a sweep can compile.",
                most,
                (double) most * outline.labels().step(),
                most < MOST_STEPS ? ", or allow more memory, as in JAVA_OPTS=-Xmx16g" : ""));
    }

    private void add(Frame frame) {
        if (times.size() >= mostSteps) {
            throw tooLong(outline);
        }
        frame.leadIn().forEach(this::keep);
        keep(frame);
        times.add(frame.time());
    }

    private void keep(Frame frame) {
        for (float value : frame.values) {
            if (!Float.isFinite(value)) {
                throw new InvalidInputException("The boundary data are not finite in " + frame
                        + ". Check the formulas, and the size and the scale of the input.");
            }
        }
        values.add(frame.values);
        for (double channel : frame.ahead()) {
            digest = Stamp.mix(digest, Float.floatToIntBits((float) channel));
        }
    }
}
