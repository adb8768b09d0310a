package org.wavemarch.internal.stationary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavemarch.internal.formula.Field;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.scene.Drive;

/**
 * The stretch of the rim that each node stands for, cut where the condition changes. A node's value is the mean over its
 * patches, which puts a jump in its right place: the error then falls as h^2, not as h.
 */
final class Patches {
    /** One for each patch. Their weights add up to 1 for each node. */
    final Nodes points;

    final int[] wallOf;

    /** The first patch of each node, and then their count. */
    final int[] starts;

    /** Without {@code cut}, each node is one patch: that is for rules whose cells end at the changes. */
    Patches(Rim rim, Nodes nodes, boolean cut) {
        DoubleStream.Builder middles = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        starts = new int[nodes.size() + 1];
        double[] changes = DoubleStream.of(rim.body.isClosed() ? new double[] {-1, 0, 1} : new double[] {0})
                .flatMap(turn -> Arrays.stream(rim.changes).map(change -> change + turn))
                .toArray();
        for (int j = 0; j < nodes.size(); j++) {
            double from = nodes.parameter[j] - nodes.weight[j] / 2;
            double to = from + nodes.weight[j];
            double last = from;
            starts[j + 1] = starts[j] + 1;
            for (double change : changes) {
                if (cut && change > from && change < to) {
                    middles.add((last + change) / 2);
                    shares.add((change - last) / nodes.weight[j]);
                    last = change;
                    starts[j + 1]++;
                }
            }
            middles.add(last == from ? nodes.parameter[j] : (last + to) / 2);
            shares.add(last == from ? 1 : (to - last) / nodes.weight[j]);
        }
        points = new Nodes(rim, middles.build().toArray(), shares.build().toArray());
        wallOf = Arrays.stream(points.parameter).mapToInt(rim::wallAt).toArray();
    }

    /** Prepares a value that each condition gives. It is then known on every patch, and 0 where no condition holds. */
    Function<Event, double[]> bind(IntFunction<List<Drive>> ofWall) {
        List<Term> terms = new ArrayList<>();
        for (int wall :
                Arrays.stream(wallOf).filter(wall -> wall >= 0).distinct().toArray()) {
            int[] own = IntStream.range(0, wallOf.length)
                    .filter(i -> wallOf[i] == wall)
                    .toArray();
            for (Drive drive : ofWall.apply(wall)) {
                int channel = drive instanceof Drive.OfChannel given ? given.channel() : -1;
                Formula formula = formulaOf(drive);
                Field field = formula.bind(points.sites(own));
                double[] fixed = formula.dependsOnTime() ? new double[0] : valuesOf(field, 0);
                terms.add(new Term(own, channel, field, fixed));
            }
        }
        return event -> {
            double[] sum = new double[wallOf.length];
            terms.forEach(term -> term.addTo(sum, event));
            return sum;
        };
    }

    static Formula formulaOf(Drive drive) {
        return drive instanceof Drive.OfChannel given ? given.shape() : ((Drive.OfFormula) drive).formula();
    }

    private static double[] valuesOf(Field field, double t) {
        double[] values = new double[field.size()];
        field.evaluator().evaluate(t, values);
        return values;
    }

    /** The value at each node, from those on the patches. */
    double[] atNodes(double[] values) {
        double[] means = new double[starts.length - 1];
        for (int j = 0; j < means.length; j++) {
            for (int patch = starts[j]; patch < starts[j + 1]; patch++) {
                means[j] += points.weight[patch] * values[patch];
            }
        }
        return means;
    }

    private record Term(int[] patches, int channel, Field field, double[] fixed) {
        void addTo(double[] sum, Event event) {
            double[] values = fixed.length > 0 ? fixed : valuesOf(field, event.t());
            double factor = channel < 0 ? 1 : event.inputs()[channel];
            for (int i = 0; i < patches.length; i++) {
                sum[patches[i]] += factor * values[i];
            }
        }
    }
}
