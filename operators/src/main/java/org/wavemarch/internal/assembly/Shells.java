package org.wavemarch.internal.assembly;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.stream.Scheme;
import org.wavemarch.stream.TransferFunction;

/**
 * Interpolation in distance by cubic B-splines, which lets one assembly serve all time:
 *
 * <pre>exp(-s d) = sum over m of B_m(d) b_m(s),     b_m(s) = exp(-s c_m) / (2/3 + cosh(s spacing) / 3)</pre>
 *
 * Shell m is centred at c_m = (m - 1) spacing. A factor s becomes -B', and s^2 becomes B''.
 *
 * @param earliest a kernel at the distance d reaches back to this share of d, if a faster wave runs ahead
 * @param families how many sets of shells there are, each with filters of its own
 */
public record Shells(double spacing, double earliest, int families) {
    /** The shells that are not zero at one distance. */
    public static final int SPAN = 4;

    /**
     * One shell for each stage. The spacing times the largest imaginary part of the scheme's symbol must stay well
     * under pi, where b_m has its poles: half a step with three stages blows up.
     */
    public static Shells of(Scheme scheme) {
        return new Shells(
                switch (scheme) {
                    case BDF1, BDF2, GALERKIN -> 1;
                    case RADAU2 -> 1.0 / 2;
                    case RADAU3 -> 1.0 / 3;
                    case TRAPEZOID -> 1.0 / 4; // Its symbol has no bound, so the sweep leaves out what lies too high.
                },
                1,
                1);
    }

    /** The first shell that reaches a distance. */
    public int first(double distance) {
        return (int) (distance / spacing);
    }

    /** The shells needed for all distances up to this one. */
    public int count(double distance) {
        return (int) Math.min(1e9, distance * (1 + 1e-9) / spacing) + SPAN;
    }

    /**
     * Adds {@code a B + b B' + c B''} at a distance to the four numbers from {@code values[origin + first(distance)]}.
     */
    public void add(double distance, double a, double b, double c, float[] values, int origin) {
        int first = first(distance);
        double u = distance / spacing - first;
        double v = 1 - u;
        double slope = b / spacing;
        double bend = c / (spacing * spacing);
        int at = origin + first;
        values[at] += (float) (a * v * v * v / 6 - slope * v * v / 2 + bend * v);
        values[at + 1] +=
                (float) (a * (2.0 / 3 + u * u * (u / 2 - 1)) + slope * u * (1.5 * u - 2) + bend * (3 * u - 2));
        values[at + 2] +=
                (float) (a * (2.0 / 3 + v * v * (v / 2 - 1)) - slope * v * (1.5 * v - 2) + bend * (3 * v - 2));
        values[at + 3] += (float) (a * u * u * u / 6 + slope * u * u / 2 + bend * u);
    }

    /**
     * A factor times exp(-s d), as the shells give it up to a distance. For each spacing it is a cubic in the share of that
     * spacing: four real parts by rising power, then the imaginary ones.
     */
    public double[] cubics(Complex s, double distance, double factor) {
        double[][] splines = {{1, -3, 3, -1}, {4, 0, -6, 3}, {1, 3, 3, -3}, {0, 0, 0, 1}};
        double[] cubics = new double[2 * SPAN * (first(distance) + 1)];
        for (int shell = 0; shell < first(distance) + SPAN; shell++) {
            Complex value = delay(shell, s).multiply(factor / 6);
            for (int piece = Math.max(0, shell - SPAN + 1); piece <= Math.min(shell, first(distance)); piece++) {
                for (int power = 0; power < SPAN; power++) {
                    cubics[2 * SPAN * piece + power] += splines[shell - piece][power] * value.getReal();
                    cubics[2 * SPAN * piece + SPAN + power] += splines[shell - piece][power] * value.getImaginary();
                }
            }
        }
        return cubics;
    }

    /** The kernel exp(-s r) / (4 pi r), as the shells give it up to a distance. */
    public Layers.PointKernel pointKernel(Complex s, double reach) {
        double[] cubics = cubics(s, reach, 1 / (4 * Math.PI));
        double perShell = 1 / spacing;
        return (x, y, z, tensor) -> {
            double r = Math.sqrt(x * x + y * y + z * z);
            int shell = (int) (r * perShell);
            double u = r * perShell - shell;
            double inverse = 1 / r;
            int at = 8 * shell;
            tensor[0] = inverse * (cubics[at] + u * (cubics[at + 1] + u * (cubics[at + 2] + u * cubics[at + 3])));
            tensor[1] = inverse * (cubics[at + 4] + u * (cubics[at + 5] + u * (cubics[at + 6] + u * cubics[at + 7])));
        };
    }

    /** The b_m, from m = 0. */
    public List<TransferFunction> delays(int count) {
        return IntStream.range(0, count)
                .<TransferFunction>mapToObj(shell -> s -> delay(shell, s))
                .toList();
    }

    /** Written in exp(-s spacing), so that nothing overflows. */
    public Complex delay(int shell, Complex s) {
        Complex one = s.multiply(-spacing).exp();
        return s.multiply(-spacing * shell)
                .exp()
                .multiply(6)
                .divide(one.add(4).multiply(one).add(1));
    }
}
