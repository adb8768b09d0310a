package org.wavemarch.internal.live;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;

/**
 * The past of some signals in constant memory. Tier 0 holds the latest values. Each further tier holds the least and
 * the greatest in bins eight times as long, so that no peak is lost at any zoom. Thread-safe.
 */
final class Traces {
    static final int TIERS = 7;

    private static final int FACTOR = 8;
    private static final int VALUES = 2048;
    private static final int BINS = 1024;

    private final String group;
    private final int signals;
    private final Tier[] tiers = new Tier[TIERS];

    Traces(String group, int signals) {
        this.group = group;
        this.signals = signals;
        Arrays.setAll(tiers, Tier::new);
    }

    /** Adds one value for each signal. NaN is a missing one. */
    synchronized void add(double seconds, float[] values) {
        tiers[0].store(seconds, values, values);
    }

    synchronized long count() {
        return tiers[0].stored;
    }

    /** A tier with its unfinished bin, or nothing while a finer one still holds the whole past. */
    synchronized @Nullable Packet pack(int number) {
        Tier tier = tiers[number];
        if (tier.stored == 0 || (number > 0 && tiers[number - 1].stored <= tiers[number - 1].times.length)) {
            return null;
        }
        int whole = (int) Math.min(tier.stored, tier.times.length);
        boolean unfinished = Arrays.stream(tiers, 0, number).anyMatch(finer -> finer.stored % FACTOR > 0);
        float[] ages = new float[whole + (unfinished ? 1 : 0)];
        double end = tiers[0].times[tiers[0].slot(tiers[0].stored - 1)];
        for (int bin = 0; bin < whole; bin++) {
            ages[bin] = (float) (end - tier.times[tier.slot(tier.stored - whole + bin)]);
        }
        Packet packet = new Packet(group + number);
        packet.header.put("end", end).put("ages", packet.add(ages));
        ArrayNode lows = packet.header.putArray("lows");
        ArrayNode highs = packet.header.putArray("highs");
        for (int signal = 0; signal < signals; signal++) {
            int low = packet.add(column(number, signal, true, whole, ages.length));
            lows.add(low);
            highs.add(number == 0 ? low : packet.add(column(number, signal, false, whole, ages.length)));
        }
        return packet;
    }

    private float[] column(int number, int signal, boolean low, int whole, int length) {
        Tier tier = tiers[number];
        float[] column = new float[length];
        for (int bin = 0; bin < whole; bin++) {
            column[bin] = tier.side(low)[tier.slot(tier.stored - whole + bin) * signals + signal];
        }
        if (length > whole) {
            column[whole] = Float.NaN;
            for (Tier finer : Arrays.copyOf(tiers, number)) {
                column[whole] = finer.extreme(column[whole], signal, low, (int) (finer.stored % FACTOR));
            }
        }
        return column;
    }

    private final class Tier {
        final int number;
        final double[] times;
        final float[] lows;
        final float[] highs;
        final float[] binLows = new float[signals];
        final float[] binHighs = new float[signals];
        long stored;

        Tier(int number) {
            this.number = number;
            times = new double[number == 0 ? VALUES : BINS];
            lows = new float[times.length * signals];
            highs = number == 0 ? lows : new float[lows.length];
        }

        int slot(long bin) {
            return (int) bin & (times.length - 1);
        }

        float[] side(boolean low) {
            return low ? lows : highs;
        }

        void store(double seconds, float[] least, float[] greatest) {
            int slot = slot(stored++);
            times[slot] = seconds;
            System.arraycopy(least, 0, lows, slot * signals, signals);
            System.arraycopy(greatest, 0, highs, slot * signals, signals);
            if (stored % FACTOR == 0 && number + 1 < TIERS) {
                for (int signal = 0; signal < signals; signal++) {
                    binLows[signal] = extreme(Float.NaN, signal, true, FACTOR);
                    binHighs[signal] = extreme(Float.NaN, signal, false, FACTOR);
                }
                tiers[number + 1].store(seconds, binLows, binHighs);
            }
        }

        /** The least or the greatest of a start and the latest bins. */
        float extreme(float start, int signal, boolean low, int bins) {
            float best = start;
            for (long bin = stored - bins; bin < stored; bin++) {
                float value = side(low)[slot(bin) * signals + signal];
                best = Float.isNaN(best) || (low ? value < best : value > best) ? value : best;
            }
            return best;
        }
    }
}
