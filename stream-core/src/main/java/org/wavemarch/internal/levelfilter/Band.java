package org.wavemarch.internal.levelfilter;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.levelfilter.Filter.Section;

/**
 * An octave or third-octave band in the base-ten series of IEC 61260.
 *
 * @param number the centre is 10^(number/10) Hz
 * @param thirds the width: 1 or 3
 */
public record Band(int number, int thirds) {
    private static final List<Integer> NOMINAL = List.of(100, 125, 160, 200, 250, 315, 400, 500, 630, 800);

    /** Nominal centres differ from the exact ones by up to 1%. */
    private static final double SLACK = 1.02;

    /** The bands centred between two frequencies that lie wholly below a limit. */
    public static List<Band> between(double from, double to, double limit, int thirds) {
        return IntStream.rangeClosed(-90, 120)
                .filter(number -> number % thirds == 0)
                .mapToObj(number -> new Band(number, thirds))
                .filter(band -> band.edge(0) * SLACK >= from && band.edge(0) <= to * SLACK && band.edge(1) <= limit)
                .toList();
    }

    /** The nominal centre in hertz, such as "31.5". */
    public String label() {
        return BigDecimal.valueOf(NOMINAL.get(Math.floorMod(number, 10)), 2 - Math.floorDiv(number, 10))
                .stripTrailingZeros()
                .toPlainString();
    }

    private double edge(int side) {
        return Math.pow(10, (number + side * thirds / 2.0) / 10);
    }

    /** A Butterworth band-pass of six poles, by the bilinear transform with both edges kept in place. */
    public Filter filter(double step) {
        double lower = Math.tan(Math.PI * edge(-1) * step);
        double upper = Math.tan(Math.PI * edge(1) * step);
        double width = upper - lower;
        Complex half = new Complex(-0.5, Math.sqrt(0.75)).multiply(width / 2);
        Complex root = half.multiply(half).subtract(lower * upper).sqrt();
        return new Filter(
                Stream.concat(
                                Stream.of(section(width, width, lower * upper)),
                                Stream.of(half.add(root), half.subtract(root))
                                        .map(pole -> section(width, -2 * pole.getReal(), pole.norm() * pole.norm())))
                        .toList(),
                1);
    }

    /** From width s / (s² + damping s + square). */
    private static Section section(double width, double damping, double square) {
        double scale = 1 + damping + square;
        return new Section(width / scale, 0, -width / scale, 2 * (square - 1) / scale, (1 - damping + square) / scale);
    }
}
