package org.wavemarch.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.assembly.NearField;
import org.wavemarch.internal.assembly.Split;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.multipole.Grid;
import org.wavemarch.internal.multipole.Supports;
import org.wavemarch.internal.multipole.Tiling;
import org.wavemarch.internal.multipole.Workload;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.internal.scene.Storage;
import org.wavemarch.stream.InvalidInputException;

/** Near pairs in the rows, and far ones through the expansions of the multipole method. It serves only the march. */
final class Expanded implements Design {
    private static final double SECONDS_PER_PRODUCT = 6e-10;
    private static final double SECONDS_PER_POINT_TRANSFORMED = 3e-8;
    private static final double SECONDS_PER_TABLE_BYTE = 2e-8;
    private static final double SECONDS_PER_TRIANGLE = 1e-4;

    /** A block of rows that spans several leaves holds the near columns of them all. */
    private static final double PADDING = 1.35;

    /** In the largest cells: as many as the mesh needs edges. */
    private static final double NODES_PER_WAVELENGTH = 6;

    private final Scene scene;
    private final Formulation formulation;
    private final Tiling tiling;
    private final NearField near;
    private final double nearShare;
    private final int order;
    private final Workload workload;

    private Expanded(Scene scene, Formulation formulation, Tiling tiling) {
        this.scene = scene;
        this.formulation = formulation;
        this.tiling = tiling;
        near = tiling.nearField();
        nearShare = near.share();
        order = (int) Math.round(2 - 2 * Math.log10(scene.storage().accuracy()));
        workload = Workload.of(tiling.tree(), order);
    }

    /** Refuses the method where no engine could use it: the sweep is no way out, as it is for the others. */
    static void requireServes(Scene scene) {
        if (scene.storage().method() == Storage.Method.MULTIPOLE
                && Designs.marchObstacle(scene).isPresent()) {
            String what = scene.medium() instanceof Solid
                    ? "a solid"
                    : scene.border().interior() ? "a room" : "the trapezoidal rule";
            throw new InvalidInputException("compression.method: multipole serves only a march of sound outdoors, not "
                    + what + ". Use the method auto, or cross with the sweep.");
        }
    }

    /**
     * On the grid whose step is cheapest for the share of the pairs that it takes over: on a small mesh the cheapest
     * step of all would have next to no far pair. Empty if no grid has one.
     */
    static Optional<Design> of(Scene scene, Formulation formulation, Plain plain) {
        Supports supports = new Supports(formulation);
        double plainSeconds = plain.march().unitSeconds();
        Optional<Design> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (Grid grid : supports.grids()) {
            Tiling tiling = new Tiling(supports, grid);
            if (!tiling.tree().hasFarPairs()) {
                continue;
            }
            Expanded design = new Expanded(scene, formulation, tiling);
            double price = (design.farSeconds() + design.nearShare * plainSeconds) / (1 - design.nearShare);
            if (design.nearShare < 1 - 1e-9 && price < least) {
                least = price;
                best = Optional.of(design);
            }
            if (design.farSeconds() > least) {
                break; // Finer grids have still more cells.
            }
        }
        return best;
    }

    @Override
    public Storage.Method method() {
        return Storage.Method.MULTIPOLE;
    }

    @Override
    public Cost march() {
        Cost rows = Designs.rows(scene, formulation, Math.min(1, PADDING * nearShare))
                .march();
        long stored = workload.tableBytes() + (long) weightBytes();
        return new Cost(
                method().word(),
                rows.storedBytes() + stored,
                rows.peakBytes() + stored + workload.runBytes(),
                rows.setupSeconds()
                        + SECONDS_PER_TABLE_BYTE * (double) workload.tableBytes()
                        + SECONDS_PER_TRIANGLE * formulation.surface().mesh.triangleCount(),
                rows.unitSeconds() + farSeconds());
    }

    private double farSeconds() {
        return SECONDS_PER_PRODUCT * workload.products()
                + SECONDS_PER_POINT_TRANSFORMED * workload.transformed()
                + TimeRule.of(scene.scheme()).stages() * weightBytes() / Plain.BYTES_READ;
    }

    /** A row has a weight on each node of its leaf for the field and for its rate, and a column has one in each copy. */
    private double weightBytes() {
        return Float.BYTES
                * Math.pow(order, 3)
                * (2.0 * formulation.columns().unknowns().count()
                        + (double) formulation.surface().copies()
                                * formulation.columns().count());
    }

    @Override
    public Cost sweep() {
        throw new IllegalStateException("The multipole method works in time");
    }

    @Override
    public double usableHertz() {
        return 1 / (NODES_PER_WAVELENGTH * workload.coarsestSpacing() * scene.step());
    }

    @Override
    public Split split(DoubleConsumer progress) {
        Split split = new Split(near, List.of(tiling.farField(scene.scheme(), order)));
        progress.accept(1);
        return split;
    }
}
