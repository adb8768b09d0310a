package org.wavemarch.internal.assembly;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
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
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Scheme;

/**
 * The memory that a march will take, from a sample of its entries and without any integral.
 *
 * @param storedBytes what the model keeps
 * @param peakBytes the most that assembling it and one run need at once
 */
public record Footprint(int unknowns, long storedBytes, long peakBytes) {
    private static final int SAMPLES = 3000;

    /** Entries of a step's matrix matter while their decay is above this. */
    private static final double DECAYED = 4e-6;

    /** A panel keeps the columns of all its rows, which lie within about so many supports' radii. */
    private static final double PANEL_RADII = 2;

    private static final long JVM_BYTES = 30L << 20;

    public static Footprint of(Formulation formulation, Scheme scheme, int outputs) {
        Layout layout = Assembler.layoutOf(formulation, scheme);
        Sampler sampler = new Sampler(formulation);
        double unknowns = layout.unknowns();
        double chunks =
                sampler.chunksPerRow(0, layout.unknowns()) + sampler.chunksPerRow(layout.unknowns(), layout.columns());
        double stored = unknowns * chunks * RowBlock.CHUNK_BYTES;
        for (Complex eigenvalue : TimeRule.of(scheme).spectrum(Complex.ZERO).eigenvalues()) {
            double kept = sampler.keptShare(
                            eigenvalue.getReal() * formulation.shells().earliest())
                    * unknowns;
            stored += Float.BYTES * unknowns * (kept + ApproximateInverse.rowLength(layout.unknowns(), (long) kept));
        }
        double lags = 20 + 1.3 * formulation.reach();
        stored += Float.BYTES
                * layout.filters()
                * layout.stages()
                * layout.stages()
                * Math.min(lags, 20 * Math.cbrt(lags));
        stored += Float.BYTES * (double) outputs * chunks * (Kernels.CHUNK + 2);
        double buffers =
                Parallel.threads() * Assembler.rowsPerTask(layout.unknowns()) * chunks * 2 * RowBlock.CHUNK_BYTES;
        double run = Float.BYTES * (double) layout.columns() * layout.stages() * (lags + layout.filters());
        return new Footprint(
                layout.unknowns(), (long) stored, (long) (1.05 * stored + Math.max(buffers, run)) + JVM_BYTES);
    }

    /** Refuses a model that the heap cannot hold. */
    public void requireRoom() {
        long heap = Runtime.getRuntime().maxMemory();
        if (peakBytes > heap) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The model, with %d unknowns, needs about %.2f GB, but Java may use only %.2f GB. Memory grows with the"
                            + " square of the triangles: use at most %.0f%% of them, or take a longer time.step, or allow"
                            + " more with JAVA_OPTS=-Xmx%dm, if the machine has that much.",
                    unknowns,
                    peakBytes / 1e9,
                    heap / 1e9,
                    95 * Math.sqrt((double) heap / (double) peakBytes),
                    (long) (1.15 * (double) peakBytes) >> 20));
        }
    }

    /** Looks at entries drawn with a fixed seed. */
    private static final class Sampler {
        private static final int MOST_TRIANGLES = 24;

        private final Surface surface;
        private final Columns columns;
        private final Shells shells;
        private final Quadrature quadrature;
        private final SplittableRandom random = new SplittableRandom(1);

        Sampler(Formulation formulation) {
            surface = formulation.surface();
            columns = formulation.columns();
            shells = formulation.shells();
            quadrature = new Quadrature(shells.spacing());
        }

        double chunksPerRow(int fromColumn, int toColumn) {
            double chunks = 0;
            for (int sample = 0; sample < SAMPLES && fromColumn < toColumn; sample++) {
                Vec3[] row = points(randomUnknown());
                Vec3[] column = points(random.nextInt(fromColumn, toColumn));
                for (int copy = 0; copy < surface.copies(); copy++) {
                    chunks += shells.families() * Math.ceil((double) width(row, column, copy) / Kernels.CHUNK);
                }
            }
            return chunks / SAMPLES * (toColumn - fromColumn);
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

        /** Quadrature points of a column's support; of a wide support, only some. */
        private Vec3[] points(int column) {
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
                kept += gap <= column.radius() || size > DECAYED ? 1 : 0;
            }
            return (double) kept / SAMPLES;
        }

        private int randomUnknown() {
            return random.nextInt(columns.unknowns().count());
        }
    }
}
