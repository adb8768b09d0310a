package org.wavemarch.internal.cq;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The decaying sums that carry all of an endless past. The integral of a {@link Lingering} function is taken by the
 * trapezoidal rule in the logarithm of the rate. At each rate, the late weights of 1 / (s + rate) are a column times a
 * row times a power of one number, so each rate needs one sum for each signal.
 */
public final class Exponentials {
    /** The share of its own size by which a tail like 1/t may be wrong. */
    public static final double TOLERANCE = 1e-6;

    /** The age in steps up to which that holds. Anything older fades sooner than it should, and never grows. */
    public static final double SPAN = 1e10;

    /** The rule's error is about 17 exp(-pi^2 / spacing). */
    private static final double SPACING = 0.55;

    /** By this lag only the slowest root of a multistep scheme is left. */
    private static final int SETTLED = 64;

    /** Below this rate every scheme decays as the exponential does, and rounding would blur the difference. */
    private static final double SLOW = 1e-7;

    private static final double SILENCE = 1e-30;

    private final int stages;
    private final double[] rates;
    private final double[] widths;
    private final double[] logRatios;
    private final double[] losses;
    private final double[][] ins;
    private final double[][] outs;

    public Exponentials(TimeRule rule) {
        stages = rule.stages();
        // The two roots of BDF2 meet at a rate of 1/2.
        double fastest = stages == 1 ? 0.4 : 2;
        int count = 1 + (int) Math.ceil(Math.log(fastest * SPAN / Math.sqrt(TOLERANCE)) / SPACING);
        rates = new double[count];
        widths = new double[count];
        Arrays.setAll(rates, term -> fastest * Math.exp(-SPACING * term));
        Arrays.setAll(widths, term -> SPACING * rates[term]);
        // The last term stands for all slower ones too, at their mean rate.
        widths[count - 1] /= 1 - Math.exp(-SPACING);
        rates[count - 1] /= 1 + Math.exp(-SPACING);
        logRatios = new double[count];
        losses = new double[count];
        ins = new double[count][stages];
        outs = new double[count][stages];
        for (int term = 0; term < count; term++) {
            factor(rule, term);
        }
    }

    private void factor(TimeRule rule, int term) {
        double[][][] derivative = rule.derivative();
        DMatrixRMaj[] weights = new DMatrixRMaj[SETTLED + 1];
        weights[0] = new DMatrixRMaj(rule.integral(rates[term]));
        for (int lag = 1; lag <= SETTLED; lag++) {
            DMatrixRMaj sum = new DMatrixRMaj(stages, stages);
            for (int back = 1; back <= Math.min(lag, derivative.length - 1); back++) {
                CommonOps_DDRM.multAdd(-1, new DMatrixRMaj(derivative[back]), weights[lag - back], sum);
            }
            weights[lag] = CommonOps_DDRM.mult(weights[0], sum, new DMatrixRMaj(stages, stages));
        }
        int last = stages - 1;
        DMatrixRMaj late = weights[SETTLED];
        logRatios[term] = rates[term] < SLOW
                ? -rates[term]
                : Math.log(late.get(last, last) / weights[SETTLED - 1].get(last, last));
        losses[term] = -Math.expm1(logRatios[term]);
        Arrays.setAll(ins[term], stage -> late.get(last, stage) / late.get(last, last));
        Arrays.setAll(outs[term], stage -> late.get(stage, last) * Math.exp(-SETTLED * logRatios[term]));
    }

    public int count() {
        return rates.length;
    }

    public int stages() {
        return stages;
    }

    /** The share of a sum that one step takes away. */
    public double loss(int term) {
        return losses[term];
    }

    /** What a stage adds to a sum. */
    public double in(int term, int stage) {
        return ins[term][stage];
    }

    /** What a stage takes from a sum. */
    public double out(int term, int stage) {
        return outs[term][stage];
    }

    double[] amounts(Lingering function) {
        double[] amounts = new double[count()];
        Arrays.setAll(amounts, term -> widths[term] * function.density(rates[term]));
        return amounts;
    }

    double decay(int term, double onset, long lag) {
        return Math.exp(rates[term] * onset + logRatios[term] * (double) lag);
    }

    /** A sum one step later, with what that step adds. In silence it becomes zero short of the subnormals. */
    public double next(int term, double sum, double added) {
        double next = sum - losses[term] * sum + added;
        return Math.abs(next) < SILENCE ? 0 : next;
    }

    /** Takes a step's values, by stage and then column, into sums that go by term and then column. */
    public void advance(double[] sums, float[] values) {
        int width = sums.length / count();
        double[] added = new double[width];
        for (int term = 0; term < count(); term++) {
            Arrays.fill(added, 0);
            for (int stage = 0; stage < stages; stage++) {
                double weight = ins[term][stage];
                for (int column = 0; column < width; column++) {
                    added[column] += weight * values[stage * width + column];
                }
            }
            for (int column = 0; column < width; column++) {
                sums[term * width + column] = next(term, sums[term * width + column], added[column]);
            }
        }
    }
}
