package org.wavemarch.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.mesh.Words;
import org.wavemarch.stream.InvalidInputException;

/** The arc (x(t), y(t)) of two formulas, with exact derivatives. */
final class FormulaArc implements Arc {
    /** In radians. */
    static final double LEAST_CORNER = 1e-6;

    /** Of the length: ends that are nearer meet. It allows for pi written to seven digits. */
    private static final double MEETING = 1e-6;

    private static final int PANELS = 2048;
    private static final int BISECTIONS = 36;

    private final Formula x;
    private final Formula y;
    private final double from;
    private final double to;
    private final List<Mark> marks = new ArrayList<>();
    private final double length;

    private record Mark(double t, Jet jet) {}

    FormulaArc(Formula x, Formula y, double from, double to) {
        this.x = x;
        this.y = y;
        this.from = from;
        this.to = to;
        double sum = 0;
        for (int i = 0; i <= PANELS; i++) {
            marks.add(mark((double) i / PANELS));
            sum += i == 0 ? 0 : point(i).distance(point(i - 1));
        }
        length = sum;
        for (Mark mark : marks) {
            if (!(mark.jet.speed() > 1e-9 * length
                    && mark.jet.second().isFinite()
                    && mark.jet.first().isFinite())) {
                throw new InvalidInputException("The formulas give the curve no direction at " + where(mark)
                        + ": it stands still there, or moves infinitely fast. Choose a parameter that moves steadily"
                        + " along it, such as an angle.");
            }
        }
        for (int i = 0; i < PANELS; i++) {
            List<Mark> ends = narrow(marks.get(i), marks.get(i + 1), FormulaArc::jump, 1e-3 * MEETING * length);
            if (!ends.isEmpty() && jump(ends.get(0), ends.get(1)) > MEETING * length) {
                throw new InvalidInputException("The curve jumps at " + where(ends.get(0))
                        + ". Make the formulas continuous, or list its parts as separate curves.");
            }
        }
    }

    @Override
    public Jet at(double t) {
        double parameter = t == 1 ? to : from + t * (to - from);
        double[] across = x.withDerivatives(parameter);
        double[] up = y.withDerivatives(parameter);
        return new Jet(new Vec3(across[0], up[0], 0), new Vec3(across[1], up[1], 0), new Vec3(across[2], up[2], 0))
                .faster(to - from);
    }

    @Override
    public boolean isEven() {
        return false;
    }

    boolean isClosed() {
        return point(0).distance(point(PANELS)) <= MEETING * length;
    }

    /** The parameters at which the direction jumps, rising from 0 and short of 1. */
    List<Double> corners() {
        List<Double> corners = new ArrayList<>();
        double margin = 1e-11;
        // A gap that counts as closed also turns the ends a little against each other.
        if (isClosed() && at(1 - margin).first().angle(at(margin).first()) > 100 * LEAST_CORNER) {
            corners.add(0.0);
        }
        for (int i = 0; i < PANELS; i++) {
            List<Mark> ends = narrow(marks.get(i), marks.get(i + 1), FormulaArc::kink, LEAST_CORNER);
            if (!ends.isEmpty()) {
                double t = ends.get(1).t;
                double last = corners.isEmpty() ? 0 : corners.get(corners.size() - 1);
                if (t > last + margin && t < 1 - margin) {
                    corners.add(t);
                }
            }
        }
        return corners;
    }

    /** Closes in on a fault, by halving. A smooth stretch loses its fault on the way, and gives nothing. */
    private List<Mark> narrow(Mark start, Mark end, ToDoubleBiFunction<Mark, Mark> fault, double least) {
        Mark low = start;
        Mark high = end;
        for (int i = 0; fault.applyAsDouble(low, high) > least; i++) {
            if (i == BISECTIONS) {
                return List.of(low, high);
            }
            Mark middle = mark((low.t + high.t) / 2);
            if (fault.applyAsDouble(low, middle) > fault.applyAsDouble(middle, high)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return List.of();
    }

    /** The distance that the velocities do not explain. */
    private static double jump(Mark a, Mark b) {
        Vec3 moved = a.jet.first().plus(b.jet.first()).times((b.t - a.t) / 2);
        return a.jet.point().plus(moved).distance(b.jet.point());
    }

    /** The turn that the accelerations do not explain. */
    private static double kink(Mark a, Mark b) {
        double half = (b.t - a.t) / 2;
        Vec3 ahead = a.jet.first().plus(a.jet.second().times(half));
        Vec3 behind = b.jet.first().minus(b.jet.second().times(half));
        // At a cusp the velocity passes smoothly through 0, and only the direction jumps.
        return a.jet.first().dot(b.jet.first()) <= 0 ? Math.PI : ahead.angle(behind);
    }

    private Mark mark(double t) {
        return new Mark(t, at(t));
    }

    private Vec3 point(int mark) {
        return marks.get(mark).jet.point();
    }

    private String where(Mark mark) {
        return mark.jet.point().inPlane() + ", where t = " + Words.number(from + mark.t * (to - from));
    }
}
