package org.wavemarch.internal.sound2d;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.cq.Exponentials;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.march.FarField;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.march.Sensitivity;
import org.wavemarch.internal.march.Tap;
import org.wavemarch.internal.model.Cost;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.solve.ApproximateInverse;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.TransferFunction;

/** Puts a scene of sound in the plane together for the march, or says what that would take. */
final class PlanarSystem {
    /** So many rows are assembled for a forecast, in pairs, since the rows of vertices and elements may alternate. */
    private static final int SAMPLES = 6;

    /** The steps of travel over which a step's matrix counts. */
    private static final double STEP_REACH = 6;

    private final Scene scene;
    private final Walls walls;
    private final Equations equations;
    private final List<Incident> incidents;
    private final Rings rings;
    private final Layout layout;

    PlanarSystem(Scene scene) {
        this.scene = scene;
        walls = new Walls(scene);
        if (walls.unknowns == 0) {
            throw new InvalidInputException(
                    "mesh: all its vertices are tips, so nothing is left to solve for. Give it more elements.");
        }
        equations = new Equations(walls);
        rings = new Rings(scene.scheme(), false, 0, walls.diameter(), equations.families(), "mesh");
        incidents = Incident.of(walls);
        layout = rings.layout(
                walls.unknowns,
                walls.data.columns(),
                TimeRule.of(scene.scheme()).stages());
    }

    int unknowns() {
        return walls.unknowns;
    }

    Listeners listeners() {
        return new Listeners(walls, equations, incidents, layout);
    }

    MarchSystem assemble(DoubleConsumer progress) {
        AtomicInteger done = new AtomicInteger();
        List<RowBlock> rows = equations.assemble(
                rings, layout, count -> progress.accept((double) done.addAndGet(count) / unknowns()));
        List<TransferFunction> filters = rings.filters();
        List<Tap> taps = new ArrayList<>();
        double reach = rings.reach();
        for (Listeners.Path path : listeners().paths()) {
            taps.add(path.tap(layout.columns(), filters.size()));
            filters.addAll(path.rings().filters());
            reach = Math.max(reach, path.rings().reach());
        }
        return new MarchSystem(
                scene.scheme(),
                layout,
                filters,
                reach,
                rows,
                incidents.stream()
                        .<FarField>map(incident -> incident.inEquations(equations, layout))
                        .toList(),
                walls.data.feeds(),
                taps,
                scene.section().interior(),
                Sensitivity.CAVITY, // A curve's solve is too cheap to ask whether it has one.
                new MarchSystem.Labels(
                        scene.step(),
                        Models.usableHertz(scene),
                        scene.channels(),
                        scene.outputs(),
                        Fingerprint.of(scene)));
    }

    Cost cost() {
        int stages = layout.stages();
        double size = unknowns();
        int terms = new Exponentials(TimeRule.of(scene.scheme())).count();
        // A scheme spreads a wave as it goes, and a multistep scheme's tail starts late.
        double window = (stages == 1 ? 45 + 4 * Math.sqrt(rings.reach()) : 22 + Math.sqrt(rings.reach()));
        double perFilter = stages * (stages * window + 0.7 * terms);
        double rowBytes = rowBytes();
        double bankBytes = Float.BYTES * perFilter * layout.filters();
        double near = Math.min(size, size * 2 * STEP_REACH * walls.unit / walls.curve.length() + RowBlock.ROWS);
        double solverBytes =
                Float.BYTES * stages * size * (near + ApproximateInverse.rowLength(unknowns(), (long) near));
        List<Listeners.Path> paths = listeners().paths();
        double pathFilters = paths.stream()
                .mapToDouble(path -> path.rings().families * path.rings().stride)
                .sum();
        double delays = paths.stream().mapToDouble(path -> path.rings().delay).sum();
        double stored = rowBytes + bankBytes * (1 + 0.7 * incidents.size()) + solverBytes;
        double runBytes = Float.BYTES
                        * (double) layout.width()
                        * ((rings.reach() + window) * (stages + terms) + stages * layout.filters())
                + Double.BYTES * (perFilter * (pathFilters + layout.filters()) + stages * delays);
        double pairs = (double) walls.panels.length * walls.curve.elementCount() * walls.curve.elementCount();
        double points = Math.pow(2.5 + 1.5 * walls.curve.meanEdge() / (walls.unit * rings.spacing), 2);
        return new Cost(
                "none",
                (long) stored,
                (long) (1.1 * stored + runBytes + 64e6),
                0.5
                        + pairs * (1e-6 + 1e-7 * points)
                        + 4e-6 * stages * (pathFilters + layout.filters()) * (56 + rings.reach()),
                1e-5
                        + 4e-11 * stages * rowBytes
                        + 6e-11 * perFilter * layout.filters() * layout.width()
                        + 1e-9 * perFilter * pathFilters
                        + 2e-9 * terms * stages * layout.width());
    }

    private double rowBytes() {
        int count = Math.min(2, unknowns());
        double bytes = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            int from = (int) ((sample + 0.5) / SAMPLES * (unknowns() - count));
            bytes += (double) equations.block(rings, layout, from, from + count).bytes();
        }
        return bytes / (SAMPLES * count) * unknowns();
    }
}
