package org.wavemarch.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wavemarch.stream.Runner.PATIENCE;
import static org.wavemarch.stream.Runner.failureOf;
import static org.wavemarch.stream.Runner.pulse;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import reactor.core.publisher.Flux;

class ConvolutionTest {
    private static final TransferFunction DELAY = s -> s.negate().exp();

    /** The inverse of the single layer on the unit sphere. */
    private static final TransferFunction SPHERE =
            s -> s.multiply(2).divide(Complex.ONE.subtract(s.multiply(-2).exp()));

    private static double data(double t) {
        return t <= 0 ? 0 : Math.pow(t, 6) * Math.exp(-2 * t);
    }

    private static double slope(double t) {
        return t <= 0 ? 0 : (6 / t - 2) * data(t);
    }

    private static double density(double t) {
        return 2 * slope(t) + 2 * slope(t - 2);
    }

    /** The largest error at the ends of the steps. */
    private static double error(Convolution operator, DoubleUnaryOperator input, DoubleUnaryOperator exact, int steps) {
        List<double[]> output = operator.sample(input)
                .take(steps)
                .transform(operator)
                .collectList()
                .block(PATIENCE);
        assertThat(output).hasSize(steps);
        double worst = 0;
        for (int n = 0; n < steps; n++) {
            int last = output.get(n).length - 1;
            double wanted = exact.applyAsDouble(operator.stageTimes(n + 1L)[last]);
            worst = Math.max(worst, Math.abs(output.get(n)[last] - wanted));
        }
        return worst;
    }

    private static double errorUpToFour(TransferFunction function, Scheme scheme, int rate, DoubleUnaryOperator exact) {
        return error(Convolution.of(function, scheme, 1.0 / rate), ConvolutionTest::data, exact, 4 * rate);
    }

    /** The orders are Banjai and Schanz's; the errors come from a separate program. */
    @ParameterizedTest
    @CsvSource({
        "true, BDF2, 3.7e-3, 2.0", "true, RADAU2, 2.8e-5, 3.0", "true, RADAU3, 3.9e-8, 4.7",
        "false, BDF2, 4.4e-2, 1.9", "false, RADAU2, 2.5e-3, 2.0", "false, RADAU3, 4.7e-5, 3.0"
    })
    void meetsTheReferenceErrorsAndOrders(boolean delay, Scheme scheme, double expected, double order) {
        DoubleUnaryOperator exact = delay ? t -> data(t - 1) : ConvolutionTest::density;
        double fine = errorUpToFour(delay ? DELAY : SPHERE, scheme, 16, exact);
        double coarse = errorUpToFour(delay ? DELAY : SPHERE, scheme, 8, exact);
        assertThat(fine).isCloseTo(expected, withinPercentage(10));
        assertThat(Math.log(coarse / fine) / Math.log(2)).isCloseTo(order, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"BDF1, 2", "TRAPEZOID, 4"})
    void theOtherSchemesHaveTheirOrders(Scheme scheme, double ratio) {
        double coarse = errorUpToFour(DELAY, scheme, 32, t -> data(t - 1));
        assertThat(coarse / errorUpToFour(DELAY, scheme, 64, t -> data(t - 1))).isCloseTo(ratio, withinPercentage(5));
    }

    @Test
    void theTrapezoidalRuleIntegratesALineExactly() {
        Convolution integral = Convolution.of(Complex::reciprocal, Scheme.TRAPEZOID, 0.01);
        assertThat(error(integral, t -> t, t -> t * t / 2, 300)).isLessThan(1e-10);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GALERKIN")
    void theInverseUndoesTheOperator(Scheme scheme) {
        Convolution operator =
                Convolution.of(s -> DELAY.at(s).multiply(0.5).add(s.sqrt()).add(1), scheme, 0.05);
        Flux<double[]> input = operator.sample(ConvolutionTest::data).take(200);
        List<double[]> wanted = input.collectList().block(PATIENCE);
        List<double[]> found = input.transform(operator)
                .transform(operator.inverse())
                .collectList()
                .block(PATIENCE);
        for (int n = 0; n < wanted.size(); n++) {
            assertThat(found.get(n)).containsExactly(wanted.get(n), within(1e-9));
        }
    }

    @Test
    void theInverseSolvesTheSingleLayerEquation() {
        Convolution layer = Convolution.of(
                s -> Complex.ONE.subtract(s.multiply(-2).exp()).divide(s.multiply(2)), Scheme.RADAU3, 1.0 / 16);
        assertThat(error(layer.inverse(), ConvolutionTest::data, ConvolutionTest::density, 64))
                .isCloseTo(4.7e-5, withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({"BDF2, 3e-4", "TRAPEZOID, 1e-4", "RADAU3, 1e-7"})
    void takesAHalfDerivative(Scheme scheme, double tolerance) {
        // That of t^3 is 3! t^2.5 / Gamma(3.5).
        double factor = 6 / (15 * Math.sqrt(Math.PI) / 8);
        Convolution half = Convolution.of(Complex::sqrt, scheme, 0.005);
        assertThat(error(half, t -> t * t * t, t -> factor * Math.pow(t, 2.5), 600))
                .isLessThan(tolerance);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5", "1, 1e-4", "0, 1"})
    void keepsAnEchoThatComesAfterALongSilence(double direct, double echo) {
        Convolution operator =
                Convolution.of(s -> s.multiply(-700).exp().multiply(echo).add(direct), Scheme.RADAU3, 1);
        DoubleUnaryOperator input = pulse(100, 20);
        DoubleUnaryOperator exact = t -> direct * input.applyAsDouble(t) + echo * input.applyAsDouble(t - 700);
        assertThat(error(operator, input, exact, 1000)).isLessThan(1e-4 * echo);
    }

    @Test
    void refusesWhatItCannotCompute() {
        Convolution delay = Convolution.of(DELAY, Scheme.RADAU2, 0.1);
        assertThat(failureOf(Flux.just(new double[][] {{0, 0}, {1}}).transform(delay)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Step 2");
        assertThat(failureOf(delay.sample(t -> Double.NaN).transform(delay))).hasMessageContaining("finite");
        Convolution broken = Convolution.of(s -> Complex.NaN, Scheme.BDF2, 0.1);
        assertThat(failureOf(broken.sample(t -> t).transform(broken))).hasMessageContaining("K(s) is not finite");
        assertThatThrownBy(() -> Convolution.of(DELAY, Scheme.BDF2, 0)).isInstanceOf(InvalidInputException.class);
    }
}
