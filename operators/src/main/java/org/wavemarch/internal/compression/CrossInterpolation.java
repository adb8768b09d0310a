package org.wavemarch.internal.compression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.assembly.Layers;
import org.wavemarch.internal.assembly.Layers.PointKernel;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.stream.Scheme;

/**
 * Nodes by adaptive cross approximation. The rows of a cluster's matrix are points around it, and the columns are the
 * waves from far sources at a few frequencies, which a {@link FrequencyCross} picks from all that the scheme has. The
 * pivot rows are the nodes, and the pivot columns interpolate between them. Being real and free of s, they serve the march
 * and every frequency of a sweep alike.
 */
public final class CrossInterpolation implements Interpolation {
    /** The tolerance bounds the worst entry of a block. Most are far better, and their errors average out. */
    private static final double TOLERANCE_PER_ACCURACY = 2;

    /** Still, errors in near blocks need to stay small against the blocks themselves. */
    private static final double LOOSEST = 0.03;

    /** Beyond this many radians a shell, the schemes themselves err, and a wave need only be roughly right. */
    private static final double BAND = 0.4;

    /** Roughly, but well enough that a march stays stable. */
    private static final double LEAST_WEIGHT = 0.02;

    /** No shells are good for more radians than this. */
    private static final double HIGHEST = 2;

    private static final int ANGLES = 24;
    private static final int TRIAL_PAIRS = 100;

    /** The samples must outnumber the nodes by this factor, or they may have missed something. */
    private static final int OVERSAMPLING = 3;

    private static final int MOST_NODES = 300;

    /** A pair of nodes costs far less than a pair of unknowns, but not with more nodes than this for each. */
    private static final int MOST_NODES_PER_UNKNOWN = 4;

    private final double tolerance;
    private final double spacing;
    private final int components;

    private final List<Complex> frequencies = new ArrayList<>();

    /** One real number of the wave from a source. */
    private record Wave(PointKernel kernel, Vec3 source, int part, double scale) {
        double at(double x, double y, double z, double[] tensor) {
            kernel.evaluate(x - source.x(), y - source.y(), z - source.z(), tensor);
            return scale * tensor[part];
        }
    }

    public CrossInterpolation(Formulation formulation, Scheme scheme, double accuracy) {
        tolerance = Math.min(LOOSEST, TOLERANCE_PER_ACCURACY * accuracy);
        spacing = formulation.shells().spacing();
        components = formulation.columns().unknowns().components();
        // An error is largest on the edge of the frequencies that a scheme can reach.
        for (int angle = 0; angle < ANGLES; angle++) {
            Complex z = new Complex(0, -Math.PI * angle / ANGLES).exp();
            Arrays.stream(TimeRule.of(scheme).spectrum(z).eigenvalues())
                    .filter(s -> Math.abs(s.getImaginary()) * spacing < HIGHEST)
                    .sorted((a, b) -> Double.compare(a.norm(), b.norm()))
                    .forEach(frequencies::add);
        }
    }

    @Override
    public double gap() {
        return 0.8;
    }

    /** A fit to what spheres need. */
    @Override
    public int nodesFor(Cluster cluster) {
        double shellsAcross = Math.sqrt(cluster.area) / spacing;
        double digits = -Math.log10(tolerance);
        return (int) Math.min(1e9, 5 * digits * digits + digits * shellsAcross + 0.06 * shellsAcross * shellsAcross);
    }

    @Override
    public boolean serves(Cluster cluster) {
        return nodesFor(cluster)
                <= Math.min(MOST_NODES, MOST_NODES_PER_UNKNOWN * (cluster.to - cluster.from) / components);
    }

