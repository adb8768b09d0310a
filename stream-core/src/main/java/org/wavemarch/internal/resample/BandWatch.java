package org.wavemarch.internal.resample;

import java.util.List;
import java.util.Locale;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Diagnostics;

/** Warns, once for each channel, when much of its power lies above the band that the model resolves. */
public final class BandWatch {
    private static final double WARNING_SHARE = 0.3;
    private static final double FADING = 0.8;
    private static final int FEWEST_STEPS = 16;
    private static final int FIRST_VERDICT = 256;
    private static final int BLOCK = 1 << 14;

    /** After the first block only one in so many is looked at, which makes the watch nearly free. */
    private static final int BLOCKS_PER_LOOK = 16;

    private final List<Channel> channels;
    private final double usableHertz;
    private final double corner;
    private final Diagnostics diagnostics;
    private final Power[] powers;
    private final boolean[] warned;
    private long steps;

    public BandWatch(List<Channel> channels, double step, double usableHertz, Diagnostics diagnostics) {
        this.channels = channels;
        this.usableHertz = usableHertz;
        this.diagnostics = diagnostics;
        corner = Math.min(0.45, 1.2 * usableHertz * step);
        powers = new Power[channels.size()];
        warned = new boolean[channels.size()];
        startBlock();
    }

    boolean isWatching() {
        return (steps / BLOCK) % BLOCKS_PER_LOOK == 0;
    }

    void observe(int channel, double unfiltered, double resampled) {
        powers[channel].add(unfiltered, resampled);
    }

    void endStep() {
        steps++;
        if (steps % BLOCK == 0) {
            judge();
            startBlock();
        } else if (steps >= FIRST_VERDICT && steps < BLOCK && Long.bitCount(steps) == 1) {
            judge();
        }
    }

    /** Gives a verdict on what has been seen so far. */
    public void judge() {
        for (int i = 0; i < powers.length; i++) {
            double share = powers[i].shareAbove();
            if (!warned[i] && share > WARNING_SHARE) {
                warned[i] = true;
                diagnostics.warn(String.format(
                        Locale.ROOT,
                        "About %.0f%% of the power in channel \"%s\" lies above the usable band, which ends at %s Hz."
                                + " That part is removed or inexact. To keep it, shorten time.step and refine the mesh.",
                        100 * Math.min(1, share),
                        channels.get(i).name(),
                        String.format(Locale.ROOT, usableHertz < 100 ? "%.3g" : "%.0f", usableHertz)));
            }
        }
    }

    private void startBlock() {
        for (int i = 0; i < powers.length; i++) {
            powers[i] = new Power(corner);
        }
    }

    /** Sums about the first value, so that an offset does not drown the variance. */
    private static final class Power {
        private final HighPass firstFilter;
        private final HighPass secondFilter;
        private int count;
        private double origin;
        private double inputSum;
        private double inputSquares;
        private double keptSum;
        private double keptSquares;
        private double keptAbove;

        /** The part of {@code inputSquares} that came in the last few steps. */
        private double freshSquares;

        Power(double corner) {
            firstFilter = new HighPass(corner);
            secondFilter = new HighPass(0.8 * corner);
        }

        void add(double unfiltered, double resampled) {
            if (count++ == 0) {
                origin = unfiltered;
            }
            double input = unfiltered - origin;
            double kept = resampled - origin;
            double high = secondFilter.filter(firstFilter.filter(kept));
            inputSum += input;
            inputSquares += input * input;
            freshSquares = FADING * freshSquares + input * input;
            keptSum += kept;
            keptSquares += kept * kept;
            keptAbove += high * high;
        }

        double shareAbove() {
            double input = inputSquares - inputSum * inputSum / Math.max(1, count);
            double kept = keptSquares - keptSum * keptSum / Math.max(1, count);
            boolean varies = input > 1e-20 * origin * origin * count;
            // The foot of a smooth pulse rises steeply, and would pass for high frequencies until the rest has come.
            boolean rising = freshSquares > inputSquares / 2;
            return count >= FEWEST_STEPS && varies && !rising
                    ? (Math.max(0, input - kept) + keptAbove) / Math.max(input, kept)
                    : 0;
        }
    }
}
