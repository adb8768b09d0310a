package org.wavemarch.examples.peers;

import org.hipparchus.complex.Complex;
import org.wavemarch.internal.mesh.Vec3;

/** The exact scattering of the plane wave exp(i (omega t - k z)) by the rigid unit sphere, as Rayleigh's series. */
final class RigidSphere {
    private RigidSphere() {}

    static Complex scattered(double k, Vec3 point) {
        int terms = (int) k + 16;
        Complex[] onSphere = outgoing(k, terms + 1);
        Complex[] atPoint = outgoing(k * point.length(), terms);
        double cosine = point.z() / point.length();
        Complex sum = Complex.ZERO;
        Complex turn = Complex.ONE;
        double legendre = 1;
        double before = 0;
        for (int n = 0; n < terms; n++) {
            Complex slope = onSphere[n].multiply(n / k).subtract(onSphere[n + 1]);
            sum = sum.subtract(
                    turn.multiply(atPoint[n].divide(slope)).multiply((2 * n + 1) * slope.getReal() * legendre));
            turn = turn.multiplyMinusI();
            double next = ((2 * n + 1) * cosine * legendre - n * before) / (n + 1);
            before = legendre;
            legendre = next;
        }
        return sum;
    }

    /** j_n - i y_n. The recurrence is stable upwards for y, and downwards for the ratios of j. */
    private static Complex[] outgoing(double x, int count) {
        double[] ratios = new double[count + (int) x + 30];
        for (int n = ratios.length - 2; n > 0; n--) {
            ratios[n] = x / (2 * n + 1 - x * ratios[n + 1]);
        }
        Complex[] values = new Complex[count];
        double j = Math.sin(x) / x;
        double y = -Math.cos(x) / x;
        double yBefore = j;
        for (int n = 0; n < count; n++) {
            values[n] = new Complex(j, -y);
            j *= ratios[n + 1];
            double next = (2 * n + 1) / x * y - yBefore;
            yBefore = y;
            y = next;
        }
        return values;
    }
}
