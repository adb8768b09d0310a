package org.wavemarch.internal.resample;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The weights that take samples to one point of the grid: a sinc under a Kaiser window. In units of its scale it
 * passes frequencies up to 0.25 within 0.3%, and above 0.55 lets under 0.6% through.
 */
final class LowPass {
    /** The half-width. With the two steps that an engine looks ahead, this makes the promised eight. */
    static final int REACH = 6;

    /** The sinc's first zero is at 1 / SCALE_PER_SPACING, so at this scale it interpolates the samples. */
    static final double SCALE_PER_SPACING = 0.83;

    private static final double KAISER_BETA = 5.5;
    private static final int ENTRIES_PER_UNIT = 1024;
    private static final double[] TABLE = tabulate();

    /** Uneven weights are made exact for straight lines, and for the first multiples of this angular frequency. */
    private static final double PINNED_FREQUENCY = 0.5;

    private static final int PINS = 8;

    /** Lets the pins give way where too few samples could meet them only with large weights. */
    private static final double[] SLACK = {0, 1e-9, 1e-6, 1e-6, 1e-5, 1e-5, 1e-3, 1e-3};

    private LowPass() {}

    static double at(double offset) {
        double place = Math.abs(offset) * ENTRIES_PER_UNIT;
        int entry = (int) place;
        return entry >= TABLE.length - 1 ? 0 : TABLE[entry] + (place - entry) * (TABLE[entry + 1] - TABLE[entry]);
    }

    /** Scales the weights of an even grid so that a constant passes exactly. */
    static void normalise(double[] weights, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += weights[i];
        }
        for (int i = 0; i < count; i++) {
            weights[i] /= sum;
        }
    }

    /**
     * Mends the weights of uneven or one-sided samples, by the smallest change near the centre that makes the response
     * 1 at a few frequencies in the band. Without it, jitter would turn a sensor's offset into noise.
     *
     * @param offsets where the samples are, in units of the scale
     * @param spans the share of the axis that each stands for, in the same unit
     */
    static void correct(double[] weights, double[] offsets, double[] spans, int count) {
        DMatrixRMaj gram = new DMatrixRMaj(PINS, PINS);
        DMatrixRMaj defect = new DMatrixRMaj(PINS, 1, true, 1, 0, 1, 0, 1, 0, 1, 0);
        double[] pins = new double[count * PINS];
        double[] freedom = new double[count];
        for (int i = 0; i < count; i++) {
            double cos = Math.cos(PINNED_FREQUENCY * offsets[i]);
            double sin = Math.sin(PINNED_FREQUENCY * offsets[i]);
            int at = i * PINS;
            pins[at] = 1;
            pins[at + 1] = offsets[i];
            pins[at + 2] = cos;
            pins[at + 3] = sin;
            for (int pin = at + 4; pin < at + PINS; pin += 2) {
                pins[pin] = pins[pin - 2] * cos - pins[pin - 1] * sin;
                pins[pin + 1] = pins[pin - 1] * cos + pins[pin - 2] * sin;
            }
            double taper = 1 - offsets[i] * offsets[i] / (REACH * REACH);
            freedom[i] = spans[i] * taper * taper * taper * taper + 1e-12;
            for (int row = 0; row < PINS; row++) {
                defect.data[row] -= weights[i] * pins[at + row];
                for (int column = 0; column <= row; column++) {
                    gram.data[row * PINS + column] += freedom[i] * pins[at + row] * pins[at + column];
                }
            }
        }
        for (int pin = 0; pin < PINS; pin++) {
            gram.add(pin, pin, SLACK[pin]);
            for (int other = 0; other < pin; other++) {
                gram.set(other, pin, gram.get(pin, other));
            }
        }
        DMatrixRMaj change = new DMatrixRMaj(PINS, 1);
        CommonOps_DDRM.solve(gram, defect, change);
        for (int i = 0; i < count; i++) {
            for (int pin = 0; pin < PINS; pin++) {
                weights[i] += freedom[i] * pins[i * PINS + pin] * change.data[pin];
            }
        }
    }

    private static double[] tabulate() {
        double[] table = new double[REACH * ENTRIES_PER_UNIT + 1];
        Arrays.setAll(table, entry -> {
            double offset = (double) entry / ENTRIES_PER_UNIT;
            double sinc = entry == 0
                    ? SCALE_PER_SPACING
                    : Math.sin(Math.PI * SCALE_PER_SPACING * offset) / (Math.PI * offset);
            // Less 1, the window ends at zero, so a sample that enters it makes no jump.
            double window = besselI0(KAISER_BETA * Math.sqrt(1 - offset * offset / (REACH * REACH))) - 1;
            return sinc * window / (besselI0(KAISER_BETA) - 1);
        });
        return table;
    }

    private static double besselI0(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; term > 1e-17 * sum; k++) {
            term *= x * x / (4.0 * k * k);
            sum += term;
        }
        return sum;
    }
}
