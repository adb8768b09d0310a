package org.wavemarch.internal.sound2d;

import java.util.stream.IntStream;
import org.wavemarch.internal.quadrature.GaussRules;

/**
 * Points for a double integral over two panels, of a kernel that is singular where they meet. Parts are halved until
 * they are short against their distance and against the kernel's waves. Either panel may be a point.
 */
final class PairRule {
    private static final int MOST_POINTS = 6;
    private static final double[][][] GAUSS =
            IntStream.rangeClosed(1, MOST_POINTS).mapToObj(GaussRules::line).toArray(double[][][]::new);

    /** Of a panel: parts that touch are halved no further. A point can come much nearer than that. */
    private static final double SMALLEST = 1e-6;

    private static final double SMALLEST_BY_POINT = 1e-12;

    /** In spacings. */
    private static final double LONGEST = 3;

    /** Takes the points. */
    @FunctionalInterface
    interface Sink {
        /** At shares of the two panels, where (x, y) leads from the source to the test. */
        void add(double test, double source, double x, double y, double weight);
    }

    private final Panel test;
    private final Panel source;
    private final double spacing;
    private final Sink sink;
    private final double smallest;

    private PairRule(Panel test, Panel source, double spacing, Sink sink) {
        this.test = test;
        this.source = source;
        this.spacing = spacing;
        this.sink = sink;
        double shorter = Math.min(test.length(), source.length());
        smallest = shorter > 0 ? SMALLEST * shorter : SMALLEST_BY_POINT * (test.length() + source.length());
    }

    /** The spacing is a length over which the kernel changes little, away from its singularity. */
    static void over(Panel test, Panel source, double spacing, Sink sink) {
        PairRule rule = new PairRule(test, source, spacing, sink);
        if (test.length() > 0 && test.equals(source)) {
            rule.overItself();
        } else {
            rule.overParts(0, 1, 0, 1);
        }
    }

    /** By the distance between the two points, along which the rest is a quadratic. */
    private void overItself() {
        double length = test.length();
        double[][] across = GAUSS[MOST_POINTS - 1];
        double[][] along = GAUSS[1];
        for (double high = 1; high > 0; ) {
            double low = high < SMALLEST / 100 ? 0 : Math.max(high / 2, high - LONGEST * spacing / length);
            for (int i = 0; i < MOST_POINTS; i++) {
                double gap = low + (high - low) * across[0][i];
                for (int j = 0; j < 2; j++) {
                    double first = (1 - gap) * along[0][j];
                    double weight = length * length * (high - low) * across[1][i] * (1 - gap) * along[1][j];
                    sink.add(first + gap, first, gap * test.dx(), gap * test.dy(), weight);
                    sink.add(first, first + gap, -gap * test.dx(), -gap * test.dy(), weight);
                }
            }
            high = low;
        }
    }

    private void overParts(double testFrom, double testShare, double sourceFrom, double sourceShare) {
        double testLength = testShare * test.length();
        double sourceLength = sourceShare * source.length();
        double longer = Math.max(testLength, sourceLength);
        double x = x(testFrom + testShare / 2, sourceFrom + sourceShare / 2);
        double y = y(testFrom + testShare / 2, sourceFrom + sourceShare / 2);
        double gap = Math.sqrt(x * x + y * y) - (testLength + sourceLength) / 2;
        if (longer > LONGEST * spacing || (gap < 0.7 * longer && longer > smallest)) {
            int testParts = testLength > 0.7 * longer ? 2 : 1;
            int sourceParts = sourceLength > 0.7 * longer ? 2 : 1;
            for (int i = 0; i < testParts; i++) {
                for (int j = 0; j < sourceParts; j++) {
                    overParts(
                            testFrom + i * testShare / 2,
                            testShare / testParts,
                            sourceFrom + j * sourceShare / 2,
                            sourceShare / sourceParts);
                }
            }
            return;
        }
        double[][] outer = rule(testLength, gap);
        double[][] inner = rule(sourceLength, gap);
        double size = (testLength > 0 ? testLength : 1) * (sourceLength > 0 ? sourceLength : 1);
        for (int i = 0; i < outer[0].length; i++) {
            double a = testFrom + testShare * outer[0][i];
            for (int j = 0; j < inner[0].length; j++) {
                double b = sourceFrom + sourceShare * inner[0][j];
                sink.add(a, b, x(a, b), y(a, b), size * outer[1][i] * inner[1][j]);
            }
        }
    }

    private double[][] rule(double length, double gap) {
        int forDistance = gap > 15 * length ? 2 : gap > 4 * length ? 3 : gap > 1.7 * length ? 4 : 5;
        int forWaves = Math.min(MOST_POINTS, 2 + (int) (1.5 * length / spacing));
        return GAUSS[length == 0 ? 0 : Math.max(forDistance, forWaves) - 1];
    }

    private double x(double testShare, double sourceShare) {
        return (test.x() - source.x()) + (testShare * test.dx() - sourceShare * source.dx());
    }

    private double y(double testShare, double sourceShare) {
        return (test.y() - source.y()) + (testShare * test.dy() - sourceShare * source.dy());
    }
}
