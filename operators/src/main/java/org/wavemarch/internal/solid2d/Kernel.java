package org.wavemarch.internal.solid2d;

import java.util.ArrayList;
import java.util.List;
import org.wavemarch.internal.mesh.Vec3;

/**
 * A tensor kernel, as constant matrices times scalar kernels. Each of those is a sum of terms, over 2 pi.
 *
 * @param differences how often the radial functions are differenced from step to step, 1 or 2
 * @param fades whether it falls like 1 / t in the end; if not, it settles to a static kernel
 */
record Kernel(List<Part> parts, List<Term> terms, int differences, boolean fades) {
    /** A 2 by 2 matrix, by row and then column. */
    record Part(double xx, double xy, double yx, double yy) {
        /** The matrix that is this one in axes whose first lies along a unit vector. */
        Part from(Vec3 axis) {
            double cc = axis.x() * axis.x();
            double cs = axis.x() * axis.y();
            double ss = axis.y() * axis.y();
            return new Part(
                    cc * xx - cs * (xy + yx) + ss * yy,
                    cc * xy + cs * (xx - yy) - ss * yx,
                    cc * yx + cs * (xx - yy) - ss * xy,
                    ss * xx + cs * (xy + yx) + cc * yy);
        }
    }

    /** How a term depends on the direction from the source. */
    enum Angular {
        ONE,
        /** The cosine of twice the angle. */
        COSINE,
        SINE,
        /** y / r². */
        DIPOLE;

        double at(double x, double y, double inverseSquare) {
            return switch (this) {
                case ONE -> 1;
                case COSINE -> (x * x - y * y) * inverseSquare;
                case SINE -> 2 * x * y * inverseSquare;
                case DIPOLE -> y * inverseSquare;
            };
        }
    }

    /** What terms must share to be integrated together: a wave, and whether they act on the shapes' slopes. */
    record Pass(double speed, boolean slopes) {}

    record Term(int part, Pass pass, Angular angular, Radial radial, double factor) {}

    /** The displacement that a force leaves, which is constant over one step. */
    static Kernel singleLayer(double pressureSpeed) {
        Sum sum = new Sum(pressureSpeed, false);
        sum.mean(0, Radial.STEP, 1);
        sum.shear(1, Angular.COSINE, Radial.SHEAR_STEP, 1);
        sum.shear(2, Angular.SINE, Radial.SHEAR_STEP, 1);
        return new Kernel(
                List.of(new Part(1, 0, 0, 1), new Part(1, 0, 0, -1), new Part(0, 1, 1, 0)), sum.terms, 1, true);
    }

    /**
     * The mean traction over a step that holds a jump across a line, which rises over one step and then stays. Both
     * shapes are integrated by parts, which leaves only logarithms.
     */
    static Kernel hypersingular(double pressureSpeed, Vec3 line) {
        Sum sum = new Sum(pressureSpeed, true);
        sum.add(0, new Pass(1, false), Angular.ONE, Radial.STEP, 1);
        sum.add(1, new Pass(pressureSpeed, false), Angular.ONE, Radial.STEP, 1);
        for (int part = 0; part < 2; part++) {
            sum.mean(part, Radial.PARABOLA, part == 0 ? 4 : -4);
            sum.shear(part, Angular.ONE, Radial.SHEAR_PARABOLA, part == 0 ? 4 : -4);
        }
        sum.add(0, sum.pressure, Angular.ONE, Radial.PARABOLA, -4 / (pressureSpeed * pressureSpeed));
        sum.add(1, sum.pressure, Angular.ONE, Radial.PARABOLA, 4);
        return new Kernel(
                List.of(new Part(1, 0, 0, 0).from(line), new Part(0, 0, 0, 1).from(line)), sum.terms, 2, false);
    }

    /**
     * The displacement that such a jump J leaves. With Green's tensor G, the scalar waves gP and gS, and x along the line,
     * it is the integral of
     *
     * <pre>
     * ux = -dgS/dy Jx - 2 Gxy Jx' + (2 Gxx - gP) Jy'
     * uy = -dgP/dy Jy + 2 Gxy Jy' - (2 Gyy - gS) Jx'</pre>
     */
    static Kernel doubleLayer(double pressureSpeed, Vec3 line) {
        Sum sum = new Sum(pressureSpeed, true);
        sum.add(0, new Pass(1, false), Angular.DIPOLE, Radial.ROOT, 1);
        sum.shear(0, Angular.SINE, Radial.SHEAR_RAMP, -2);
        sum.mean(1, Radial.RAMP, 2);
        sum.shear(1, Angular.COSINE, Radial.SHEAR_RAMP, 2);
        sum.add(1, sum.pressure, Angular.ONE, Radial.RAMP, -1);
        sum.mean(2, Radial.RAMP, -2);
        sum.shear(2, Angular.COSINE, Radial.SHEAR_RAMP, 2);
        sum.add(2, sum.shear, Angular.ONE, Radial.RAMP, 1);
        sum.add(3, new Pass(pressureSpeed, false), Angular.DIPOLE, Radial.ROOT, 1);
        sum.shear(3, Angular.SINE, Radial.SHEAR_RAMP, 2);
        List<Part> units =
                List.of(new Part(1, 0, 0, 0), new Part(0, 1, 0, 0), new Part(0, 0, 1, 0), new Part(0, 0, 0, 1));
        return new Kernel(units.stream().map(unit -> unit.from(line)).toList(), sum.terms, 1, false);
    }

    List<Pass> passes() {
        return terms.stream().map(Term::pass).distinct().toList();
    }

    List<Radial> radials() {
        return terms.stream().map(Term::radial).distinct().toList();
    }

    /** Collects terms. Green's tensor is its mean times the identity, plus its shear times the angular factors. */
    private static final class Sum {
        final List<Term> terms = new ArrayList<>();
        final Pass pressure;
        final Pass shear;

        Sum(double pressureSpeed, boolean slopes) {
            pressure = new Pass(pressureSpeed, slopes);
            shear = new Pass(1, slopes);
        }

        void add(int part, Pass pass, Angular angular, Radial radial, double factor) {
            terms.add(new Term(part, pass, angular, radial, factor / (2 * Math.PI)));
        }

        void mean(int part, Radial radial, double factor) {
            add(part, pressure, Angular.ONE, radial, factor / (2 * pressure.speed * pressure.speed));
            add(part, shear, Angular.ONE, radial, factor / 2);
        }

        void shear(int part, Angular angular, Radial radial, double factor) {
            add(part, pressure, angular, radial, factor / (2 * pressure.speed * pressure.speed));
            add(part, shear, angular, radial, -factor / 2);
        }
    }
}
