package org.wavemarch.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.assembly.Layers;
import org.wavemarch.internal.assembly.Split;
import org.wavemarch.internal.compression.ClusterTree;
import org.wavemarch.internal.compression.CrossInterpolation;
import org.wavemarch.internal.compression.Interpolation;
import org.wavemarch.internal.compression.NodeField;
import org.wavemarch.internal.compression.PanelClustering;
import org.wavemarch.internal.compression.Partition;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.march.FarField;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Storage;

/** Near pairs in the rows, and far ones through the nodes of clusters. */
final class Clustered implements Design {
    private static final double SECONDS_PER_NODE = 3e-4;
    private static final double SECONDS_PER_PAIR_HEARD = 4e-9;
    private static final double SECONDS_PER_ENTRY_EVALUATED = 1e-8;

    /** A node is tied to about so many columns, rows and other nodes. */
    private static final int TIES_PER_NODE = 160;

    /** Inside a body a wave crosses each block again and again, and its errors add up. */
    private static final double ECHOES = 5;

    /** Rows are padded to whole panels. */
    private static final double PADDING = 1.2;

    private final Scene scene;
    private final Formulation formulation;
    private final Storage.Method method;
    private final Interpolation interpolation;
    private final Partition partition;
    private final Plain near;
    private final double nodes;

    /** The numbers in the kernel of one pair of nodes. */
    private final int entriesPerPair;

    Clustered(Scene scene, Formulation formulation, Storage.Method method) {
        this.scene = scene;
        this.formulation = formulation;
        this.method = method;
        double accuracy = scene.storage().accuracy() / (scene.boundary().interior() ? ECHOES : 1);
        interpolation = method == Storage.Method.PANELS
                ? new PanelClustering(formulation.shells(), accuracy)
                : new CrossInterpolation(formulation, scene.scheme(), accuracy);
        ClusterTree tree =
                new ClusterTree(formulation.surface(), formulation.columns().unknowns());
        partition = new Partition(tree, interpolation::serves, interpolation.gap());
        near = Designs.rows(scene, formulation, partition.nearField().share());
        int families = formulation.layers().size();
        nodes = families * partition.nodes(interpolation);
        entriesPerPair = families * scene.medium().components() * scene.medium().components();
    }

    boolean compresses() {
        return partition.hasFarBlocks();
    }

    @Override
    public Storage.Method method() {
        return method;
    }

    @Override
    public Cost march() {
        TimeRule rule = TimeRule.of(scene.scheme());
        double solver = 0;
        for (Complex eigenvalue : rule.spectrum(Complex.ZERO).eigenvalues()) {
            solver += couplingBytes(-Math.log(NodeField.DECAYED) / eigenvalue.getReal());
        }
        double lags = 20 + 1.3 * formulation.reach();
        double bank = Float.BYTES
                * nodes
                * rule.stages()
                * (lags + 2 * formulation.shells().count(formulation.reach()));
        double pairs = partition.nodePairs(interpolation, Double.POSITIVE_INFINITY);
        return with(
                near.march(),
                solver,
                Math.max(bank, couplingBytes(Double.POSITIVE_INFINITY) - solver),
                SECONDS_PER_PAIR_HEARD * pairs
                        + (4 * bank + Plain.STEP_ITERATIONS * (solver + rule.stages() * basisBytes()))
                                / Plain.BYTES_READ);
    }

    @Override
    public Cost sweep() {
        double matrix = 2 * couplingBytes(Double.POSITIVE_INFINITY);
        return with(
                near.sweep(),
                0,
                matrix,
                SECONDS_PER_ENTRY_EVALUATED * matrix / (2 * Float.BYTES)
                        + near.iterations() * (matrix + 2 * basisBytes()) / Plain.BYTES_READ);
    }

    /** Of real numbers, for the blocks within a distance. */
    private double couplingBytes(double within) {
        return PADDING * Float.BYTES * entriesPerPair * partition.nodePairs(interpolation, within);
    }

    private double basisBytes() {
        return Float.BYTES * TIES_PER_NODE * nodes * scene.medium().components();
    }

    private Cost with(Cost rows, double stored, double running, double unitSeconds) {
        return new Cost(
                method.word(),
                rows.storedBytes() + (long) (stored + basisBytes()),
                rows.peakBytes() + (long) (stored + basisBytes() + running),
                rows.setupSeconds() + SECONDS_PER_NODE * nodes * scene.medium().components(),
                rows.unitSeconds() + unitSeconds);
    }

    @Override
    public Split split(DoubleConsumer progress) {
        List<Layers> families = formulation.layers();
        List<FarField> far = new ArrayList<>();
        for (Layers layers : families) {
            int done = far.size();
            DoubleConsumer part = share -> progress.accept((done + share) / families.size());
            far.add(new NodeField(formulation, scene.scheme(), partition, interpolation, layers, part));
        }
        return new Split(partition.nearField(), List.copyOf(far));
    }
}
