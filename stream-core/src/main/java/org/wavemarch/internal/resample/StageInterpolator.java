package org.wavemarch.internal.resample;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.wavemarch.internal.state.State;

/**
 * Takes a channel from the ends of the steps to the stage times within them. It is a fixed filter, fitted by least
 * squares, and errs by under 0.05% up to 0.3 cycles a step. Because it is fixed, a whole march is a time-invariant map
 * from one value a step to one value a step, which the response engine can stand in for.
 */
public final class StageInterpolator {
    public static final int TAPS = 12;

    private static final double BAND = 2.0;
    private static final int FIT_POINTS = 64;

    /** Holds down the gain above the band. */
    private static final double DAMPING = 0.03;

    private final double[][] taps;
    private final double[] recent = new double[TAPS];

    /** One channel's interpolator, with taps from {@link #design}. */
    public StageInterpolator(double[][] taps) {
        this.taps = taps;
    }

    /**
     * The taps for each stage.
     *
     * @param stageTimes shares of a step, in (0, 1]
     * @param lead how many steps the newest value is past the step's end
     */
    public static double[][] design(double[] stageTimes, int lead) {
        double[][] taps = new double[stageTimes.length][];
        for (int stage = 0; stage < taps.length; stage++) {
            if (stageTimes[stage] == 1) {
                taps[stage] = new double[TAPS];
                taps[stage][lead] = 1;
            } else {
                taps[stage] = fitDelay(lead + 1 - stageTimes[stage]);
            }
        }
        return taps;
    }

    private static double[] fitDelay(double delay) {
        DMatrixRMaj system = new DMatrixRMaj(2 * FIT_POINTS + TAPS + 1, TAPS);
        DMatrixRMaj wanted = new DMatrixRMaj(system.numRows, 1);
        for (int point = 0; point < FIT_POINTS; point++) {
            double frequency = BAND * (point + 0.5) / FIT_POINTS;
            double weight = Math.pow(BAND / Math.max(frequency, 0.2), 2); // Most signals are mostly low.
            for (int tap = 0; tap < TAPS; tap++) {
                system.set(2 * point, tap, weight * Math.cos(frequency * (tap - delay)));
                system.set(2 * point + 1, tap, weight * Math.sin(frequency * (tap - delay)));
            }
            wanted.set(2 * point, 0, weight);
        }
        double firm = 1e7; // A constant must pass exactly.
        for (int tap = 0; tap < TAPS; tap++) {
            system.set(2 * FIT_POINTS + tap, tap, DAMPING);
            system.set(system.numRows - 1, tap, firm);
        }
        wanted.set(system.numRows - 1, 0, firm);
        DMatrixRMaj taps = new DMatrixRMaj(TAPS, 1);
        CommonOps_DDRM.solve(system, wanted, taps);
        return taps.data;
    }

    /** Takes the newest value, and gives the channel at each stage time. */
    public void advance(double newest, double[] stages) {
        System.arraycopy(recent, 0, recent, 1, TAPS - 1);
        recent[0] = newest;
        for (int stage = 0; stage < taps.length; stage++) {
            double sum = 0;
            for (int tap = 0; tap < TAPS; tap++) {
                sum += taps[stage][tap] * recent[tap];
            }
            stages[stage] = sum;
        }
    }

    public void exchange(State state) {
        state.exchange(recent);
    }
}
