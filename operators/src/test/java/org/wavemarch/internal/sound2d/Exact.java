package org.wavemarch.internal.sound2d;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.bessel.Bessel;
import org.wavemarch.stream.TransferFunction;

/** Exact answers to a Gaussian pulse, at a speed and a density of 1. */
final class Exact {
    static final String PULSE = "exp(-0.5*((t - 3)/0.5)^2)";

    private static final double CENTRE = 3;
    private static final double WIDTH = 0.5;

    private Exact() {}

    static double pulse(double t) {
        return Math.exp(-0.5 * Math.pow((t - CENTRE) / WIDTH, 2));
    }

    /** The pulse through a function, up to a time, by the trapezoidal rule on a line in the right half plane. */
    static DoubleUnaryOperator response(TransferFunction function, double end) {
        double period = 2 * end;
        double shift = 14 / period;
        double spacing = 2 * Math.PI / period;
        Complex[] spectrum = IntStream.range(0, (int) (7.5 / WIDTH / spacing))
                .mapToObj(k -> new Complex(shift, k * spacing))
                .map(s -> s.multiply(WIDTH * WIDTH / 2)
                        .subtract(CENTRE)
                        .multiply(s)
                        .exp()
                        .multiply(function.at(s)))
                .toArray(Complex[]::new);
        return t -> {
            double sum = -spectrum[0].getReal() / 2;
            for (int k = 0; k < spectrum.length; k++) {
                sum += spectrum[k]
                        .multiply(new Complex(0, k * spacing * t).exp())
                        .getReal();
            }
            return 2 * sum * Math.exp(shift * t) * WIDTH * Math.sqrt(2 * Math.PI) / period;
        };
    }

    /** A mode of the unit circle at a radius: I inside, and K outside. */
    static Complex mode(boolean inside, int order, Complex s, double radius) {
        return inside ? Bessel.i(order, s.multiply(radius)) : Bessel.k(order, s.multiply(radius));
    }

    /** Its derivative in the radius, on the circle. */
    static Complex slope(boolean inside, int order, Complex s) {
        return mode(inside, Math.abs(order - 1), s, 1)
                .add(mode(inside, order + 1, s, 1))
                .multiply(s)
                .multiply(inside ? 0.5 : -0.5);
    }

    /** A line source and a rigid or soft unit circle, with the source and the probe on the same side of it. */
    static Complex lineSource(boolean soft, double[] source, double[] probe, Complex s) {
        double from = Math.hypot(source[0], source[1]);
        double to = Math.hypot(probe[0], probe[1]);
        double angle = Math.atan2(probe[1], probe[0]) - Math.atan2(source[1], source[0]);
        boolean inside = from < 1;
        Complex sum = Bessel.k(0, s.multiply(Math.hypot(source[0] - probe[0], source[1] - probe[1])));
        for (int order = 0; order < 24; order++) {
            Complex reflection = soft
                    ? mode(!inside, order, s, 1).divide(mode(inside, order, s, 1))
                    : slope(!inside, order, s).divide(slope(inside, order, s));
            sum = sum.subtract(reflection
                    .multiply(mode(inside, order, s, from))
                    .multiply(mode(inside, order, s, to))
                    .multiply((order == 0 ? 1 : 2) * Math.cos(order * angle)));
        }
        return sum.multiply(2);
    }

    /**
     * Sommerfeld's wave at a half line, of which the incident and the reflected parts are one each.
     *
     * @param angle from where the wave comes to the probe, about the tip
     * @param t since the pulse's clock passed the tip
     */
    static double sommerfeld(double distance, double angle, double t) {
        double half = Math.cos(angle / 2);
        int points = 2000;
        double sum = 0;
        for (int i = 0; i < points; i++) {
            sum += pulse(t - distance - 2 * distance * Math.pow(half * Math.tan((i + 0.5) * Math.PI / 2 / points), 2));
        }
        return (half > 0 ? pulse(t + distance * Math.cos(angle)) : 0) - Math.signum(half) * sum / (2 * points);
    }
}
