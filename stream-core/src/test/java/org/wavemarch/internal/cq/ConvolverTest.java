package org.wavemarch.internal.cq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavemarch.stream.Scheme;
import org.wavemarch.stream.TransferFunction;

/** How much of its past a convolution holds. The input is a unit step, and time is in steps. */
class ConvolverTest {
    private static final int STEPS = 2100;

    private static int heldSteps(Scheme scheme, TransferFunction function, double lastOutput, double tolerance) {
        TimeRule rule = TimeRule.of(scheme);
        Convolver convolver = new Convolver(rule, function);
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
}
