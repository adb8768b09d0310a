package org.wavemarch.internal.stationary;

import java.util.Arrays;
import org.wavemarch.internal.bessel.Bessel;
import org.wavemarch.internal.bessel.BesselK;

/** The smooth parts of the kernels on a closed path, for its parameter t from 0 to 2 pi. */
final class Torus {
    private static final double TURN = 2 * Math.PI;

    private final Nodes nodes;

    /** S = sin^2((t - s)/2), by the difference of two indices. */
    private final double[] sineSquare;

    /** log(4 S / e) / 2 pi, likewise. */
    private final double[] logarithm;

    Torus(Path path, int points) {
        nodes = Nodes.even(path, points, 0);
        sineSquare = nodes.map(j -> Math.pow(Math.sin(Math.PI * Math.min(j, points - j) / points), 2));
        logarithm = nodes.map(j -> (Math.log(4 * sineSquare[j]) - 1) / TURN);
    }

    /** With a = log(4 S / e) / 2 pi, the b and the c for which -(i/2) H0(k r) = a + b + S a c. */
    Cross.Kernels helmholtz(double wavenumber) {
        return new Cross.Kernels(nodes.size(), (i, j, out) -> {
            if (i == j) {
                double phase = wavenumber * nodes.speed[i] / TURN;
                out[0] = (Math.log(phase / 2) + BesselK.GAMMA + 0.5) / Math.PI;
                out[1] = -0.5;
                out[2] = -phase * phase;
            } else {
                Bessel.hankel(wavenumber * nodes.distance(i, nodes.x[j], nodes.y[j]), out);
                double regular = out[0];
                out[0] = out[1] / 2 - logarithm[Math.abs(i - j)] * regular;
                out[1] = -regular / 2;
                out[2] = (regular - 1) / sineSquare[Math.abs(i - j)];
            }
            out[3] = 0;
        });
    }

    /** Minus the double layer's kernel K, and the B for which -log(r / unit) / pi = B - a. */
    Cross.Kernels laplace(double unit) {
        Layer layer = Layer.laplace(unit);
        double[] turning = turning();
        return new Cross.Kernels(nodes.size(), (i, j, out) -> {
            if (i == j) {
                out[0] = -turning[i] / TURN;
                out[2] = -(0.5 + Math.log(nodes.speed[i] / TURN / unit)) / Math.PI;
            } else {
                layer.at(nodes.x[j] - nodes.x[i], nodes.y[j] - nodes.y[i], nodes.dx[j], nodes.dy[j], out);
                out[0] /= -Math.PI;
                out[2] = logarithm[Math.abs(i - j)] - 2 * out[1];
            }
            out[1] = 0;
            out[3] = 0;
        });
    }

    /** How fast the tangent turns, from the Fourier series of the tangent. */
    private double[] turning() {
        int count = nodes.size();
        double[] bend = new double[2 * count];
        Arrays.setAll(bend, i -> i % 2 == 0 ? nodes.dx[i / 2] : nodes.dy[i / 2]);
        Series.plan(count).complexForward(bend);
        for (int j = 0; j < count; j++) {
            int mode = 2 * j == count ? 0 : 2 * j < count ? j : j - count;
            double re = bend[2 * j];
            bend[2 * j] = -mode * bend[2 * j + 1];
            bend[2 * j + 1] = mode * re;
        }
        Series.plan(count).complexInverse(bend, true);
        return nodes.map(
                j -> (nodes.dx[j] * bend[2 * j + 1] - nodes.dy[j] * bend[2 * j]) / (nodes.speed[j] * nodes.speed[j]));
    }
}