    @Override
    public Nodes nodes(Cluster cluster, List<Partition.Partner> far, Layers layers) {
        Sites sites = new Sites(cluster, far);
        List<Complex> chosen = servingFrequencies(sites, layers);
        for (int count = (OVERSAMPLING + 1) * nodesFor(cluster); ; count += count / 2) {
            List<Vec3> points = Stream.generate(sites::near).limit(count).toList();
            List<Wave> waves = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                Complex s = chosen.get(i % chosen.size());
                Vec3 source = sites.far();
                int part = 2 * sites.random.nextInt(components * components);
                double scale = weight(s) * 4 * Math.PI * source.distance(cluster.ball.centre());
                waves.add(new Wave(layers.kernel(s), source, part, scale));
                waves.add(new Wave(layers.kernel(s), source, part + 1, scale));
            }
            double[][] matrix = sample(points, waves);
            Skeleton skeleton = Skeleton.of(matrix, tolerance);
            if (OVERSAMPLING * skeleton.rows().size() <= count) {
                return new CrossNodes(points, waves, matrix, skeleton);
            }
        }
    }

    private double weight(Complex s) {
        return Math.max(LEAST_WEIGHT, 1 / (1 + Math.pow(s.norm() * spacing / BAND, 4)));
    }

    /** The frequencies whose waves span those of all the others, judged on some pairs of points. */
    private List<Complex> servingFrequencies(Sites sites, Layers layers) {
        List<Vec3> offsets = Stream.generate(() -> sites.near().minus(sites.far()))
                .limit(TRIAL_PAIRS)
                .toList();
        List<PointKernel> kernels = frequencies.stream().map(layers::kernel).toList();
        double[] weights = frequencies.stream().mapToDouble(this::weight).toArray();
        double[] tensor = new double[2 * components * components];
        FrequencyCross.Entries array = (entry, frequency, value) -> {
            Vec3 offset = offsets.get(entry);
            kernels.get(frequency).evaluate(offset.x(), offset.y(), offset.z(), tensor);
            Arrays.setAll(value, part -> tensor[part] * weights[frequency] * offset.length());
        };
        return new FrequencyCross(array, offsets.size(), frequencies.size(), tolerance)
                .pivots().stream().map(frequencies::get).toList();
    }

    /** The waves come in pairs, a real and an imaginary part, which one call of the kernel gives. */
    private double[][] sample(List<Vec3> points, List<Wave> waves) {
        double[] tensor = new double[2 * components * components];
        double[][] matrix = new double[points.size()][waves.size()];
        for (int row = 0; row < matrix.length; row++) {
            Vec3 point = points.get(row);
            for (int column = 0; column < waves.size(); column += 2) {
                Wave wave = waves.get(column);
                matrix[row][column] = wave.at(point.x(), point.y(), point.z(), tensor);
                matrix[row][column + 1] = wave.scale() * tensor[wave.part() + 1];
            }
        }
        return matrix;
    }

    private final class CrossNodes implements Nodes {
        private final List<Vec3> points;
        private final Wave[] waves;
        private final DMatrixRMaj inverse;

        CrossNodes(List<Vec3> candidates, List<Wave> allWaves, double[][] matrix, Skeleton skeleton) {
            points = skeleton.rows().stream().map(candidates::get).toList();
            waves = skeleton.columns().stream().map(allWaves::get).toArray(Wave[]::new);
            inverse = new DMatrixRMaj(waves.length, waves.length);
            for (int node = 0; node < waves.length; node++) {
                for (int wave = 0; wave < waves.length; wave++) {
                    inverse.set(
                            wave,
                            node,
                            matrix[skeleton.rows().get(node)][skeleton.columns().get(wave)]);
                }
            }
            if (waves.length > 0) {
                CommonOps_DDRM.invert(inverse);
            }
        }

        @Override
        public List<Vec3> points() {
            return points;
        }

        @Override
        public void basisAt(double x, double y, double z, double[] values) {
            double[] tensor = new double[2 * components * components];
            for (int wave = 0; wave < waves.length; wave++) {
                values[wave] = waves[wave].at(x, y, z, tensor);
            }
        }

        @Override
        public double[] weights(double[] onBasis) {
            DMatrixRMaj weights = new DMatrixRMaj(waves.length, 1);
            CommonOps_DDRM.mult(inverse, DMatrixRMaj.wrap(waves.length, 1, onBasis), weights);
            return weights.data;
        }
    }
}
