package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.wavemarch.internal.compression.ChebyshevNodes;
import org.wavemarch.internal.cq.Contour;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.cq.Weights;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;
import org.wavemarch.stream.Scheme;

/**
 * Kress and Sauter, "Numerical treatment of retarded boundary integral equations by sparse panel clustering". The cut
 * of the first matrix and the order are published. The block errors and the exponents come from a separate program.
 */
public final class ClusteringPapers {
    private static final TimeRule BDF2 = TimeRule.of(Scheme.BDF2);

    /** Every so many rows stand for a whole matrix. */
    private static final int ROW_STRIDE = 61;

    private ClusteringPapers() {}

    /** Prints each figure beside its reference. */
    public static void main(String[] arguments) {
        Stream.of(blocks(), smoothness(), firstMatrix(), ClusteredSphere.figures())
                .flatMap(List::stream)
                .forEach(System.out::println);
    }

    /** The kernel of lag n between two cubes that are n steps apart, from q Chebyshev points along each axis. */
    public static List<Figure> blocks() {
        double[][] table = {
            {15, 0.2, 0.25, 2.4e-3, 8.5e-5, 4.2e-6, 3.4e-7},
            {30, 0.1, 0.25, 8.3e-3, 4.0e-4, 5.5e-5, 3.6e-6},
            {30, 0.1, 0.125, 1.1e-3, 2.8e-5, 1.0e-6, 6.0e-8},
            {100, 0.02, 0.05, 2.1e-3, 6.9e-5, 4.2e-6, 2.3e-7}
        };
        List<Figure> figures = new ArrayList<>();
        for (double[] row : table) {
            for (int points = 3; points <= 6; points++) {
                figures.add(Figure.near(
                        "Block at lag " + (int) row[0] + ", step " + row[1] + ", side " + row[2] + ", q = " + points,
                        blockError((int) row[0], row[2] / row[1], points),
                        row[points],
                        0.2));
            }
        }
        return figures;
    }

    /** The largest error on a lattice in each cube, over the largest value. Lengths are in steps. */
    private static double blockError(int lag, double side, int points) {
        ChebyshevNodes nodes =
                new ChebyshevNodes(new Vec3(0, 0, 0), new Vec3(side, side, side), points, points, points);
        List<Vec3> lattice = IntStream.range(0, 125)
                .mapToObj(i -> new Vec3(Math.floorDiv(i, 25) - 2, i / 5 % 5 - 2, i % 5 - 2).times(side / 4))
                .toList();
        double[][] basis = new double[lattice.size()][points * points * points];
        for (int i = 0; i < basis.length; i++) {
            nodes.basisAt(lattice.get(i).x(), lattice.get(i).y(), lattice.get(i).z(), basis[i]);
        }
        DMatrixRMaj exact = kernel(lag, lattice);
        DMatrixRMaj spread = new DMatrixRMaj(basis);
        DMatrixRMaj half = CommonOps_DDRM.mult(spread, kernel(lag, nodes.points()), null);
        DMatrixRMaj misfit = exact.copy();
        CommonOps_DDRM.multAddTransB(-1, half, spread, misfit);
        return CommonOps_DDRM.elementMaxAbs(misfit) / CommonOps_DDRM.elementMaxAbs(exact);
    }

    /** Between points and their copies so many steps away, by the paper's recurrence for the weights. */
    private static DMatrixRMaj kernel(int lag, List<Vec3> points) {
        DMatrixRMaj kernel = new DMatrixRMaj(points.size(), points.size());
        for (int row = 0; row < points.size(); row++) {
            for (int column = 0; column < points.size(); column++) {
                double distance = points.get(row).plus(new Vec3(lag, 0, 0)).distance(points.get(column));
                double before = 0;
                double weight = Math.exp(-1.5 * distance);
                for (int n = 1; n <= lag; n++) {
                    double next = distance / n * (2 * weight - before);
                    before = weight;
                    weight = next;
                }
                kernel.set(row, column, weight / distance);
            }
        }
        return kernel;
    }

    /** The weights of a delay by so many steps. */
    private static Weights delay(Contour contour, double steps) {
        return contour.weights(s -> s.multiply(-steps).exp());
    }

