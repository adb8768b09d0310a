package org.wavemarch.internal.unevensteps;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavemarch.internal.compression.Cluster;
import org.wavemarch.internal.cq.EllipticContour.Node;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.march.Feed;
import org.wavemarch.internal.model.Cost;

/** Equations that have been assembled for some steps. Immutable. Time and distance are in the surface's units. */
public final class UnevenSystem {
    /** The forecast integrates so many rows. */
    private static final int SAMPLES = 12;

    private static final double SECONDS_PER_PAIR = 2.5e-6;
    private static final double SINGULAR_PAIRS = 800;
    private static final double SECONDS_PER_BYTE = 5e-10;
    private static final double SECONDS_PER_WEIGHT = 2e-10;

    final Steps steps;
    final Knots knots;
    final List<Node> nodes;
    final List<Tiling.Band> bands;
    final List<Tile> outputs;
    final List<Feed> feeds;
    final int unknowns;
    final int columns;

    /**
     * Assembles on all cores. No sum depends on the threads.
     *
     * @param tolerance of a far tile's crosses, relative to the tile; 0 for none
     */
    public UnevenSystem(Equations equations, Steps steps, double tolerance, DoubleConsumer progress) {
        this.steps = steps;
        knots = new Knots(steps, equations.reach());
        nodes = Contours.fitting(steps, knots.furthest());
        feeds = List.copyOf(equations.columns().feeds());
        unknowns = equations.columns().unknowns().count();
        columns = equations.columns().count();
        Tiling tiling = new Tiling(equations, knots);
        Function<RunTile, Tile> far = tolerance > 0 ? new Crossing(knots, nodes, tolerance)::compress : tile -> tile;
        Tiling.Band[] made = new Tiling.Band[tiling.leaves().size()];
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(made.length, task -> {
            Cluster leaf = tiling.leaves().get(task);
            made[task] = tiling.band(leaf.from, leaf.to, far);
            progress.accept((double) done.incrementAndGet() / made.length);
        });
        bands = List.of(made);
        Tile[] rows = new Tile[equations.outputs()];
        Parallel.forEach(rows.length, output -> rows[output] = tiling.output(output));
        outputs = List.of(rows);
    }

    /** What assembly and a run would take, from a few rows. Crosses can only lessen the memory. */
    public static Cost forecast(Equations equations, Steps steps, String compression) {
        Knots knots = new Knots(steps, equations.reach());
        Tiling tiling = new Tiling(equations, knots);
        int unknowns = equations.columns().unknowns().count();
        double columns = equations.columns().count();
        double row = IntStream.range(0, SAMPLES)
                .map(sample -> (int) ((sample + 0.5) * unknowns / SAMPLES))
                .mapToLong(index -> tiling.band(index, index + 1, tile -> tile).bytes())
                .average()
                .orElse(0);
        double stored = row * (unknowns + equations.outputs());
        double buffers = Parallel.threads() * tiling.widestLeaf() * (2 * row + 24 * columns);
        double stages = steps.stages();
        double past = stages * steps.count();
        double nodes = Contours.expected(steps);
        double history = Double.BYTES
                * ((2 * nodes + columns + stages * knots.filters()) * past
                        + (2 * nodes + stages * columns) * knots.filters());
        // A long step's matrix is dense, and the last one's inverse is kept until the next has been made.
        double matrices = Float.BYTES * stages * unknowns * (unknowns + 800.0);
        double triangles = equations.surface().mesh.triangleCount();
        double pairs = triangles * (equations.surface().copies() * triangles + SINGULAR_PAIRS);
        return new Cost(
                compression,
                (long) stored,
                (long) (1.05 * stored + Math.max(buffers, history + matrices)),
                SECONDS_PER_PAIR * pairs,
                stages * (SECONDS_PER_BYTE * stored + SECONDS_PER_WEIGHT * past * (nodes + columns) * knots.filters()));
    }

    public long storedBytes() {
        return bands.stream().mapToLong(Tiling.Band::bytes).sum()
                + outputs.stream().mapToLong(Tile::bytes).sum();
    }
}
