package org.wavemarch.internal.compression;

import static org.wavemarch.internal.kernel.Kernels.PANEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.assembly.Layers;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.compression.NestedBases.Basis;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.march.FarField;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.solve.PanelMatrix;
import org.wavemarch.stream.Scheme;

/**
 * A far field in which each block is the point kernel between its clusters' nodes: an H2-matrix whose bases serve every
 * frequency. So its errors are themselves a causal operator, which a sweep's back transform does not amplify.
 */
public final class NodeField implements FarField {
    /** Blocks whose waves have decayed to this are left out. */
    public static final double DECAYED = 1e-5;

    private final Formulation formulation;
    private final Scheme scheme;
    private final Partition partition;
    private final Layers layers;
    private final NestedBases bases;
    private final int components;

    /** No two nodes of a block are further apart. */
    private final double reach;

    private final double[][] gaps;
    private @Nullable NodeHistory history;

    public NodeField(
            Formulation formulation,
            Scheme scheme,
            Partition partition,
            Interpolation interpolation,
            Layers layers,
            DoubleConsumer progress) {
        this.formulation = formulation;
        this.scheme = scheme;
        this.partition = partition;
        this.layers = layers;
        components = formulation.columns().unknowns().components();
        bases = new NestedBases(partition, interpolation, layers, formulation.shells(), progress);
        reach = 2.001
                * partition.tree.clusters.stream()
                        .flatMap(cluster -> bases.of(cluster).points.stream())
                        .mapToDouble(Vec3::length)
                        .max()
                        .orElse(0);
        gaps = new double[partition.tree.clusters.size()][];
        Parallel.forEach(gaps.length, index -> gaps[index] = gapsOf(partition.tree.clusters.get(index)));
    }

    @Override
    public long bytes() {
        return bases.bytes();
    }

    /** Only for sound. */
    @Override
    public synchronized History start(Kernels kernels) {
        if (history == null) {
            history = new NodeHistory(formulation, scheme, partition, bases, reach);
        }
        return history.start(kernels);
    }

    @Override
    public Optional<Part> at(Complex s, boolean complex, Kernels kernels) {
        Layers.PointKernel kernel = layers.kernelOfShells(s, reach);
        PanelMatrix coupling = new PanelMatrix(bases.size(), complex);
        List<Cluster> clusters = partition.tree.clusters;
        Parallel.forEach(clusters.size(), index -> couple(clusters.get(index), kernel, complex, coupling));
        return Optional.of(new AtFrequency(bases, layers.rate(s), complex, coupling, kernels));
    }

    private void couple(Cluster cluster, Layers.PointKernel kernel, boolean complex, PanelMatrix coupling) {
        Basis target = bases.of(cluster);
        List<Vec3> points = new ArrayList<>();
        IntStream.Builder places = IntStream.builder();
        for (int block = 0; block < gaps[cluster.index].length; block++) {
            Partition.Partner partner = partition.partners(cluster).get(block);
            Basis source = bases.of(partner.cluster());
            int count = isHeard(gaps[cluster.index][block], kernel) ? source.points.size() : 0;
            for (int node = 0; node < count; node++) {
                points.add(Surface.inCopy(partner.copy(), source.points.get(node)));
                for (int component = 0; component < components; component++) {
                    places.add(source.first + component * source.stride() + node);
                }
            }
        }
        int[] columns = places.build().toArray();
        for (int first = 0; first < target.points.size(); first += PANEL) {
            List<Vec3> rows = target.points.subList(first, Math.min(target.points.size(), first + PANEL));
            float[][] panels = evaluate(kernel, rows.toArray(new Vec3[0]), points, complex ? 2 : 1);
            for (int component = 0; component < components; component++) {
                coupling.setPanel(
                        (target.first + component * target.stride() + first) / PANEL, columns, panels[component]);
            }
        }
    }

    /** The least distance between the nodes of each of a cluster's blocks. */
    private double[] gapsOf(Cluster cluster) {
        return partition.partners(cluster).stream()
                .mapToDouble(partner -> {
                    double least = reach;
                    for (Vec3 source : bases.of(partner.cluster()).points) {
                        Vec3 place = Surface.inCopy(partner.copy(), source);
                        for (Vec3 target : bases.of(cluster).points) {
                            least = Math.min(least, place.distance(target));
                        }
                    }
                    return least;
                })
                .toArray();
    }

    private boolean isHeard(double gap, Layers.PointKernel kernel) {
        double[] tensor = new double[2 * components * components];
        kernel.evaluate(gap, 0, 0, tensor);
        return 4 * Math.PI * gap * Arrays.stream(tensor).map(Math::abs).sum() > DECAYED;
    }

    /** One panel for each component of some rows' nodes. */
    private float[][] evaluate(Layers.PointKernel kernel, Vec3[] rows, List<Vec3> sources, int parts) {
        int stride = parts * PANEL;
        float[][] panels = new float[components][sources.size() * components * stride];
        double[] tensor = new double[2 * components * components];
        for (int column = 0; column < sources.size(); column++) {
            Vec3 source = sources.get(column);
            for (int row = 0, at = column * components * stride; row < rows.length; row++, at++) {
                Vec3 point = rows[row];
                kernel.evaluate(point.x() - source.x(), point.y() - source.y(), point.z() - source.z(), tensor);
                if (components == 1) {
                    panels[0][at + stride - PANEL] = (float) tensor[1];
                    panels[0][at] = (float) tensor[0];
                    continue;
                }
                for (int entry = 0; entry < components * components; entry++) {
                    int to = at + entry % components * stride;
                    panels[entry / components][to + stride - PANEL] = (float) tensor[2 * entry + 1];
                    panels[entry / components][to] = (float) tensor[2 * entry];
                }
            }
        }
        return panels;
    }

    private record AtFrequency(NestedBases bases, Complex s, boolean complex, PanelMatrix coupling, Kernels kernels)
            implements Part {
        @Override
        public long bytes() {
            return coupling.bytes();
        }

        @Override
        public void addTo(float[] y, float[] x, boolean withData) {
            int parts = complex ? 2 : 1;
            float[][] columns = split(x, parts);
            float[] strengths = new float[parts * bases.size()];
            for (int part = 0; part < parts; part++) {
                float[] gathered = bases.gather(kernels, columns[part], timesS(columns, part), withData);
                System.arraycopy(gathered, 0, strengths, part * gathered.length, gathered.length);
            }
            float[] heard = new float[strengths.length];
            coupling.multiply(kernels, strengths, heard);
            float[][] field = split(heard, parts);
            Arrays.stream(field).forEach(part -> bases.spread(kernels, part));
            for (int part = 0; part < parts; part++) {
                bases.test(kernels, field[part], timesS(field, part), y, part * y.length / parts);
            }
        }

        private static float[][] split(float[] vector, int parts) {
            int length = vector.length / parts;
            return IntStream.range(0, parts)
                    .mapToObj(part -> Arrays.copyOfRange(vector, part * length, (part + 1) * length))
                    .toArray(float[][]::new);
        }

        /** The real or the imaginary part of s times a vector. */
        private float[] timesS(float[][] vector, int part) {
            float[] same = vector[part];
            float[] other = vector[vector.length - 1 - part];
            float real = (float) s.getReal();
            float imaginary = complex ? (float) (part == 0 ? -s.getImaginary() : s.getImaginary()) : 0;
            float[] product = new float[same.length];
            for (int i = 0; i < product.length; i++) {
                product[i] = real * same[i] + imaginary * other[i];
            }
            return product;
        }
    }
}
