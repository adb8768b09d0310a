package org.wavemarch.internal.solid2d;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.formula.Field;
import org.wavemarch.internal.formula.Sites;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.quadrature.GaussRules;
import org.wavemarch.internal.resample.StageInterpolator;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.state.State;

/** One run's data against each shape: the displacement at the end of a step, or the mean traction over it. */
final class Loads {
    private static final int SPARE_POINTS = 6;
    private static final int TIMES = 3;

    /** The slots are those that its wall covers, each counted by element and then component. */
    private record Source(Drive drive, int[] slots, Field.Evaluator evaluator, double[] values) {}

    private final Problem problem;
    private final double[][] inSpace;
    private final double[][] inTime;
    private final double[][] shapes;
    private final List<Source> sources = new ArrayList<>();
    private final List<StageInterpolator> channels;

    Loads(Problem problem) {
        this.problem = problem;
        inSpace = GaussRules.line(problem.shapes.degree() + SPARE_POINTS);
        inTime = problem.traction ? GaussRules.line(TIMES) : new double[][] {{1}, {1}};
        shapes = new double[inSpace[0].length][problem.shapes.count()];
        for (int node = 0; node < shapes.length; node++) {
            problem.shapes.values(inSpace[0][node], shapes[node]);
        }
        double[][] taps = StageInterpolator.design(inTime[0], Engine.LEAD);
        channels = problem.scene.channels().stream()
                .map(channel -> new StageInterpolator(taps))
                .toList();
        int[] wallOf = problem.scene.wallOf();
        for (int i = 0; i < problem.scene.walls().size(); i++) {
            int wall = i;
            int[] slots = IntStream.range(0, wallOf.length)
                    .filter(slot -> wallOf[slot] == wall)
                    .toArray();
            Sites sites = sites(slots);
            for (Drive drive : problem.scene.walls().get(wall).drives()) {
                Field field = drive instanceof Drive.OfChannel channel
                        ? channel.shape().bind(sites)
                        : ((Drive.OfFormula) drive).formula().bind(sites);
                sources.add(new Source(drive, slots, field.evaluator(), new double[sites.size()]));
            }
        }
    }

    private Sites sites(int[] slots) {
        double[][] columns = new double[6][slots.length * shapes.length];
        for (int i = 0; i < columns[0].length; i++) {
            int element = slots[i / shapes.length] / 2;
            Vec3 point =
                    problem.curve.start(element).towards(problem.curve.end(element), inSpace[0][i % shapes.length]);
            Vec3 normal = problem.curve.normal(element);
            for (int axis = 0; axis < 2; axis++) {
                columns[axis][i] = point.along(axis);
                columns[3 + axis][i] = normal.along(axis);
            }
        }
        return new Sites(columns[0], columns[1], columns[2], columns[3], columns[4], columns[5]);
    }

    /** By element, shape and component. */
    double[] next(Frame frame) {
        double[][] signals = new double[channels.size()][inTime[0].length];
        for (int channel = 0; channel < signals.length; channel++) {
            channels.get(channel).advance(frame.ahead()[channel], signals[channel]);
        }
        double[] load = new double[problem.width()];
        for (Source source : sources) {
            if (source.drive instanceof Drive.OfChannel driven) {
                double[] signal = signals[driven.channel()];
                double mean = IntStream.range(0, signal.length)
                        .mapToDouble(time -> inTime[1][time] * signal[time])
                        .sum();
                add(source, 0, mean, load);
            } else if (!frame.beforeStart()) {
                for (int time = 0; time < inTime[0].length; time++) {
                    double seconds = ((double) (frame.index() - 1) + inTime[0][time]) * problem.scene.step();
                    add(source, seconds, inTime[1][time], load);
                }
            }
        }
        return load;
    }

    private void add(Source source, double seconds, double factor, double[] load) {
        source.evaluator.evaluate(seconds, source.values);
        int count = problem.shapes.count();
        for (int i = 0; i < source.values.length; i++) {
            int slot = source.slots[i / shapes.length];
            int node = i % shapes.length;
            double value = factor * measure(problem.elements.get(slot / 2)) * inSpace[1][node] * source.values[i];
            for (int shape = 0; shape < count; shape++) {
                load[2 * ((slot / 2) * count + shape) + slot % 2] += value * shapes[node][shape];
            }
        }
    }

    /**
     * A traction is scaled so that the jump comes out in metres. It acts on the face to an element's right, and the jump
     * is taken towards +y, so it changes sign on an element that runs along +x.
     */
    private double measure(Segment element) {
        return problem.traction
                ? (element.start().x() - element.end().x()) * problem.unit / problem.solid.shear()
                : element.length();
    }

    void exchange(State state) {
        channels.forEach(channel -> channel.exchange(state));
    }
}
