package org.wavemarch.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Scheme;

/**
 * Plans the sweep of a recorded run. One accuracy is shared out between three errors: aliasing, the modes that are left
 * out, and the solves. It sets the circle, the band and each mode's tolerance.
 */
final class RunPlanner {
    private static final double FOR_ALIASING = 0.1;
    private static final double FOR_SKIPPING = 0.5;
    private static final double FOR_SOLVES = 0.3;

    /** What floats leave in a solution. The back transform may not magnify it beyond the accuracy. */
    private static final double ROUNDING = 4e-6;

    private static final double LOOSEST_TOLERANCE = 0.03;

    /** Room for the data to fade out. It also keeps the circle clear of the symbol's double eigenvalues. */
    private static final int FEWEST_SPARE_STEPS = 16;

    private static final int[] FADES = {0, 4, 8, 16};

    /** Up to this |s| times their spacing the shells hold to about 1%. Only the trapezoidal rule goes further undamped. */
    private static final double SHELLS_HOLD = 1.3;

    private final Outline outline;
    private final double accuracy;
    private final int steps;
    private final Circle circle;
    private final List<float[]> record;
    private final List<Trial> trials = new ArrayList<>();

    private RunPlanner(Outline outline, List<float[]> values, double accuracy) {
        this.outline = outline;
        this.accuracy = accuracy;
        steps = values.size();
        List<Sketch> sketches = Sketch.of(outline, values);
        double aliasing = FOR_ALIASING * accuracy / growth(sketches);
        double points =
                Math.max(steps + Math.max(FEWEST_SPARE_STEPS, steps / 8), -Math.log(aliasing) / decay(sketches));
        circle = new Circle(outline.rule(), (int) Math.ceil(points), aliasing);
        record = Continuation.of(values, sketches, circle.stages(), circle.points());
        Sketch.of(outline, record).forEach(sketch -> trials.addAll(Trial.of(outline, sketch, circle, steps)));
    }

    static SweepPlan<List<Reading>> plan(
            Outline outline, Recording recording, double accuracy, Diagnostics diagnostics) {
        // An input that ends at once leaves no step, and is planned as one of silence.
        List<float[]> values = recording.values.isEmpty()
                ? List.<float[]>of(new float[outline.rule().stages() * outline.dataColumns()])
                : recording.values;
        RunPlanner planner = new RunPlanner(outline, values, accuracy);
        Circle circle = planner.circle;
        List<float[]> record = planner.record;
        Band band = planner.band(diagnostics);
        return new SweepPlan<>(
                outline,
                Stamp.of(outline, recording.digest, values.size(), Double.doubleToLongBits(accuracy)),
                circle,
                band,
                planner.tolerances(band),
                List.of(mode -> circle.forward(mode, record)),
                signals -> rows(outline, recording, signals));
    }

    private static List<Reading> rows(Outline outline, Recording recording, SweepPlan.Signals signals) {
        List<String> names = outline.labels().outputs();
        double[][] outputs = signals.outputs(0, recording.values.size());
        int leadIn = recording.values.size() - recording.times.size();
        return IntStream.range(0, recording.times.size())
                .mapToObj(row -> Reading.of(
                        recording.times.get(row),
                        names,
                        Arrays.stream(outputs)
                                .mapToDouble(output -> output[leadIn + row])
                                .toArray()))
                .toList();
    }

    /** How far the solution may outgrow the run's peak by the time that it aliases back: as the square of its age. */
    private double growth(List<Sketch> sketches) {
        int youngest = steps;
        for (Sketch sketch : sketches) {
            double[] envelope = sketch.envelope();
            double half = sketch.peak() / 2;
            long quiet = Arrays.stream(envelope).takeWhile(size -> size < half).count();
            youngest = Math.min(youngest, steps - (int) quiet);
        }
        return outline.accumulates() ? Math.pow(1 + 1.5 * steps / youngest, 2) : 1;
    }

    /** The largest -ln R at which the rounding of no step's data outgrows the accuracy by the end of the run. */
    private double decay(List<Sketch> sketches) {
        double magnification = Math.max(10, accuracy / ROUNDING);
        double decay = 0.5;
        for (Sketch sketch : sketches) {
            double[] envelope = sketch.envelope();
            double peak = sketch.peak();
            for (int step = 0; step < steps; step++) {
                decay = Math.min(decay, Math.log(magnification * peak / envelope[step]) / (steps - step));
            }
        }
        return decay;
    }

    private double loss(Band band) {
        return trials.stream().mapToDouble(trial -> trial.loss(band)).max().orElse(0);
    }

    private boolean suffices(Band band) {
        return trials.stream().allMatch(trial -> trial.loss(band) <= FOR_SKIPPING * accuracy);
    }

    /** The narrowest band that suffices. */
    private Band band(Diagnostics diagnostics) {
        int usable = (int) circle.modes().stream()
                .filter(mode ->
                        outline.scheme() != Scheme.TRAPEZOID || mode.s().norm() * outline.spacing() <= SHELLS_HOLD)
                .count();
        Band best = new Band(0, usable, usable == circle.modes().size() ? 0 : Math.min(16, usable / 4));
        for (int fade : FADES) {
            if (suffices(new Band(0, best.end(), fade))) {
                best = new Band(0, least(best.end(), end -> suffices(new Band(0, end, fade))), fade);
            }
        }
        if (!suffices(best)) {
            diagnostics.warn(String.format(
                    Locale.ROOT,
                    "The data reach beyond %.3g Hz, where the trapezoidal rule fails, so that part is left out: up to %.2g%% of"
                            + " their peak. Smooth any jump in them, take a shorter time.step, or use the scheme radau3.",
                    (double) circle.modes().get(usable - 1).point()
                            / circle.points()
                            / outline.labels().step(),
                    100 * loss(best)));
            return best;
        }
        int end = best.end();
        int fade = best.fade();
        return new Band(end - least(end, count -> suffices(new Band(end - count, end, fade))), end, fade);
    }

    /** By bisection. The test holds at {@code most}, and at the number that is returned. */
    private static int least(int most, IntPredicate test) {
        int fails = -1;
        int holds = most;
        while (holds - fails > 1) {
            int middle = (fails + holds) / 2;
            if (test.test(middle)) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return holds;
    }

    /** The solves err independently, so their errors add in squares, and each may err by the same amount. */
    private double[] tolerances(Band band) {
        double each = FOR_SOLVES * accuracy / Math.sqrt(band.end() - band.first());
        return IntStream.range(band.first(), band.end())
                .mapToDouble(mode -> trials.stream()
                        .mapToDouble(trial -> each / (band.share(mode) * trial.strength(mode)))
                        .reduce(LOOSEST_TOLERANCE, Math::min))
                .toArray();
    }
}
