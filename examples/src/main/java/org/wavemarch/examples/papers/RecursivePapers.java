package org.wavemarch.examples.papers;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.cq.Convolver;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.sweep.Circle;
import org.wavemarch.stream.Scheme;
import org.wavemarch.stream.TransferFunction;

/** The recursive solver against all steps at once: the sphere's single layer, BDF2, and t^6 exp(-2t) up to t = 4. */
public final class RecursivePapers {
    private static final int STEPS = 256;
    private static final double STEP = 4.0 / STEPS;

    /** The single layer's eigenvalue for constants, at s times the step. */
    private static final TransferFunction LAYER =
            s -> Complex.ONE.subtract(s.multiply(-2 / STEP).exp()).divide(s.multiply(2 / STEP));

    private RecursivePapers() {}

    /** Prints each figure beside its reference. */
    public static void main(String[] arguments) {
        figures().forEach(System.out::println);
    }

    public static List<Figure> figures() {
        TimeRule rule = TimeRule.of(Scheme.BDF2);
        List<float[]> record = IntStream.range(0, 4 * STEPS)
                .mapToObj(n -> new float[] {(float) (Math.pow(n * STEP, 6) * Math.exp(-2 * n * STEP))})
                .toList();
        Circle circle = new Circle(rule, record.size(), 1e-8);
        double[] atOnce = circle.back(
                0,
                circle.modes().stream()
                        .map(mode -> {
                            double[] data = circle.forward(mode, record);
                            return new Complex(data[0], data[1]).divide(LAYER.at(mode.s()));
                        })
                        .toArray(Complex[]::new));
        return IntStream.of(1, 16)
                .mapToObj(leaf -> {
                    Convolver solver = Convolver.solving(rule, LAYER, leaf);
                    double gap = 0;
                    double peak = 0;
                    for (int n = 0; n < STEPS; n++) {
                        solver.accept(new double[] {record.get(n)[0]});
                        gap = Math.max(gap, Math.abs(solver.next()[0] - atOnce[n]));
                        peak = Math.max(peak, Math.abs(atOnce[n]));
                    }
                    return Figure.atMost(
                            "Recursion with leaves of " + leaf + ", against all at once", gap / peak, 1e-5);
                })
                .toList();
    }
}
