package org.wavemarch.internal.sound2d;

import java.util.Arrays;
import org.wavemarch.internal.mesh.Vec3;

/** The integrals of the rings' shapes over a pair of panels, against their linear functions. For one thread. */
final class Moments implements PairRule.Sink {
    /** The kernel, its slope along the source's normal, and along the test's. */
    static final int SINGLE = 0;

    static final int DOUBLE = 1;
    static final int ADJOINT = 2;

    /** Stands for the sum of a panel's two linear functions. */
    static final int CONSTANT = 2;

    private static final int KINDS = 3;
    private static final int PER_RING = 4 * KINDS;

    private final Rings rings;
    private final double[] scratch = new double[2 * Rings.SPAN];
    private final double[] shapes = new double[2 * Rings.SPAN];
    private final double[] products = new double[4];

    /** By ring, kind, the test's end and the source's. */
    private final double[] sums;

    private Panel test = Panel.at(new Vec3(0, 0, 0));
    private Panel source = test;
    private int first;
    private int end;

    Moments(Rings rings) {
        this.rings = rings;
        sums = new double[rings.stride * PER_RING];
    }

    void integrate(Panel testPanel, Panel sourcePanel) {
        start(testPanel, sourcePanel);
        PairRule.over(test, source, rings.spacing, this);
    }

    /** The same for a plane wave that passes a point. */
    void integratePlane(Panel testPanel, Vec3 through, Vec3 direction) {
        start(testPanel, Panel.at(through));
        double slope = test.nx() * direction.x() + test.ny() * direction.y();
        PairRule.over(
                test,
                source,
                rings.spacing,
                (a, b, x, y, weight) ->
                        add(a, b, Math.max(0, x * direction.x() + y * direction.y()), weight, 0, slope));
    }

    private void start(Panel testPanel, Panel sourcePanel) {
        test = testPanel;
        source = sourcePanel;
        Arrays.fill(sums, first * PER_RING, Math.max(first, end) * PER_RING, 0);
        first = rings.stride;
        end = 0;
    }

    @Override
    public void add(double a, double b, double x, double y, double weight) {
        double distance = Math.sqrt(x * x + y * y);
        if (distance > 0) {
            double bySource = -(x * source.nx() + y * source.ny()) / distance;
            double byTest = (x * test.nx() + y * test.ny()) / distance;
            add(a, b, distance, weight, bySource, byTest);
        }
    }

    private void add(double a, double b, double distance, double weight, double bySource, double byTest) {
        int ring = rings.shapes(distance, scratch, shapes);
        first = Math.min(first, ring);
        end = Math.max(end, ring + Rings.SPAN);
        products[0] = weight * (1 - a) * (1 - b);
        products[1] = weight * (1 - a) * b;
        products[2] = weight * a * (1 - b);
        products[3] = weight * a * b;
        for (int i = 0; i < Rings.SPAN; i++) {
            int at = (ring + i) * PER_RING;
            double value = shapes[i];
            double sourceSlope = shapes[Rings.SPAN + i] * bySource;
            double testSlope = shapes[Rings.SPAN + i] * byTest;
            for (int ends = 0; ends < 4; ends++) {
                sums[at + ends] += products[ends] * value;
                sums[at + 4 * DOUBLE + ends] += products[ends] * sourceSlope;
                sums[at + 4 * ADJOINT + ends] += products[ends] * testSlope;
            }
        }
    }

    /** Adds a factor times one of the integrals to an entry, in the family of a power of s. */
    void addTo(Row row, int column, int order, double factor, int kind, int testEnd, int sourceEnd) {
        if (factor == 0 || first >= end) {
            return;
        }
        Row.Run run = row.run(column, order, first, end);
        for (int ends = 0; ends < 4; ends++) {
            if ((testEnd == CONSTANT || testEnd == ends / 2) && (sourceEnd == CONSTANT || sourceEnd == ends % 2)) {
                for (int ring = first; ring < end; ring++) {
                    run.values[ring - run.first] += factor * sums[ring * PER_RING + 4 * kind + ends];
                }
            }
        }
    }
}
