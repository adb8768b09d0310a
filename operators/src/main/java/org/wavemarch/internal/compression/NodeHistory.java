package org.wavemarch.internal.compression;

import static org.wavemarch.internal.kernel.Kernels.CHUNK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.compression.NestedBases.Basis;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.cq.Weights;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.march.DelayBank;
import org.wavemarch.internal.march.FarField;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Scheme;
import org.wavemarch.stream.TransferFunction;

/**
 * The far history of sound. The nodes' strengths go through a delay bank of their own, and each node hears its partners'
 * nodes through the four shells at their distance. That is quicker to work out than to read, so nothing is stored for a pair.
 */
final class NodeHistory {
    private final Partition partition;
    private final NestedBases bases;
    private final Layout layout;
    private final DelayBank bank;
    private final double[][][] derivative;
    private final float scale;
    private final int width;

    /** The nodes' x, y and z, in shells. */
    private final float[] points;

    NodeHistory(Formulation formulation, Scheme scheme, Partition partition, NestedBases bases, double reach) {
        this.partition = partition;
        this.bases = bases;
        Shells shells = formulation.shells();
        TimeRule rule = TimeRule.of(scheme);
        List<TransferFunction> filters = new ArrayList<>();
        for (TransferFunction delay : shells.delays(shells.count(reach))) {
            filters.add(delay);
            filters.add(s -> delay.at(s).multiply(s));
        }
        layout = new Layout(bases.size(), bases.size(), filters.size(), rule.stages());
        bank = new DelayBank(layout, Weights.untilNegligible(rule, filters, March.NEGLIGIBLE_WEIGHT, reach));
        derivative = rule.derivative();
        scale = (float) (1 / (4 * Math.PI * shells.spacing()));
        width = new Layout(0, formulation.columns().count(), 0, 1).width();
        points = new float[3 * bases.size()];
        for (Cluster cluster : partition.tree.clusters) {
            int at = 3 * bases.of(cluster).first;
            for (Vec3 point : bases.of(cluster).points) {
                for (int axis = 0; axis < 3; axis++) {
                    points[at++] = (float) (point.along(axis) / shells.spacing());
                }
            }
        }
    }

    FarField.History start(Kernels kernels) {
        return new Run(kernels);
    }

    private final class Run implements FarField.History {
        private final Kernels kernels;
        private final int stages = layout.stages();
        private final DelayBank.Ring ring = bank.new Ring();

        /** The columns of this step and the last few, for their derivative. */
        private final float[][] recent = new float[derivative.length][stages * width];

        Run(Kernels kernels) {
            this.kernels = kernels;
        }

        @Override
        public void add(float[] values, float[] past) {
            System.arraycopy(recent, 0, recent, 1, recent.length - 1);
            ring.push(strengths(values));
            float[] filtered = ring.filter(kernels);
            // By stage: the field, then its derivative.
            float[][] field = new float[2 * stages][bases.size()];
            List<Cluster> clusters = partition.tree.clusters;
            Parallel.forEach(clusters.size(), index -> hear(clusters.get(index), filtered, field));
            Arrays.stream(field).forEach(part -> bases.spread(kernels, part));
            for (int stage = 0; stage < stages; stage++) {
                bases.test(kernels, field[2 * stage], field[2 * stage + 1], past, stage * past.length / stages);
            }
        }

        @Override
        public void accept(float[] values) {
            ring.replaceNewest(strengths(values));
        }

        private float[] strengths(float[] values) {
            recent[0] = values.clone();
            float[] all = new float[stages * bases.size()];
            for (int stage = 0; stage < stages; stage++) {
                float[] rates = new float[width];
                for (int lag = 0; lag < recent.length; lag++) {
                    for (int in = 0; in < stages; in++) {
                        float weight = (float) derivative[lag][stage][in];
                        for (int column = 0; column < width; column++) {
                            rates[column] += weight * recent[lag][in * width + column];
                        }
                    }
                }
                float[] columns = Arrays.copyOfRange(values, stage * width, (stage + 1) * width);
                float[] gathered = bases.gather(kernels, columns, rates, true);
                for (int node = 0; node < gathered.length; node++) {
                    all[stage * gathered.length + node] = March.flushed(gathered[node]);
                }
            }
            return all;
        }

        private void hear(Cluster cluster, float[] filtered, float[][] field) {
            Basis target = bases.of(cluster);
            int count = target.points.size();
            float[] sums = new float[count * stages * CHUNK];
            float[] place = new float[3];
            for (Partition.Partner partner : partition.partners(cluster)) {
                Basis source = bases.of(partner.cluster());
                for (int node = 0; node < count; node++) {
                    System.arraycopy(points, 3 * (target.first + node), place, 0, 3);
                    place[2] *= partner.copy() == 0 ? 1 : -1;
                    kernels.gatherPoints(
                            place,
                            points,
                            source.first,
                            source.first + source.points.size(),
                            filtered,
                            layout.stageStride(),
                            stages,
                            sums,
                            node * stages * CHUNK);
                }
            }
            for (int at = 0; at < sums.length; at++) {
                field[at / CHUNK % stages * 2 + at % 2][target.first + at / CHUNK / stages] += scale * sums[at];
            }
        }

        @Override
        public void exchange(State state) {
            ring.exchange(state);
            Arrays.stream(recent).forEach(state::exchange);
        }
    }
}
