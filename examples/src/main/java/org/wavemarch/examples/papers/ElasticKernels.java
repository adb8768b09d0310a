package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.elastic.Radial;
import org.wavemarch.internal.elastic.SolidIntegrals;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.GaussRules;
import org.wavemarch.internal.quadrature.Points;

/** The elastic kernels against finite differences, with density and shear modulus 1 and a lambda that is not 0. */
public final class ElasticKernels {
    private static final double LAMBDA = 1.7;
    private static final double RATIO = Math.sqrt(1 / (LAMBDA + 2));
    private static final Vec3[] AXES = {new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)};

    /** At a low frequency the form of D on closed surfaces nearly cancels, and the rounding of floats would show. */
    private static final double S = 2.5;

    private static final int LEVEL = 3;
    private static final Mesh TESTS = Shapes.box(new Vec3(1, 0.8, 0.7), new Vec3(0, 0, 0), 2);
    private static final Mesh SOURCES = Shapes.box(new Vec3(0.9, 1, 0.8), new Vec3(2.6, 1, 0.5), 2);

    private ElasticKernels() {}

    private static Vec3 testField(Vec3 p) {
        return new Vec3(1 + p.y(), p.x() - 2 * p.z(), 0.5 + p.z() + p.y());
    }

    private static Vec3 sourceField(Vec3 p) {
        return new Vec3(p.x() - p.z(), 1 - 3 * p.y() + p.x(), 2 * p.z() + p.y());
    }

    /** The figures. */
    public static List<Figure> figures() {
        return List.of(
                Figure.atMost("Fundamental solution: residual of its equation at a complex s", residual(), 1e-5),
                Figure.atMost(
                        "Regularised K against the differentiated kernel",
                        Math.abs(regularised(Trace.FIELD) / plain(false) - 1),
                        1e-5),
                Figure.atMost(
                        "Regularised D against the twice differentiated kernel",
                        Math.abs(-regularised(Trace.SLOPE) / plain(true) - 1),
                        1e-5));
    }

    /** Component i of the march's own kernel, for a force along x, summed over fine shells. */
    private static Complex kernel(Vec3 at, int i, Complex s) {
        Shells shells = new Shells(0.001, RATIO, 1);
        Radial radial = new Radial(RATIO, shells.spacing());
        double r = at.length();
        double share = 1 - RATIO * RATIO;
        Complex sum = Complex.ZERO;
        for (int shell = 0; shell < shells.count(r); shell++) {
            radial.evaluate(r, 1 / r, (shell - 1) * shells.spacing());
            double isotropic = i == 0 ? radial.laplacian - RATIO * RATIO * radial.potential - share * radial.across : 0;
            double along = -share * (radial.laplacian - 3 * radial.across) * at.x() * at.along(i) / (r * r);
            sum = sum.add(shells.delay(shell, s).multiply(isotropic + along));
        }
        return sum;
    }

    private static double residual() {
        Complex s = new Complex(0.7, 1.3);
        Vec3 at = new Vec3(0.6, -0.7, 0.5);
        double worst = 0;
        for (int i = 0; i < 3; i++) {
            Complex inertia = kernel(at, i, s).multiply(s).multiply(s);
            Complex sum = inertia.negate();
            for (int j = 0; j < 3; j++) {
                sum = sum.add(second(at, i, j, j, s)).add(second(at, j, i, j, s).multiply(LAMBDA + 1));
            }
            worst = Math.max(worst, sum.norm() / inertia.norm());
        }
        return worst;
    }

    /** The derivative of a component along two axes, by central differences with Richardson's step. */
    private static Complex second(Vec3 at, int component, int a, int b, Complex s) {
        Complex sum = Complex.ZERO;
        for (double h : new double[] {0.005, 0.01}) {
            for (int sign = 0; sign < 4; sign++) {
                double first = sign < 2 ? h : -h;
                double second = sign % 2 == 0 ? h : -h;
                Complex value = kernel(at.plus(AXES[a].times(first)).plus(AXES[b].times(second)), component, s);
                sum = sum.add(value.multiply((h < 0.01 ? 4.0 / 3 : -1.0 / 3) / (4 * first * second)));
            }
        }
        return sum;
    }

    /** The form of the two fields on two boxes, from the march's element integrals. */
    private static double regularised(Trace trace) {
        Shells shells = new Shells(0.03, RATIO, 1);
        SolidIntegrals integrals = new SolidIntegrals(RATIO, shells.spacing());
        double furthest = 5;
        double[] sums = new double[shells.count(furthest) + 1];
        for (int pair = 0; pair < TESTS.triangleCount() * SOURCES.triangleCount(); pair++) {
            Facet test = new Facet(0, TESTS.triangle(pair % TESTS.triangleCount()), 1);
            Facet source = new Facet(0, SOURCES.triangle(pair / TESTS.triangleCount()), 1);
            integrals.start(trace, test.normal, source.normal, false, 0, furthest, 0);
            Points outer = GaussRules.on(test.triangle, LEVEL + 2);
            for (int at = 0; at < outer.end(); at += Points.STRIDE) {
                integrals.add(outer.data(), at, GaussRules.on(source.triangle, LEVEL + 2));
            }
            integrals.finish(test, source);
            for (int entry = 0; entry < 81; entry++) {
                int a = entry / 27;
                int i = entry / 9 % 3;
                int b = entry / 3 % 3;
                int j = entry % 3;
                float[] row = new float[sums.length + 8]; // Vector loops add zeros past the end.
                integrals.addTo(row, 0, a, i, b, j, 1);
                double factor = testField(test.triangle.corner(a)).along(i)
                        * sourceField(source.triangle.corner(b)).along(j);
                for (int shell = 0; shell < sums.length; shell++) {
                    sums[shell] += factor * row[shell];
                }
            }
        }
        double form = 0;
        for (int shell = 0; shell < sums.length; shell++) {
            form += sums[shell] * shells.delay(shell, new Complex(S)).getReal();
        }
        return form;
    }

    private record Site(Vec3 point, Vec3 normal, double weight) {}

    private static List<Site> sites(Mesh mesh) {
        List<Site> sites = new ArrayList<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Points points = GaussRules.on(mesh.triangle(triangle), LEVEL);
            double[] data = points.data();
            for (int at = 0; at < points.end(); at += Points.STRIDE) {
                Vec3 point = new Vec3(data[at], data[at + 1], data[at + 2]);
                sites.add(
                        new Site(point, mesh.triangle(triangle).normal(), data[at + 3] + data[at + 4] + data[at + 5]));
            }
        }
        return sites;
    }

    /** The same form from Stokes's solution: the double layer of one field, or its traction, tested with the other. */
    private static double plain(boolean ofTraction) {
        List<Site> sources = sites(SOURCES);
        Function<Vec3, Vec3> layer = x -> {
            double[] field = new double[3];
            for (Site y : sources) {
                for (int i = 0; i < 3; i++) {
                    Vec3 force = AXES[i];
                    field[i] += y.weight
                            * traction(p -> stokes(p.minus(x), force), y).dot(sourceField(y.point));
                }
            }
            return new Vec3(field[0], field[1], field[2]);
        };
        return sites(TESTS).parallelStream()
                .mapToDouble(
                        x -> x.weight * testField(x.point).dot(ofTraction ? traction(layer, x) : layer.apply(x.point)))
                .sum();
    }

    private static Vec3 traction(Function<Vec3, Vec3> field, Site site) {
        double h = 5e-4;
        Vec3 sum = new Vec3(0, 0, 0);
        for (int axis = 0; axis < 3; axis++) {
            Vec3 shift = AXES[axis].times(h);
            Vec3 slope = field.apply(site.point.plus(shift))
                    .minus(field.apply(site.point.minus(shift)))
                    .times(0.5 / h);
            sum = sum.plus(site.normal.times(LAMBDA * slope.along(axis)))
                    .plus(slope.times(site.normal.along(axis)))
                    .plus(AXES[axis].times(slope.dot(site.normal)));
        }
        return sum;
    }

    private static Vec3 stokes(Vec3 offset, Vec3 force) {
        Vec3 shear = force.times(Math.exp(-S * offset.length()) / (4 * Math.PI * offset.length()));
        return hessian(offset, force, RATIO * S)
                .minus(hessian(offset, force, S))
                .times(1 / (S * S))
                .plus(shear);
    }

    /** The second derivatives of exp(-k r)/(4 pi r), times a vector. */
    private static Vec3 hessian(Vec3 offset, Vec3 vector, double k) {
        double r = offset.length();
        double near = (k * r + 1) / (r * r);
        Vec3 along = offset.times(offset.dot(vector) / (r * r) * (3 * near + k * k));
        return along.minus(vector.times(near)).times(Math.exp(-k * r) / (4 * Math.PI * r));
    }
}
