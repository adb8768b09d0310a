package org.wavemarch.internal.stationary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.wavemarch.internal.curve.Body;
import org.wavemarch.internal.scene.Conduction;
import org.wavemarch.stream.InvalidInputException;

/**
 * Conduction with linear conditions. Cells end at corners and at changes of the condition. Each level halves them, adds a
 * wavelet to each, and narrows them further towards the places where the solution is singular.
 */
final class RobinMethod implements Method {
    static final int MOST_UNKNOWNS = 3000;

    private static final int LEAST_CELLS = 8;
    private static final int LEAST_WAVELETS = 3;
    private static final double NARROWING = 0.25;

    /** In radians. A milder corner is hardly singular, and a polygon may have hundreds. */
    private static final double SHARP = 0.2;

    private static final double HAIR = 1e-9;
    private static final Event NO_DATA = new Event(0, new double[0]);

    private final Rim rim;
    private final Conduction conduction;
    private final List<double[]> cellEnds = new ArrayList<>();

    RobinMethod(Rim rim, Conduction conduction) {
        this.rim = rim;
        this.conduction = conduction;
        NavigableMap<Double, Boolean> breaks = breaks();
        for (int level = 0; ; level++) {
            double[] ends = ends(breaks, level);
            if ((ends.length - 1) * (LEAST_WAVELETS + level) > MOST_UNKNOWNS) {
                break;
            }
            cellEnds.add(ends);
        }
        if (cellEnds.size() < 2) {
            throw new InvalidInputException("mesh: the curve has " + (breaks.size() - 1) + " corners and changes of"
                    + " condition, which need more than the limit of " + MOST_UNKNOWNS
                    + " unknowns. Draw it with fewer.");
        }
    }

    /** The parameters at which cells must end, and whether they narrow there. */
    private NavigableMap<Double, Boolean> breaks() {
        TreeMap<Double, Boolean> breaks = new TreeMap<>(Map.of(0.0, false));
        Body body = rim.body;
        for (Body.Node corner : body.corners()) {
            breaks.put(
                    corner.t(),
                    body.at(corner.t() - HAIR)
                                    .first()
                                    .angle(body.at(corner.t() + HAIR).first())
                            > SHARP);
        }
        for (double change : rim.changes) {
            breaks.put(change, true);
        }
        breaks.put(1.0, breaks.firstEntry().getValue());
        return breaks;
    }

    private static double[] ends(NavigableMap<Double, Boolean> breaks, int level) {
        DoubleStream.Builder ends = DoubleStream.builder().add(1);
        Map.Entry<Double, Boolean> from = breaks.firstEntry();
        for (Map.Entry<Double, Boolean> to : breaks.tailMap(0.0, false).entrySet()) {
            double span = to.getKey() - from.getKey();
            int fewest = from.getValue() && to.getValue() ? 2 : 1;
            int cells = Math.max(fewest, (int) Math.ceil(span * (LEAST_CELLS << level) - HAIR));
            for (int cell = 0; cell < cells; cell++) {
                ends.add(from.getKey() + span * cell / cells);
            }
            double width = span / cells;
            for (int layer = 0; layer <= 2 * level && width > HAIR; layer++) {
                width *= NARROWING;
                if (from.getValue()) {
                    ends.add(from.getKey() + width);
                }
                if (to.getValue()) {
                    ends.add(to.getKey() - width);
                }
            }
            from = to;
        }
        return ends.build().sorted().toArray();
    }

    @Override
    public int levels() {
        return cellEnds.size();
    }

    @Override
    public Rung rung(int level) {
        WaveletRobin solver = new WaveletRobin(
                rim, cellEnds.get(level), LEAST_WAVELETS + level, nodes -> transfer(new Patches(rim, nodes, false)));
        Patches patches = new Patches(rim, solver.nodes(), false);
        double[] transfer = transfer(patches);
        Function<Event, double[]> inflow =
                patches.bind(wall -> conduction.exchanges().get(wall).inflow());
        Function<Event, double[]> ambient =
                patches.bind(wall -> conduction.exchanges().get(wall).ambient());
        return new Rung(solver, patches, event -> {
            double[] given = inflow.apply(event);
            double[] outside = ambient.apply(event);
            double[] values = solver.solve(
                    solver.nodes().map(j -> given[j] / conduction.conductivity() + transfer[j] * outside[j]));
            return new Solution(values, Series.largest(solver.nodes().map(j -> values[2 * j])), 0);
        });
    }

    private double[] transfer(Patches patches) {
        double[] given = patches.bind(wall -> conduction.exchanges().get(wall).transferTerms())
                .apply(NO_DATA);
        return patches.points.map(j -> given[j] / conduction.conductivity());
    }
}
