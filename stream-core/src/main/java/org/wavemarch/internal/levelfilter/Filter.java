package org.wavemarch.internal.levelfilter;

import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.state.State;

/** Second-order sections and then a short moving sum, with the state of one signal. */
public final class Filter {
    /** In silence the state would sink to subnormals, which many processors crawl on. */
    private static final double SILENCE = 1e-100;

    /** (b0 + b1/z + b2/z²) / (1 + a1/z + a2/z²). */
    record Section(double b0, double b1, double b2, double a1, double a2) {}

    private final Section[] sections;
    private final double[] taps;
    private final double[] memory;
    private final double[] recent;

    Filter(List<Section> sections, double... taps) {
        this.sections = sections.toArray(Section[]::new);
        this.taps = taps;
        memory = new double[2 * sections.size()];
        recent = new double[taps.length];
    }

    /** A filter that changes nothing. */
    public static Filter none() {
        return new Filter(List.of(), 1);
    }

    /** The signal at a fraction of a step after its value four steps ago, by the polynomial through the last eight. */
    public static Filter between(double fraction) {
        double[] taps = new double[8];
        for (int lag = 0; lag < taps.length; lag++) {
            taps[lag] = 1;
            for (int other = 0; other < taps.length; other++) {
                taps[lag] *= other == lag ? 1 : (4 - fraction - other) / (lag - other);
            }
        }
        return new Filter(List.of(), taps);
    }

    public double apply(double input) {
        double value = input;
        for (int i = 0; i < sections.length; i++) {
            Section section = sections[i];
            double out = flushed(section.b0 * value + memory[2 * i]);
            memory[2 * i] = section.b1 * value - section.a1 * out + memory[2 * i + 1];
            memory[2 * i + 1] = section.b2 * value - section.a2 * out;
            value = out;
        }
        double sum = taps[0] * value;
        for (int i = taps.length - 1; i > 0; i--) {
            recent[i] = recent[i - 1];
            sum += taps[i] * recent[i];
        }
        recent[0] = value;
        return sum;
    }

    public static double flushed(double value) {
        return Math.abs(value) < SILENCE ? 0 : value;
    }

    public void rest() {
        Arrays.fill(memory, 0);
        Arrays.fill(recent, 0);
    }

    public void exchange(State state) {
        state.exchange(memory);
        state.exchange(recent);
    }
}
