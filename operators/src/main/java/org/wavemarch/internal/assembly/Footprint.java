package org.wavemarch.internal.assembly;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;
import org.wavemarch.internal.solve.ApproximateInverse;
import org.wavemarch.stream.Scheme;

/**
 * The size of a system's rows, and the work of making them, from a sample of their entries and without any integral.
 *
 * @param rowBytes with the taps and the filters' weights
 * @param solverBytes the matrices of a march's step
 * @param frequencyBytes the matrix and preconditioners at one frequency of a sweep
 * @param bufferBytes needed only while assembling
 * @param runBytes needed by each run of a march
 * @param meshBytes the JVM itself, the mesh and its quadrature
 * @param pointPairs of quadrature points
 * @param workPerPointPair 1 for sound at the usual step
 */
public record Footprint(
        int unknowns,
        double rowBytes,
        double solverBytes,
        double frequencyBytes,
        double bufferBytes,
        double runBytes,
        double meshBytes,
        double pointPairs,
        double workPerPointPair) {
    private static final int SAMPLES = 3000;
    private static final int WIDTH_SAMPLES = 1000;

    /** A panel keeps the columns of all its rows, which lie within about so many supports' radii. */
    private static final double PANEL_RADII = 2;

    private static final long JVM_BYTES = 30L << 20;

    private static final int BYTES_PER_TRIANGLE = 4000;

    /** The footprint of rows that hold a share of all pairs. */
    public static Footprint of(Formulation formulation, Scheme scheme, int outputs, double share) {
        Layout layout = Assembler.layoutOf(formulation, scheme);
        Sampler sampler = new Sampler(formulation);
        int size = layout.unknowns();
        double unknowns = size;
        RowSize ofUnknowns = sampler.rowSize(0, size);
        RowSize ofData = sampler.rowSize(size, layout.columns());
        double rowBytes = ofUnknowns.bytes + ofData.bytes;
        double solver = 0;
        for (Complex eigenvalue : TimeRule.of(scheme).spectrum(Complex.ZERO).eigenvalues()) {
            double kept = unknowns
                    * Math.min(
                            share,
                            sampler.keptShare(
                                    eigenvalue.getReal() * formulation.shells().earliest()));
            solver += Float.BYTES * unknowns * (kept + ApproximateInverse.rowLength(size, (long) kept));
        }
        double lags = 20 + 1.3 * formulation.reach();
        double weights = Float.BYTES
                * layout.filters()
                * layout.stages()
                * layout.stages()
                * Math.min(lags, 20 * Math.cbrt(lags));
        double taps = 1.3 * outputs * rowBytes;
        Surface surface = formulation.surface();
        // Triangles on the border of the near field serve it only in part, but are integrated whole.
        double visited = Math.min(1, 1.8 * share);
        return new Footprint(
                size,
                share * unknowns * rowBytes + weights + taps,
                solver,
                Float.BYTES
                        * unknowns
                        * (2 * share * unknowns + 3 * ApproximateInverse.rowLength(size, (long) (share * unknowns))),
                Math.min(1, 3 * share) * Parallel.threads() * Assembler.rowsPerTask(size) * 2.4 * rowBytes,
                Float.BYTES * (double) layout.columns() * layout.stages() * (lags + layout.filters()),
                JVM_BYTES + (double) BYTES_PER_TRIANGLE * surface.mesh.triangleCount(),
                visited * surface.copies() * Math.pow(sampler.pointsPerTriangle() * surface.mesh.triangleCount(), 2),
                formulation.columns().unknowns().components()
                        * Math.sqrt(ofUnknowns.chunks / unknowns / surface.copies()));
    }

    /** What some columns take in one row: when packed, and in whole chunks of its own. */
    private record RowSize(double bytes, double chunks) {}

    /** Looks at entries drawn with a fixed seed. */
    private static final class Sampler {
        private static final int MOST_TRIANGLES = 24;

        private final Surface surface;
        private final Columns columns;
        private final Shells shells;
        private final Quadrature quadrature;

        /** Entries of a step's matrix matter while their decay is above this. */
        private final double decayed;

        private final Map<Integer, Vec3[]> known = new HashMap<>();
        private final SplittableRandom random = new SplittableRandom(1);

        Sampler(Formulation formulation) {
            surface = formulation.surface();
            columns = formulation.columns();
            shells = formulation.shells();
            quadrature = new Quadrature(shells.spacing());
            decayed = 2 * formulation.sensitivity().drop();
        }

        RowSize rowSize(int fromColumn, int toColumn) {
            int unknowns = columns.unknowns().count();
            double alone = 0;
            double bundled = 0;
            double chunks = 0;
            for (int sample = 0; sample < WIDTH_SAMPLES && fromColumn < toColumn; sample++) {
                int row = randomUnknown();
                int first = row - row % Kernels.BUNDLE;
                Vec3[] own = points(row);
                Vec3[] bundle = IntStream.range(first, Math.min(unknowns, first + Kernels.BUNDLE))
                        .mapToObj(this::points)
                        .flatMap(Arrays::stream)
                        .toArray(Vec3[]::new);
                Vec3[] column = points(random.nextInt(fromColumn, toColumn));
                for (int copy = 0; copy < surface.copies(); copy++) {
                    int width = width(own, column, copy);
                    chunks += Math.ceil((double) width / Kernels.CHUNK);
                    alone += RowBlock.bytesOfRun(width, 1);
                    bundled += RowBlock.bytesOfRun(width(bundle, column, copy), Kernels.BUNDLE);
                }
            }
            double scale = (double) shells.families() / WIDTH_SAMPLES * (toColumn - fromColumn);
            return new RowSize(scale * (RowBlock.isWorthSharing(bundled, alone) ? bundled : alone), scale * chunks);
        }

        private int width(Vec3[] row, Vec3[] column, int copy) {
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (Vec3 target : row) {
                for (Vec3 source : column) {
                    double distance = target.distance(Surface.inCopy(copy, source));
                    least = Math.min(least, distance);
                    most = Math.max(most, distance);
                }
            }
            return column.length == 0 ? Shells.SPAN : shells.count(most) - shells.first(shells.earliest() * least);
        }

        private Vec3[] points(int column) {
            return known.computeIfAbsent(column, this::findPoints);
        }

        /** Quadrature points of a column's support; of a wide support, only some. */
        private Vec3[] findPoints(int column) {
            int[] support = columns.support(column);
            int count = Math.min(support.length, MOST_TRIANGLES);
            Vec3[] points = new Vec3[3 * count];
            for (int i = 0; i < count; i++) {
                Points rule = quadrature.smooth(surface.facet(0, support[(int) ((long) i * support.length / count)]));
                // In the symmetric rules, these three are the ones nearest the corners.
                int first = rule.end() == 3 * Points.STRIDE ? 0 : 3;
                for (int point = 0; point < 3; point++) {
                    int at = (rule.end() > 12 * Points.STRIDE
                                    ? point * (rule.end() / Points.STRIDE - 1) / 2
                                    : first + point)
                            * Points.STRIDE;
                    points[3 * i + point] = new Vec3(rule.data()[at], rule.data()[at + 1], rule.data()[at + 2]);
                }
            }
            return points;
        }

        /** The share of a step's matrix that is kept, if it decays at this rate with distance. */
        double keptShare(double decay) {
            int kept = 0;
            for (int sample = 0; sample < SAMPLES; sample++) {
                Ball row = surface.around(columns.support(randomUnknown()));
                int[] support = columns.support(randomUnknown());
                Ball column = surface.around(support);
                double gap = row.centre().distance(column.centre()) - PANEL_RADII * row.radius();
                double area = Arrays.stream(support)
                                .mapToDouble(t -> surface.triangle(0, t).area())
                                .sum()
                        / 3;
                double size = area * (decay + 1 / gap) * Math.exp(-decay * gap) / (4 * Math.PI * gap);
                kept += gap <= column.radius() || size > decayed ? 1 : 0;
            }
            return (double) kept / SAMPLES;
        }

        double pointsPerTriangle() {
            return random.ints(SAMPLES / 10, 0, surface.mesh.triangleCount())
                    .map(triangle ->
                            quadrature.smooth(surface.facet(0, triangle)).end() / Points.STRIDE)
                    .average()
                    .orElseThrow();
        }

        private int randomUnknown() {
            return random.nextInt(columns.unknowns().count());
        }
    }
}
