package org.wavemarch.internal.curve;

import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.mesh.Vec3;

/**
 * A smooth arc through points, with continuous curvature. Each point takes its derivatives from the polynomial through
 * seven neighbours, and quintics join them. So the error falls as the sixth power of an even spacing.
 */
final class Spline implements Arc {
    private static final int STENCIL = 7;

    private final List<Vec3> points;
    private final boolean closed;
    private final double[] knots;
    private final Jet[] jets;

    /** A closed spline's last point repeats its first. */
    Spline(List<Vec3> points, boolean closed) {
        this.points = points;
        this.closed = closed;
        int spans = points.size() - 1;
        knots = new double[spans + 1];
        for (int i = 0; i < spans; i++) {
            // The length of a circular arc, since chords of uneven length would make the speed jump.
            double chord = points.get(i).distance(points.get(i + 1));
            double sine = Math.min(1, Math.abs(curvature(i) + curvature(i + 1)) * chord / 4);
            knots[i + 1] = knots[i] + chord * (sine < 1e-8 ? 1 : Math.asin(sine) / sine);
        }
        double total = knots[spans];
        Arrays.setAll(knots, i -> knots[i] / total);
        jets = new Jet[spans + 1];
        Arrays.setAll(jets, this::derivatives);
    }

    double knot(int point) {
        return knots[point];
    }

    /** That of the circle through a point and its neighbours. */
    private double curvature(int point) {
        if (points.size() < 3) {
            return 0;
        }
        int middle = closed ? point : Math.max(1, Math.min(points.size() - 2, point));
        Vec3 before = point(middle).minus(point(middle - 1));
        Vec3 after = point(middle + 1).minus(point(middle));
        double across = before.plus(after).length();
        return across == 0 ? 0 : 2 * Math.sin(Jet.turn(before, after)) / across;
    }

    private Vec3 point(int index) {
        return points.get(closed ? Math.floorMod(index, points.size() - 1) : index);
    }

    private double time(int index) {
        int spans = points.size() - 1;
        return closed ? knots[Math.floorMod(index, spans)] + Math.floorDiv(index, spans) : knots[index];
    }

    private Jet derivatives(int point) {
        int count = closed ? STENCIL : Math.min(STENCIL, points.size());
        int start = closed ? point - count / 2 : Math.max(0, Math.min(points.size() - count, point - count / 2));
        Vec3[] differences = new Vec3[count];
        Arrays.setAll(differences, i -> point(start + i).minus(point(point)));
        for (int order = 1; order < count; order++) {
            for (int i = count - 1; i >= order; i--) {
                differences[i] =
                        differences[i].minus(differences[i - 1]).times(1 / (time(start + i) - time(start + i - order)));
            }
        }
        Vec3 value = new Vec3(0, 0, 0);
        Vec3 first = value;
        Vec3 second = value;
        for (int i = count - 1; i >= 0; i--) {
            double offset = time(point) - time(start + i);
            second = second.times(offset).plus(first.times(2));
            first = first.times(offset).plus(value);
            value = value.times(offset).plus(differences[i]);
        }
        return new Jet(point(point), first, second);
    }

    @Override
    public Jet at(double t) {
        int span = Arc.interval(knots, t);
        double width = knots[span + 1] - knots[span];
        Jet from = jets[span].faster(width);
        Jet to = jets[span + 1].faster(width);
        // What the end has beyond the start's parabola.
        Vec3 gap = to.point()
                .minus(from.point())
                .minus(from.first())
                .minus(from.second().times(0.5));
        Vec3 slope = to.first().minus(from.first()).minus(from.second());
        Vec3 bend = to.second().minus(from.second());
        Vec3[] powers = {
            from.point(),
            from.first(),
            from.second().times(0.5),
            gap.times(10).minus(slope.times(4)).plus(bend.times(0.5)),
            gap.times(-15).plus(slope.times(7)).minus(bend),
            gap.times(6).minus(slope.times(3)).plus(bend.times(0.5))
        };
        double s = (t - knots[span]) / width;
        Vec3 value = new Vec3(0, 0, 0);
        Vec3 first = value;
        Vec3 second = value;
        for (int i = powers.length - 1; i >= 0; i--) {
            second = second.times(s).plus(first.times(2));
            first = first.times(s).plus(value);
            value = value.times(s).plus(powers[i]);
        }
        return new Jet(value, first, second).faster(1 / width);
    }

    @Override
    public boolean isEven() {
        return true;
    }
}