    /** The k-th derivative in distance of the weight at lag n falls like n^-a(k). */
    public static List<Figure> smoothness() {
        double[] references = {0.33, 0.63, 0.94, 1.21, 1.46, 1.74, 2.05};
        double[] early = largestDerivatives(400, references.length);
        double[] late = largestDerivatives(600, references.length);
        return IntStream.range(0, references.length)
                .mapToObj(k -> new Figure(
                        "Exponent a(" + k + ") of the weights' derivatives",
                        Math.log(early[k] / late[k]) / Math.log(1.5),
                        references[k] - 0.02,
                        references[k] + 0.02))
                .toList();
    }

    /** A derivative in distance is minus the scheme's derivative in time. The largest lie near the front. */
    private static double[] largestDerivatives(int lag, int count) {
        Contour contour = new Contour(BDF2, lag + 1);
        double[][][] derivative = BDF2.derivative();
        double[] largest = new double[count];
        for (int eighths = 6 * lag; eighths < 9 * lag; eighths++) {
            double[] weights = delay(contour, eighths / 8.0).values();
            for (int k = 0; k < count; k++) {
                largest[k] = Math.max(largest[k], Math.abs(weights[lag]));
                for (int n = lag; n > lag - 2 * count; n--) {
                    weights[n] = derivative[0][0][0] * weights[n]
                            + derivative[1][0][0] * weights[n - 1]
                            + derivative[2][0][0] * weights[n - 2];
                }
            }
        }
        return largest;
    }

    /** The first matrix of the single layer on 8,192 triangles, for a step of 0.1, without its most distant pairs. */
    public static List<Figure> firstMatrix() {
        double step = 0.1;
        List<Facet> facets = octahedron(5).map(face -> new Facet(0, face, 1)).toList();
        double decay = BDF2.derivative()[0][0][0] / step;
        Quadrature quadrature = new Quadrature(step);
        List<double[]> entries = new ArrayList<>();
        for (int row = 0; row < facets.size(); row += ROW_STRIDE) {
            Facet test = facets.get(row);
            for (Facet source : facets) {
                double[] entry = {test.centre.distance(source.centre), 0};
                quadrature.overPair(test, source, (outer, at, inner) -> entry[1] += integral(decay, outer, at, inner));
                entries.add(entry);
            }
        }
        entries.sort(Comparator.comparingDouble(entry -> entry[0]));
        double denseMegabytes = Double.BYTES * Math.pow(facets.size(), 2) / (1 << 20);
        return List.of(
                Figure.atMost("First matrix cut to 34 MB (published 8.2e-5)", lost(entries, 34 / denseMegabytes), 2e-4),
                Figure.atMost(
                        "First matrix cut to 124 MB (published 7.7e-8)", lost(entries, 124 / denseMegabytes), 2e-7));
    }

    private static double integral(double decay, double[] outer, int at, Points inner) {
        Vec3 target = new Vec3(outer[at], outer[at + 1], outer[at + 2]);
        double[] data = inner.data();
        double sum = 0;
        for (int i = 0; i < inner.end(); i += Points.STRIDE) {
            double distance = target.distance(new Vec3(data[i], data[i + 1], data[i + 2]));
            sum += (data[i + 3] + data[i + 4] + data[i + 5]) * Math.exp(-decay * distance) / distance;
        }
        return sum * (outer[at + 3] + outer[at + 4] + outer[at + 5]) / (4 * Math.PI);
    }

    /** The relative Frobenius norm of what lies beyond a share of the entries. */
    private static double lost(List<double[]> entries, double share) {
        double[] squares =
                entries.stream().mapToDouble(entry -> entry[1] * entry[1]).toArray();
        return Math.sqrt(Arrays.stream(squares, (int) (share * squares.length), squares.length)
                        .sum()
                / Arrays.stream(squares).sum());
    }

    /** Refined so many times onto the unit sphere. */
    private static Stream<Triangle> octahedron(int refine) {
        if (refine == 0) {
            return IntStream.range(0, 8)
                    .mapToObj(signs -> new Triangle(
                            new Vec3(1 - 2 * (signs & 1), 0, 0),
                            new Vec3(0, 1 - (signs & 2), 0),
                            new Vec3(0, 0, signs < 4 ? 1 : -1)));
        }
        return octahedron(refine - 1).flatMap(face -> {
            Vec3 ab = face.a().plus(face.b()).unit();
            Vec3 bc = face.b().plus(face.c()).unit();
            Vec3 ca = face.c().plus(face.a()).unit();
            return Stream.of(
                    new Triangle(face.a(), ab, ca),
                    new Triangle(ab, face.b(), bc),
                    new Triangle(ca, bc, face.c()),
                    new Triangle(ab, bc, ca));
        });
    }
}
