package org.wavemarch.internal.unevensteps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.compression.FrequencyCross;
import org.wavemarch.internal.cq.EllipticContour.Node;

/** Compresses far tiles by cross approximation over the contour's frequencies. Threads may share it. */
final class Crossing {
    /** In radians between two knots. The steps damp shorter waves before they have come so far, so those count for less. */
    private static final double FADING = 2;

    private static final double FADED = 8;

    /** A frequency whose waves have decayed by more than this power of e is left out. */
    private static final double DECAYED = 12;

    /** The search may stop too soon, so a result that errs by more than so many tolerances is not used. */
    private static final double SLACK = 5;

    private final Knots knots;
    private final List<Node> nodes;
    private final double tolerance;
    private final Map<List<Integer>, List<double[]>> tables = new ConcurrentHashMap<>();

    Crossing(Knots knots, List<Node> nodes, double tolerance) {
        this.knots = knots;
        this.nodes = nodes;
        this.tolerance = tolerance;
    }

    /** The tile's crosses, or the tile itself if they would take no less room. */
    Tile compress(RunTile tile) {
        List<double[]> table = tables.computeIfAbsent(
                List.of(tile.firstFilter(), tile.endFilter()), range -> table(range.get(0), range.get(1)));
        if (table.isEmpty()) {
            return tile;
        }
        FrequencyCross found = new FrequencyCross(
                (entry, frequency, value) -> value[0] = tile.at(entry, table.get(frequency)),
                tile.rows().length * tile.columns().length,
                table.size(),
                tolerance);
        double error = tolerance * found.norm();
        Tile crossed = new CrossTile(
                tile, found.crosses(), error / Math.sqrt(found.crosses().size() + 1.0));
        return crossed.bytes() < tile.bytes() && misfit(tile, crossed, table) <= SLACK * error ? crossed : tile;
    }

    /**
     * The filters at the nodes that matter to a range of distances, and that it can tell apart. The real and the imaginary
     * parts stand as frequencies of their own, which makes the crosses real.
     */
    private List<double[]> table(int firstFilter, int endFilter) {
        double nearest = knots.distanceOf(firstFilter);
        double range = knots.distanceOf(endFilter - 1) - nearest;
        double spacing = knots.spacingAt(nearest);
        List<double[]> table = new ArrayList<>();
        Complex last = Complex.INF;
        for (Node node : nodes) {
            Complex s = node.s();
            double radians = s.norm() * spacing;
            if (radians < FADED
                    && s.getReal() * nearest < DECAYED
                    && s.subtract(last).norm() * range > 1) {
                last = s;
                double weight = 1 / (1 + Math.pow(radians / FADING, 6));
                Complex[] filters = knots.at(s);
                table.add(Arrays.stream(filters, 0, endFilter)
                        .mapToDouble(filter -> weight * filter.getReal())
                        .toArray());
                table.add(Arrays.stream(filters, 0, endFilter)
                        .mapToDouble(filter -> weight * filter.getImaginary())
                        .toArray());
            }
        }
        return table;
    }

    /** The error over all frequencies, as their sum with random signs shows it. */
    private static double misfit(Tile tile, Tile crossed, List<double[]> table) {
        SplittableRandom random = new SplittableRandom(1);
        double[] mixed = new double[table.get(0).length];
        for (double[] filters : table) {
            int sign = random.nextBoolean() ? 1 : -1;
            Arrays.setAll(mixed, filter -> mixed[filter] + sign * filters[filter]);
        }
        double[] errors = tile.at(mixed);
        double[] found = crossed.at(mixed);
        Arrays.setAll(errors, entry -> errors[entry] - found[entry]);
        return Math.sqrt(CrossTile.dot(errors, errors, 0));
    }
}
