package org.wavemarch.examples.papers;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.unevensteps.Contours;
import org.wavemarch.internal.unevensteps.StepWeights;
import org.wavemarch.internal.unevensteps.Steps;
import org.wavemarch.stream.Scheme;

/**
 * One scalar equation Z(d/dt) p = g with uneven steps, and an output of its solution.
 *
 * @param stages of p, step after step
 * @param outputs at the steps' ends
 */
record ScalarSteps(double[] stages, double[] outputs) {
    /** Steps that end at end (n / count)^power. */
    static Steps graded(Scheme scheme, int count, double end, double power) {
        return new Steps(scheme, ends(count, end, power));
    }

    static double[] ends(int count, double end, double power) {
        return IntStream.rangeClosed(1, count)
                .mapToDouble(n -> end * Math.pow((double) n / count, power))
                .toArray();
    }

    /** The papers' count of nodes, N (ln N)^2, rounded up to an even one. */
    static int papersNodes(int steps) {
        return 2 * (int) Math.ceil(steps * Math.pow(Math.log(steps), 2) / 2);
    }

    /** The single layer of the unit sphere, on a constant. */
    static Complex singleLayer(Complex s) {
        return s.multiply(-2).exp().subtract(1).divide(s.multiply(-2));
    }

    static ScalarSteps solve(
            Steps steps,
            int nodes,
            UnaryOperator<Complex> symbol,
            UnaryOperator<Complex> output,
            DoubleUnaryOperator data) {
        StepWeights all = new StepWeights(
                steps, Contours.of(steps, nodes), s -> new Complex[] {symbol.apply(s), output.apply(s)});
        int count = steps.stages();
        double[] stages = new double[count * steps.count()];
        double[] outputs = new double[steps.count()];
        for (int step = 0, past = 0; step < outputs.length; step++, past += count) {
            double[][][] weights = all.next();
            DMatrixRMaj own = new DMatrixRMaj(count, count);
            DMatrixRMaj side = new DMatrixRMaj(count, 1);
            for (int out = 0; out < count; out++) {
                side.set(out, data.applyAsDouble(steps.time(step, out)) - sum(weights[out], 0, stages));
                for (int in = 0; in < count; in++) {
                    own.set(out, in, weights[out][past + in][0]);
                }
            }
            DMatrixRMaj solution = new DMatrixRMaj(count, 1);
            CommonOps_DDRM.solve(own, side, solution);
            System.arraycopy(solution.data, 0, stages, past, count);
            outputs[step] = sum(weights[count - 1], 1, stages);
        }
        return new ScalarSteps(stages, outputs);
    }

    private static double sum(double[][] weights, int filter, double[] stages) {
        return IntStream.range(0, weights.length)
                .mapToDouble(stage -> weights[stage][filter] * stages[stage])
                .sum();
    }
}
