package org.wavemarch.internal.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.internal.scene.Solid.Relaxation;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.TransferFunction;

/**
 * How a solid's kernels depend on s, which is in units of one over the step.
 *
 * <p>Divided by the shear modulus, they depend on it through the shear wave number and the ratio of the two speeds. If
 * both moduli relax alike the ratio is constant, and relaxation only changes the filters. Otherwise the kernels are
 * interpolated between a few fixed ratios, each of which is a family of shells.
 */
final class Moduli {
    /** A memory lasts about 18 times q, and is carried at every step. */
    private static final int LONGEST_MEMORY = 100;

    private static final int MOST_FAMILIES = 6;
    private static final double TOLERANCE = 2e-3;

    /** Radians a step. */
    private static final double BAND = 1.6;

    final Relaxation shear;
    private final Relaxation bulk;
    private final double bulkOverShear;

    /** The ratios of shear speed to pressure speed, rising. */
    final double[] ratios;

    /** The moduli for waves that travel up to {@code reach} steps. */
    Moduli(Solid solid, double step, double reach) {
        shear = inSteps(solid.shearRelaxation(), step);
        bulk = inSteps(solid.bulkRelaxation(), step);
        bulkOverShear = solid.bulk() / solid.shear();
        ratios = shear.equals(bulk) ? new double[] {ratio(Complex.ZERO).getReal()} : chooseRatios(reach);
    }

    private static Relaxation inSteps(Relaxation relaxation, double step) {
        if (relaxation.isNone()) {
            return Relaxation.NONE;
        }
        if (relaxation.q() > LONGEST_MEMORY * step) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "medium.relaxation: q may be at most %d steps, or %.3g s. Take a time.step of %.3g s or more. For waves"
                            + " far quicker than q the solid is simply elastic, with its moduli times q/p.",
                    LONGEST_MEMORY,
                    LONGEST_MEMORY * step,
                    relaxation.q() / LONGEST_MEMORY));
        }
        return new Relaxation(relaxation.p() / step, relaxation.q() / step);
    }

    boolean isElastic() {
        return shear.isNone() && bulk.isNone();
    }

    Complex waveNumber(Complex s) {
        return s.divide(shear.at(s).sqrt());
    }

    private Complex ratio(Complex s) {
        return shear.at(s)
                .divide(bulk.at(s).multiply(bulkOverShear).add(shear.at(s).multiply(4.0 / 3)))
                .sqrt();
    }

    /** The fewest Chebyshev points that carry the pressure wave across the scene at all frequencies in the band. */
    private double[] chooseRatios(double reach) {
        List<Complex> axis = new ArrayList<>();
        for (double frequency = 1e-4; frequency < 1e3; frequency *= 1.3) {
            axis.add(new Complex(0, frequency));
        }
        var range = axis.stream().mapToDouble(s -> ratio(s).getReal()).summaryStatistics();
        double middle = (range.getMin() + range.getMax()) / 2;
        double half = Math.max(1e-4, (range.getMax() - range.getMin()) / 2);
        for (int count = 2; count <= MOST_FAMILIES; count++) {
            double[] nodes = new double[count];
            Arrays.setAll(nodes, i -> middle - half * Math.cos(Math.PI * i / (nodes.length - 1)));
            if (axis.stream().filter(s -> s.getImaginary() < BAND).allMatch(s -> misfit(nodes, s, reach) < TOLERANCE)) {
                return nodes;
            }
        }
        throw new InvalidInputException(
                "medium.relaxation: the bulk and shear moduli relax too differently for a scene that is "
                        + Math.round(reach)
                        + " steps across. Bring their q/p closer together, take a longer time.step, or bring the probes nearer.");
    }

    private double misfit(double[] nodes, Complex s, double reach) {
        double worst = 0;
        for (double distance = reach; distance > reach / 10; distance *= 0.7) {
            Complex phase = waveNumber(s).multiply(-distance);
            Complex difference = phase.multiply(ratio(s)).exp();
            for (int family = 0; family < nodes.length; family++) {
                difference = difference.subtract(share(nodes, family, s)
                        .multiply(phase.multiply(nodes[family]).exp()));
            }
            worst = Math.max(worst, difference.norm());
        }
        return worst;
    }

    /** Lagrange's polynomial of a node. */
    Complex share(double[] nodes, int family, Complex s) {
        Complex product = Complex.ONE;
        Complex ratio = nodes.length == 1 ? Complex.ONE : ratio(s);
        for (int other = 0; other < nodes.length; other++) {
            if (other != family) {
                product = product.multiply(ratio.subtract(nodes[other])).divide(nodes[family] - nodes[other]);
            }
        }
        return product;
    }

    /** By family, then shell. */
    List<TransferFunction> filters(Shells shells, int count) {
        List<TransferFunction> filters = new ArrayList<>();
        for (int index = 0; index < ratios.length * count; index++) {
            int family = index / count;
            int shell = index % count;
            filters.add(s -> shells.delay(shell, waveNumber(s)).multiply(share(ratios, family, s)));
        }
        return filters;
    }
}
