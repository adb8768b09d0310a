package org.wavemarch.internal.curve;

import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.mesh.Vec3;

/** A path in the plane, for a parameter from 0 to 1. At a corner it gives the derivatives of either side. */
interface Arc {
    Jet at(double t);

    /** Whether the parameter is in proportion to the length. */
    boolean isEven();

    /** A straight line. */
    record Line(Vec3 from, Vec3 to) implements Arc {
        @Override
        public Jet at(double t) {
            // From the nearer end, so that both ends are exact.
            Vec3 point = t <= 0.5 ? from.towards(to, t) : to.towards(from, 1 - t);
            return new Jet(point, to.minus(from), new Vec3(0, 0, 0));
        }

        @Override
        public boolean isEven() {
            return true;
        }
    }

    /** Anticlockwise from the end of the radius along x. */
    record Ellipse(Vec3 centre, double alongX, double alongY) implements Arc {
        @Override
        public Jet at(double t) {
            double cos = StrictMath.cos(2 * Math.PI * t);
            double sin = StrictMath.sin(2 * Math.PI * t);
            Vec3 arm = new Vec3(alongX * cos, alongY * sin, 0);
            return new Jet(centre.plus(arm), new Vec3(-alongX * sin, alongY * cos, 0), arm.times(-1))
                    .faster(2 * Math.PI);
        }

        @Override
        public boolean isEven() {
            return alongX == alongY;
        }
    }

    /** A stretch of another arc, which may run backwards, or on through the start of a closed one. */
    record Part(Arc whole, double from, double to) implements Arc {
        @Override
        public Jet at(double t) {
            double on = from + t * (to - from);
            return whole.at(on > 1 && to > 1 ? on - 1 : on).faster(to - from);
        }

        @Override
        public boolean isEven() {
            return whole.isEven();
        }
    }

    /** Even arcs end to end, each with a share of the parameter in proportion to its length. */
    final class Joined implements Arc {
        private final List<Arc> arcs;
        private final double[] starts;

        Joined(List<Arc> arcs) {
            this.arcs = List.copyOf(arcs);
            starts = new double[arcs.size() + 1];
            for (int i = 0; i < arcs.size(); i++) {
                starts[i + 1] = starts[i] + arcs.get(i).at(0).speed();
            }
            double total = starts[arcs.size()];
            Arrays.setAll(starts, i -> starts[i] / total);
        }

        /** The parameter at which an arc starts; 1 after the last. */
        double start(int arc) {
            return starts[arc];
        }

        @Override
        public Jet at(double t) {
            int arc = interval(starts, t);
            double share = starts[arc + 1] - starts[arc];
            return arcs.get(arc).at((t - starts[arc]) / share).faster(1 / share);
        }

        @Override
        public boolean isEven() {
            return true;
        }
    }

    /** The interval between rising knots that holds a value, or else the nearest. */
    static int interval(double[] knots, double value) {
        int found = Arrays.binarySearch(knots, value);
        return Math.max(0, Math.min(knots.length - 2, found >= 0 ? found : -found - 2));
    }
}
