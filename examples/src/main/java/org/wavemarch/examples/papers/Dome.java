package org.wavemarch.examples.papers;

import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.spectrum.Amplification;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Source;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Scheme;

/** A rigid hemisphere on the ground, in air, near a point source. With its image it is a sphere, whose series is exact. */
public final class Dome {
    private static final double RADIUS = 0.3;
    private static final double GROUND = 1;
    private static final double SPEED = 343;

    /** From the dome's centre. */
    private static final Vec3 SOURCE = new Vec3(0.45, 0, 0.1);

    private static final Vec3[] PROBES = {new Vec3(1, 0, 0), new Vec3(-0.5, 0.2, 0.3)};
    private static final int TERMS = 30;

    private Dome() {}

    /** The greatest error of the spectrum of amplification, in dB, over its whole band and two probes. */
    public static double worstDecibels(int rings, Scheme scheme, double step) {
        Amplification spectrum = Amplification.of(Scenario.builder()
                .mesh(hemisphere(rings))
                .ground(GROUND)
                .scheme(scheme)
                .step(step)
                .end(0.02)
                .source(Source.point(raised(SOURCE), Value.formula("exp(-((t - 0.002)/0.0006)^2)")))
                .probe("0", raised(PROBES[0]))
                .probe("1", raised(PROBES[1]))
                .build());
        double[] hertz = spectrum.hertz();
        double worst = 0;
        for (int probe = 0; probe < PROBES.length; probe++) {
            double[] found = spectrum.decibels(String.valueOf(probe));
            for (int k = 0; k < hertz.length; k++) {
                worst = Math.max(worst, Math.abs(found[k] - exact(2 * Math.PI * hertz[k] / SPEED, PROBES[probe])));
            }
        }
        return worst;
    }

    private static Point raised(Vec3 point) {
        return Point.of(point.x(), point.y(), point.z() + GROUND);
    }

    private static Geometry hemisphere(int rings) {
        Mesh disc = Shapes.disc(1, new Vec3(0, 0, 0), 1.45 / rings);
        double[] coordinates = new double[3 * disc.vertexCount()];
        for (int vertex = 0; vertex < disc.vertexCount(); vertex++) {
            Vec3 flat = disc.vertex(vertex);
            double polar = Math.PI / 2 * flat.length();
            double azimuth = Math.atan2(flat.y(), flat.x());
            coordinates[3 * vertex] = RADIUS * Math.sin(polar) * Math.cos(azimuth);
            coordinates[3 * vertex + 1] = RADIUS * Math.sin(polar) * Math.sin(azimuth);
            coordinates[3 * vertex + 2] = RADIUS * Math.cos(polar) + GROUND;
        }
        return Geometry.triangles(coordinates, disc.corners());
    }

    private static double exact(double wavenumber, Vec3 probe) {
        Complex free = Complex.ZERO;
        Complex scattered = Complex.ZERO;
        for (Vec3 source : new Vec3[] {SOURCE, new Vec3(SOURCE.x(), SOURCE.y(), -SOURCE.z())}) {
            double distance = source.distance(probe);
            free = free.add(new Complex(0, wavenumber * distance).exp().divide(distance));
            scattered = scattered.add(scattered(wavenumber, source, probe));
        }
        return 20 * Math.log10(free.add(scattered).norm() / free.norm());
    }

    private static Complex scattered(double k, Vec3 source, Vec3 probe) {
        Complex[] wall = hankel(k * RADIUS);
        Complex[] atSource = hankel(k * source.length());
        Complex[] atProbe = hankel(k * probe.length());
        double cosine = source.unit().dot(probe.unit());
        double legendre = 1;
        double before = 0;
        Complex sum = Complex.ZERO;
        for (int n = 0; n < TERMS; n++) {
            Complex slope = wall[n].multiply(n / (k * RADIUS)).subtract(wall[n + 1]);
            sum = sum.add(
                    atSource[n].divide(slope).multiply(atProbe[n]).multiply((2 * n + 1) * legendre * slope.getReal()));
            double next = ((2 * n + 1) * cosine * legendre - n * before) / (n + 1);
            before = legendre;
            legendre = next;
        }
        return sum.multiply(new Complex(0, -k));
    }

    /** The spherical Hankel functions. The real part is from its power series, since its recurrence is unstable. */
    private static Complex[] hankel(double x) {
        double[] second = new double[TERMS + 1];
        second[0] = -Math.cos(x) / x;
        second[1] = (second[0] - Math.sin(x)) / x;
        for (int n = 1; n < TERMS; n++) {
            second[n + 1] = (2 * n + 1) / x * second[n] - second[n - 1];
        }
        return IntStream.rangeClosed(0, TERMS)
                .mapToObj(n -> new Complex(bessel(n, x), second[n]))
                .toArray(Complex[]::new);
    }

    private static double bessel(int order, double x) {
        double term = 1;
        for (int n = 1; n <= order; n++) {
            term *= x / (2 * n + 1);
        }
        double sum = 0;
        for (int m = 1; m <= 60; m++) {
            sum += term;
            term *= -x * x / (2.0 * m * (2 * order + 2 * m + 1));
        }
        return sum;
    }
}
