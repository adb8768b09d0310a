package org.wavemarch.internal.march;

import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.state.State;

/**
 * Stops a run whose solution has outgrown any cause. Unknowns and data are scaled alike, so a stable system amplifies
 * its largest datum by no more than its size in steps times the quality of its sharpest resonance.
 */
final class GrowthGuard {
    private static final double LARGEST_GAIN = 1e5;

    /** A closed room integrates its data twice. Against that double sum its gain is its area over its volume. */
    private static final double LARGEST_GAIN_ON_SUMS = 1e3;

    private final Layout layout;
    private final boolean accumulates;
    private double largestDatum;
    private double sum;
    private double sumOfSums;

    GrowthGuard(Layout layout, boolean accumulates) {
        this.layout = layout;
        this.accumulates = accumulates;
    }

    void check(Frame frame) {
        double datum = largest(frame.values, layout.unknowns(), layout.columns());
        largestDatum = Math.max(largestDatum, datum);
        sum += datum;
        sumOfSums += sum;
        double limit = LARGEST_GAIN * largestDatum + (accumulates ? LARGEST_GAIN_ON_SUMS * sumOfSums : 0);
        double unknown = largest(frame.values, 0, layout.unknowns());
        if (!Double.isFinite(unknown + datum)) {
            throw notFinite(frame);
        }
        if (unknown > limit) {
            throw new IllegalStateException("The solution grows without cause, so the run stops in " + frame
                    + ", and its last readings are not to be trusted. Take a longer time.step, or mend the mesh where"
                    + " its triangles are very thin or differ greatly in size.");
        }
    }

    static IllegalStateException notFinite(Frame frame) {
        return new IllegalStateException(
                "The solution is not finite in " + frame + ". Check the size and the scale of the boundary data.");
    }

    private double largest(float[] values, int fromColumn, int toColumn) {
        float largest = 0;
        int width = layout.width();
        for (int start = 0; start < values.length; start += width) {
            for (int column = fromColumn; column < toColumn; column++) {
                largest = Math.max(largest, Math.abs(values[start + column]));
            }
        }
        return largest;
    }

    void exchange(State state) {
        largestDatum = state.exchange(largestDatum);
        sum = state.exchange(sum);
        sumOfSums = state.exchange(sumOfSums);
    }
}
