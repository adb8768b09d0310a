package org.wavemarch.internal.compression;

import java.util.ArrayList;
import java.util.List;

/**
 * Cross approximation over frequencies: Haider, Rjasanow and Schanz, "Generalised Adaptive Cross Approximation for
 * Convolution Quadrature based Boundary Element Formulation". A block of a matrix at many frequencies becomes a sum of
 * faces, each from the block at one frequency, times fibres, each from one entry at all of them. Numbers are complex pairs.
 */
public final class FrequencyCross {
    /** So many frequencies in turn must give an empty face before the block counts as zero. */
    private static final int PROBES = 3;

    private final List<Integer> pivots = new ArrayList<>();
    private final List<Cross> crosses = new ArrayList<>();
    private final double norm;

    /** A face, and the fibre through one of its entries. */
    public static final class Cross {
        public final int entry;
        public final double[] face;
        public final double[] fibre;

        private Cross(int entry, double[] face, double[] fibre) {
            this.entry = entry;
            this.face = face;
            this.fibre = fibre;
        }
    }

    /** The array that is approximated. */
    @FunctionalInterface
    public interface Entries {
        /** Sets the real and the imaginary part of the value. */
        void evaluate(int entry, int frequency, double[] value);
    }

    /** Adds crosses until the last is below the tolerance, relative to the whole in the Frobenius norm. */
    public FrequencyCross(Entries array, int entries, int frequencies, double tolerance) {
        boolean[] used = new boolean[frequencies];
        double whole = 0;
        int empty = 0;
        for (int frequency = 0; frequency >= 0 && empty < PROBES; ) {
            used[frequency] = true;
            double[] face = face(array, entries, frequency);
            int entry = largest(face, new boolean[entries]);
            if (face[2 * entry] == 0 && face[2 * entry + 1] == 0) {
                int next = ++empty * (frequencies - 1) / (PROBES - 1);
                frequency = next < frequencies && !used[next] ? next : -1;
                continue;
            }
            double[] fibre = fibre(array, frequencies, entry, face);
            double own = product(face, face)[0] * product(fibre, fibre)[0];
            for (int old = 0; old < crosses.size(); old++) {
                double[] ofFaces = product(crosses.get(old).face, face);
                double[] ofFibres = product(crosses.get(old).fibre, fibre);
                whole += 2 * (ofFaces[0] * ofFibres[0] - ofFaces[1] * ofFibres[1]);
            }
            whole += own;
            pivots.add(frequency);
            crosses.add(new Cross(entry, face, fibre));
            // The paper does not leave out the used frequencies, and so can stop at the first.
            frequency = own <= tolerance * tolerance * whole ? -1 : largest(fibre, used);
        }
        norm = Math.sqrt(whole);
    }

    /** In the order in which they were found. Each is of what those before it left. */
    public List<Cross> crosses() {
        return crosses;
    }

    /** Of the approximation, over all entries and frequencies. */
    public double norm() {
        return norm;
    }

    /** The frequencies at which the block was evaluated. They serve all the others. */
    public List<Integer> pivots() {
        return pivots;
    }

    /** The approximation of the whole block at one frequency. */
    public double[] at(int frequency, int entries) {
        double[] block = new double[2 * entries];
        for (int cross = 0; cross < crosses.size(); cross++) {
            addScaled(block, 1, crosses.get(cross).fibre, frequency, crosses.get(cross).face);
        }
        return block;
    }

    private double[] face(Entries array, int entries, int frequency) {
        double[] face = new double[2 * entries];
        double[] value = new double[2];
        for (int entry = 0; entry < entries; entry++) {
            array.evaluate(entry, frequency, value);
            System.arraycopy(value, 0, face, 2 * entry, 2);
        }
        for (int cross = 0; cross < crosses.size(); cross++) {
            addScaled(face, -1, crosses.get(cross).fibre, frequency, crosses.get(cross).face);
        }
        return face;
    }

    private double[] fibre(Entries array, int frequencies, int entry, double[] face) {
        double[] rest = new double[2 * frequencies];
        double[] value = new double[2];
        for (int frequency = 0; frequency < frequencies; frequency++) {
            array.evaluate(entry, frequency, value);
            System.arraycopy(value, 0, rest, 2 * frequency, 2);
        }
        for (int cross = 0; cross < crosses.size(); cross++) {
            addScaled(rest, -1, crosses.get(cross).face, entry, crosses.get(cross).fibre);
        }
        double size = Math.hypot(face[2 * entry], face[2 * entry + 1]);
        double[] reciprocal = {face[2 * entry] / size / size, -face[2 * entry + 1] / size / size};
        double[] fibre = new double[rest.length];
        addScaled(fibre, 1, reciprocal, 0, rest);
        return fibre;
    }

    /** The place of the largest number that is not used, or -1. */
    private static int largest(double[] numbers, boolean[] used) {
        int best = -1;
        double most = -1;
        for (int i = 0; i < used.length; i++) {
            double size = Math.abs(numbers[2 * i]) + Math.abs(numbers[2 * i + 1]);
            if (!used[i] && size > most) {
                best = i;
                most = size;
            }
        }
        return best;
    }

    /** Adds the source times one of the factors, with a sign. */
    private static void addScaled(double[] target, int sign, double[] factors, int which, double[] source) {
        double real = sign * factors[2 * which];
        double imaginary = sign * factors[2 * which + 1];
        for (int at = 0; at < target.length; at += 2) {
            target[at] += real * source[at] - imaginary * source[at + 1];
            target[at + 1] += real * source[at + 1] + imaginary * source[at];
        }
    }

    private static double[] product(double[] conjugated, double[] other) {
        double[] sum = new double[2];
        for (int at = 0; at < other.length; at += 2) {
            sum[0] += conjugated[at] * other[at] + conjugated[at + 1] * other[at + 1];
            sum[1] += conjugated[at] * other[at + 1] - conjugated[at + 1] * other[at];
        }
        return sum;
    }
}
