package org.wavemarch.internal.unevensteps;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Quadrature;

/**
 * Quintic Hermite interpolation of exp(-s d) in the distance d, which lets one assembly serve every frequency and step.
 * Each knot has three filters: the delay there, and its first two derivatives by d.
 *
 * <p>The shells of equal steps cannot serve. Their filters have poles that the contour encloses, and their one spacing
 * would have to be the shortest step. A scheme spreads a wave as it travels, and spreads it least over the shortest
 * steps, so the knots may lie as far apart as that least spread.
 */
public final class Knots {
    /** The filters that are not zero at one distance. */
    public static final int SPAN = 6;

    static final int PER_KNOT = 3;

    /** The spacing over the spread, for implicit Euler and for Radau. The interpolation then errs by less than they damp. */
    private static final double[] SPACINGS = {1, 0.7};

    /** The tails of short steps' weights reach into the first long step. */
    private static final double MOST_GROWTH = 1.4;

    private final double[] distances;

    /** Knots for all distances up to the reach, or as far as a wave can come within the steps. */
    public Knots(Steps steps, double reach) {
        double[] lengths = steps.sortedLengths();
        int power = 2 * steps.stages();
        double furthest = Math.min(reach * (1 + 1e-9), steps.horizon());
        DoubleStream.Builder knots = DoubleStream.builder().add(0);
        double travelled = 0;
        double moment = 0;
        double spacing = lengths[0];
        int taken = 0;
        for (double distance = 0; distance <= furthest; distance += spacing) {
            while (travelled <= distance) {
                double length = lengths[Math.min(taken++, lengths.length - 1)];
                travelled += length;
                moment += Math.pow(length, power);
            }
            spacing = Math.min(MOST_GROWTH * spacing, SPACINGS[steps.stages() - 1] * Math.pow(moment, 1.0 / power));
            knots.add(distance + spacing);
        }
        distances = knots.build().toArray();
    }

    public int filters() {
        return PER_KNOT * distances.length;
    }

    double furthest() {
        return distances[distances.length - 1];
    }

    double distanceOf(int filter) {
        return distances[filter / PER_KNOT];
    }

    double spacingAt(double distance) {
        int interval = intervalOf(distance);
        return distances[interval + 1] - distances[interval];
    }

    private int intervalOf(double distance) {
        int found = Arrays.binarySearch(distances, distance);
        return Math.min(distances.length - 2, found < 0 ? -found - 2 : found);
    }

    /** All the filters at one frequency. */
    public Complex[] at(Complex s) {
        Complex[] values = new Complex[filters()];
        Complex slope = s.negate();
        for (int filter = 0; filter < values.length; filter++) {
            values[filter] = filter % PER_KNOT == 0
                    ? slope.multiply(distanceOf(filter)).exp()
                    : values[filter - 1].multiply(slope);
        }
        return values;
    }

    /** The rules that resolve the kernel as finely as the knots do. For one thread. */
    public final class Rules {
        private final Quadrature[] byInterval = new Quadrature[distances.length];

        /** All of a triangle's neighbours get the same. */
        public Quadrature between(Facet test, Facet source) {
            return beyond(Math.max(test.radius, test.centre.distance(source.centre) - test.radius - source.radius));
        }

        public Quadrature beyond(double distance) {
            int interval = intervalOf(distance);
            if (byInterval[interval] == null) {
                byInterval[interval] = Quadrature.graded(spacingAt(distance) / 2, distances[1]);
            }
            return byInterval[interval];
        }
    }

    /** The factors of the filters at one distance, for the delay and its two derivatives. For one thread. */
    public final class Basis {
        public final double[] value = new double[SPAN];
        public final double[] slope = new double[SPAN];
        public final double[] bend = new double[SPAN];
        private int interval;
        private double last = -1;

        /** The filter that the first factors belong to. */
        public int first() {
            return PER_KNOT * interval;
        }

        /** Returns false for a distance from which nothing arrives. */
        public boolean moveTo(double distance) {
            if (distance >= furthest()) {
                return false;
            }
            if (distance != last) {
                last = distance;
                while (distance < distances[interval]) {
                    interval--;
                }
                while (distance >= distances[interval + 1]) {
                    interval++;
                }
                double width = distances[interval + 1] - distances[interval];
                double inverse = 1 / width;
                double u = (distance - distances[interval]) * inverse;
                set(0, u, 1 - u, width, inverse);
                set(PER_KNOT, 1 - u, u, -width, -inverse);
            }
            return true;
        }

        /** One knot's functions, at the share u of the way from it to the other, which is a signed width away. */
        private void set(int at, double u, double v, double width, double inverse) {
            double squared = v * v;
            value[at] = squared * v * (1 + u * (3 + 6 * u));
            value[at + 1] = squared * v * u * (1 + 3 * u) * width;
            value[at + 2] = squared * v * u * u * width * width / 2;
            slope[at] = -30 * u * u * squared * inverse;
            slope[at + 1] = squared * (1 + u * (2 - 15 * u));
            slope[at + 2] = squared * u * (1 - 2.5 * u) * width;
            bend[at] = -60 * u * v * (v - u) * inverse * inverse;
            bend[at + 1] = u * v * (60 * u - 36) * inverse;
            bend[at + 2] = v * (1 + u * (10 * u - 8));
        }
    }
}
