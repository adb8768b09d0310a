package org.wavemarch.internal.stationary;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.solve.ComplexLu;

/**
 * One event of a {@link Multilevel}. Newton's method finds the lowest modes. Then each level doubles the modes, updates
 * the high ones by the operator's diagonal, and corrects the lowest again.
 */
final class Augmentation {
    private static final int MOST_ITERATIONS = 100;
    private static final int BISECTIONS = 16;
    private static final double LEAST_DAMPING = 1e-9;

    /** The Jacobian is kept while each step is at most this share of the last. */
    private static final double BRISK = 0.1;

    /** A relative step that no longer shrinks below this is rounding. */
    private static final double ROUNDING = 1e-10;

    /** The relative step of the difference that stands for dg/du. */
    private static final double NUDGE = 1e-7;

    private final Multilevel system;
    private final double[] load;
    private final Multilevel.Loss loss;
    private final double tolerance;
    private final int low;
    private double[] u;
    private double[] outflow;
    private int level;
    private @Nullable ComplexLu jacobian;
    private int largestFactored;

    Augmentation(Multilevel system, double[] load, Multilevel.Loss loss, double tolerance) {
        this.system = system;
        this.load = load;
        this.loss = loss;
        this.tolerance = tolerance;
        low = system.low;
        level = low;
        u = Series.zero(system.n - 1);
        outflow = u;
    }

    Multilevel.Result run(int mostSweeps) {
        u[Series.at(u, 0)] = balance();
        newton();
        double unsettled = 0;
        while (level < system.n) {
            level *= 2;
            outflow = outflow(u);
            var slopes = Arrays.stream(slopes()).filter(Double::isFinite).summaryStatistics();
            // With the middle of their range the update contracts, however strong the loss is.
            double slope = slopes.getCount() == 0 ? 0 : Math.max(0, (slopes.getMin() + slopes.getMax()) / 2);
            int sweeps = level == system.n ? mostSweeps : 1;
            double change = Double.POSITIVE_INFINITY;
            for (int sweep = 0; sweep < sweeps && change > tolerance * Series.largest(u); sweep++) {
                double before = change;
                change = updateHigh(slope);
                newton();
                unsettled = change / Math.max(0.01, 1 - change / before);
            }
        }
        double[] values = Arrays.copyOf(u, 2 * u.length);
        Arrays.setAll(values, i -> i < u.length ? u[i] : -outflow[i - u.length]);
        return new Multilevel.Result(values, unsettled, largestFactored);
    }

    /** The uniform u at which as much flows out as in. A stable root is sought, first above 0 as a temperature is. */
    private double balance() {
        double atZero = netOutflow(0);
        if (atZero == 0) {
            return 0;
        }
        for (int sign = 1; sign >= -1; sign -= 2) {
            double near = 0;
            double before = atZero;
            for (double far = sign * 0x1p-20; Math.abs(far) < 0x1p60; far *= 2) {
                double net = netOutflow(far);
                // A law such as (u - ambient)^1.25 is not defined on the near side.
                if (!(sign * before >= 0) && sign * net >= 0) {
                    return bisect(near, far, sign);
                }
                near = far;
                before = net;
            }
        }
        return 1;
    }

    /** Ends on the side of {@code past}, where the loss is defined. */
    private double bisect(double before, double past, int sign) {
        double near = before;
        double far = past;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (near + far) / 2;
            if (sign * netOutflow(middle) >= 0) {
                far = middle;
            } else {
                near = middle;
            }
        }
        return far;
    }

    private double netOutflow(double uniform) {
        double sum = 0;
        for (int j = 0; j < 4 * level; j++) {
            sum += lossAt(j, uniform);
        }
        return sum / (4 * level) - load[Series.at(load, 0)];
    }

    /** g times the speed, at a sample of this level. */
    private double lossAt(int sample, double value) {
        int node = sample * (system.n / level);
        return loss.at(node, value) * system.speed(node);
    }

    /** The series of -du/dn times the speed. */
    private double[] outflow(double[] trial) {
        double[] samples = Series.realSamples(trial, level - 1, 4 * level);
        Arrays.setAll(samples, j -> lossAt(j, samples[j]));
        double[] series = Series.ofReal(samples, level - 1);
        int start = Series.at(load, 1 - level);
        Arrays.setAll(series, i -> series[i] - load[start + i]);
        return series;
    }

    private double[] slopes() {
        double[] samples = Series.realSamples(u, level - 1, 4 * level);
        double size = Series.largest(samples);
        double nudge = NUDGE * (size > 0 ? size : 1);
        Arrays.setAll(samples, j -> (lossAt(j, samples[j] + nudge) - lossAt(j, samples[j])) / nudge);
        return samples;
    }

    /** Returns the most that u can have changed. */
    private double updateHigh(double slope) {
        double[] residual = system.residual(u, outflow, level, level);
        double change = 0;
        for (int i = 0; i < residual.length; i++) {
            int mode = Math.abs(i / 2 - level + 1);
            if (mode >= low) {
                double step = residual[i] / (1 + slope / mode);
                u[Series.at(u, 1 - level) + i] -= step;
                change += Math.abs(step);
            }
        }
        return change;
    }

    /** Solves for the lowest modes. A step is damped until the next one, with the same Jacobian, would be shorter. */
    private void newton() {
        outflow = outflow(u);
        for (int iteration = 1; ; iteration++) {
            double[] step = system.residual(u, outflow, level, low);
            double residual = Series.largest(step);
            if (residual == 0) {
                return;
            }
            boolean fresh = jacobian == null;
            ComplexLu factors = jacobian == null ? factor() : jacobian;
            factors.solve(step, 0);
            double length = Series.largest(step);
            if (length <= tolerance * Series.largest(u)) {
                u = moved(step, 1);
                outflow = outflow(u);
                return;
            }
            double next = advance(factors, step, fresh ? LEAST_DAMPING : 1);
            jacobian = next <= BRISK * length ? factors : null;
            if (fresh && jacobian == null && length <= ROUNDING * Series.largest(u)) {
                return;
            }
            if ((fresh && Double.isNaN(next)) || iteration == MOST_ITERATIONS) {
                throw new NewtonFailure(residual, iteration);
            }
        }
    }

    private ComplexLu factor() {
        ComplexLu factors = system.jacobian(Series.ofReal(slopes(), level + low - 2), level);
        largestFactored = Math.max(largestFactored, factors.order());
        return factors;
    }

    /** Takes as much of a step as helps. Returns the length of the step after it, or NaN if none of it helps. */
    private double advance(ComplexLu factors, double[] step, double leastDamping) {
        for (double damping = 1; damping >= leastDamping; damping /= 2) {
            double[] trial = moved(step, damping);
            double[] flow = outflow(trial);
            double[] next = system.residual(trial, flow, level, low);
            factors.solve(next, 0);
            if (Series.largest(next) < (1 - damping / 4) * Series.largest(step)) {
                u = trial;
                outflow = flow;
                return Series.largest(next);
            }
        }
        return Double.NaN;
    }

    /** The solve leaves a step real only to rounding, and the samples see only half of its modes, so it is made real. */
    private double[] moved(double[] step, double damping) {
        double[] trial = u.clone();
        for (int m = 1 - low; m < low; m++) {
            int here = Series.at(step, m);
            int mirror = Series.at(step, -m);
            trial[Series.at(u, m)] -= damping * (step[here] + step[mirror]) / 2;
            trial[Series.at(u, m) + 1] -= damping * (step[here + 1] - step[mirror + 1]) / 2;
        }
        return trial;
    }
}
