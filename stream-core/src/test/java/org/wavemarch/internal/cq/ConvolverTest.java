package org.wavemarch.internal.cq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavemarch.stream.Scheme;
import org.wavemarch.stream.TransferFunction;

/** A convolution against plain sums, and how much of its past it holds. Time is in steps. */
class ConvolverTest {
    private static final int STEPS = 2100;

    private static int heldSteps(Scheme scheme, TransferFunction function, double lastOutput, double tolerance) {
        TimeRule rule = TimeRule.of(scheme);
        Convolver convolver = Convolver.applying(rule, function);
        double[] ones = new double[rule.stages()];
        Arrays.fill(ones, 1);
        double[] output = {};
        for (int step = 0; step < STEPS; step++) {
            convolver.accept(ones);
            output = convolver.next();
        }
        assertThat(output[output.length - 1]).isCloseTo(lastOutput, within(tolerance));
        return convolver.heldSteps();
    }

    @ParameterizedTest
    @EnumSource(names = {"BDF1", "BDF2", "RADAU2", "RADAU3"})
    void aResponseThatDiesOutNeedsABoundedHistory(Scheme scheme) {
        assertThat(heldSteps(scheme, s -> s.multiply(-20).exp(), 1, 1e-9))
                .as("delay")
                .isLessThanOrEqualTo(256);
        assertThat(heldSteps(scheme, s -> s.multiply(-200).exp(), 1, 1e-9))
                .as("long delay")
                .isLessThanOrEqualTo(1024);
        assertThat(heldSteps(scheme, s -> s.multiply(5).add(1).reciprocal(), 1, 1e-9))
                .as("low-pass")
                .isLessThanOrEqualTo(256);
        assertThat(heldSteps(scheme, s -> s, 0, 1e-9)).as("derivative").isLessThanOrEqualTo(256);
    }

    /** Near s = 0 this function cancels to rounding, which must not pass for a tail. */
    @ParameterizedTest
    @EnumSource(names = {"BDF2", "RADAU3"})
    void soDoesAMovingAverage(Scheme scheme) {
        TransferFunction average =
                s -> Complex.ONE.subtract(s.multiply(-20).exp()).divide(s.multiply(20));
        assertThat(heldSteps(scheme, average, 1, 1e-9)).isLessThanOrEqualTo(256);
    }

    @Test
    void aLongTailIsKeptWhole() {
        double halfIntegral = 2 * Math.sqrt(STEPS / Math.PI);
        assertThat(heldSteps(Scheme.RADAU2, s -> s.sqrt().reciprocal(), halfIntegral, 1e-6))
                .isGreaterThanOrEqualTo(STEPS);
    }

    @Test
    void soIsATailTooFaintToShowInAnyOneWeight() {
        TransferFunction creep =
                s -> s.multiply(1e9).add(1).reciprocal().multiply(1e-4).add(1);
        assertThat(heldSteps(Scheme.BDF2, creep, 1 + 1e-13 * STEPS, 5e-11)).isGreaterThanOrEqualTo(STEPS);
    }

    private static double[][] noise(int steps, int stages) {
        SplittableRandom random = new SplittableRandom(7);
        double[][] noise = new double[steps][];
        Arrays.setAll(noise, step -> random.doubles(stages, -1, 2).toArray());
        return noise;
    }

    private static double[][] run(Convolver convolver, double[][] input) {
        double[][] output = new double[input.length][];
        for (int step = 0; step < input.length; step++) {
            convolver.accept(input[step]);
            output[step] = convolver.next();
        }
        return output;
    }

    private static double[][] plainSums(TimeRule rule, TransferFunction function, double[][] input) {
        Weights weights = new Contour(rule, input.length).weights(function);
        double[][] sums = new double[input.length][rule.stages()];
        for (int step = 0; step < input.length; step++) {
            for (int lag = 0; lag <= step; lag++) {
                for (int entry = 0; entry < rule.stages() * rule.stages(); entry++) {
                    int out = entry / rule.stages();
                    int in = entry % rule.stages();
                    sums[step][out] += weights.at(lag, out, in) * input[step - lag][in];
                }
            }
        }
        return sums;
    }

    private static void assertSame(double[][] found, double[][] wanted, double tolerance) {
        double[] all = Arrays.stream(wanted).flatMapToDouble(Arrays::stream).toArray();
        assertThat(Arrays.stream(found).flatMapToDouble(Arrays::stream).toArray())
                .containsExactly(all, within(tolerance));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GALERKIN")
    void theRecursionGivesThePlainSumsAndSolvesThem(Scheme scheme) {
        TimeRule rule = TimeRule.of(scheme);
        double[][] input = noise(600, rule.stages());
        TransferFunction echo = s -> s.multiply(-70).exp().multiply(0.5).add(1);
        TransferFunction tailed = s -> echo.at(s).add(s.sqrt().reciprocal());
        for (TransferFunction function : new TransferFunction[] {echo, tailed}) {
            double[][] sums = plainSums(rule, function, input);
            assertSame(run(Convolver.applying(rule, function), input), sums, 1e-8);
            assertSame(run(Convolver.solving(rule, function, 1), sums), input, 1e-8);
            assertSame(run(Convolver.solving(rule, function, 16), sums), input, 1e-8);
        }
    }

    @Test
    void undoingAResponseThatDiesOutNeedsABoundedHistory() {
        TimeRule rule = TimeRule.of(Scheme.BDF1);
        double[][] input = noise(STEPS, 1);
        Convolver integral = Convolver.undoing(rule, s -> s);
        double sum = Arrays.stream(input).mapToDouble(values -> values[0]).sum();
        assertThat(run(integral, input)[STEPS - 1][0]).isCloseTo(sum, within(1e-9 * sum));
        assertThat(integral.heldSteps()).isEqualTo(64);
    }

    /** Solving with s^4 would raise the rounding of its weights by the fourth power of the steps. */
    @Test
    void aResponseThatGrowsKeepsItsDigits() {
        double[][] impulse = new double[STEPS][1];
        impulse[0][0] = 1;
        double binomial = STEPS * (STEPS + 1.0) * (STEPS + 2.0) / 6;
        assertThat(run(Convolver.undoing(TimeRule.of(Scheme.BDF1), s -> s.pow(4)), impulse)[STEPS - 1][0])
                .isCloseTo(binomial, within(1e-9 * binomial));
    }
}
