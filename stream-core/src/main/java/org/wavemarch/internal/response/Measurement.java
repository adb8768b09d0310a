package org.wavemarch.internal.response;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.march.Feed;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Scheme;
import org.wavemarch.stream.Time;

/** Marches an impulse on each channel in turn, until its response has died out. */
public final class Measurement {
    /** Over five seconds at 48 kHz. */
    public static final int MOST_TAPS = 1 << 18;

    /**
     * A response has died out when its last quarter holds this share of its whole, in sums of magnitudes. Such a sum
     * bounds the error for any input, a steady offset too.
     */
    private static final double NEGLIGIBLE = 2e-6;

    /** An output that symmetry silences is only rounding, and need be no cleaner than this share of the loudest. */
    private static final double QUIETEST = 1e-4;

    private final March march;
    private final int mostTaps;
    private final int outputs;
    private double[][] response = new double[0][];

    private Measurement(March march, int mostTaps) {
        this.march = march;
        this.mostTaps = mostTaps;
        this.outputs = march.facts().outputs().size();
    }

    /** Why a problem has no impulse responses, whatever its surface. */
    public static Optional<String> obstacle(Scheme scheme, boolean formulas, int channels, int outputs) {
        if (formulas) {
            return Optional.of("some of the data are numbers or formulas of time, not channels");
        }
        if (channels == 0 || outputs == 0) {
            return Optional.of("there is no channel, or no probe");
        }
        return scheme == Scheme.TRAPEZOID
                ? Optional.of("the responses of the trapezoidal rule never die out")
                : Optional.empty();
    }

    public static void requireChannelsAlone(Scheme scheme, List<Feed> feeds, MarchSystem.Labels labels) {
        boolean formulas = feeds.stream().anyMatch(feed -> feed.signal() instanceof Feed.OfTime);
        obstacle(scheme, formulas, labels.channels().size(), labels.outputs().size())
                .ifPresent(reason -> {
                    throw refusal(reason);
                });
    }

    /** The responses, unless one of them takes more than so many steps to die out. */
    public static Optional<ResponseSet> of(March march, double end, int mostTaps, DoubleConsumer progress) {
        requireChannelsAlone(
                march.system().scheme(), march.system().feeds(), march.system().labels());
        Engine.Facts facts = march.facts();
        int channels = facts.channels().size();
        float[][][] taps = new float[facts.outputs().size()][channels][];
        int longest = 0;
        for (int channel = 0; channel < channels; channel++) {
            Measurement measurement = new Measurement(march, mostTaps);
            int done = channel;
            int length = measurement.run(channel, share -> progress.accept((done + share) / channels));
            if (length < 0) {
                return Optional.empty();
            }
            longest = Math.max(longest, length);
            for (int output = 0; output < taps.length; output++) {
                taps[output][channel] = toFloats(measurement.response[output], length);
            }
        }
        for (float[][] row : taps) {
            for (int channel = 0; channel < channels; channel++) {
                row[channel] = Arrays.copyOf(row[channel], longest);
            }
        }
        return Optional.of(new ResponseSet(
                facts.step(),
                end,
                facts.usableHertz(),
                facts.unknowns(),
                facts.fingerprint(),
                facts.channels(),
                facts.outputs(),
                taps));
    }

    public static InvalidInputException neverDiesOut() {
        return refusal(
                "its response does not die out within " + MOST_TAPS
                        + " steps, as in a room with little loss, or in a sealed one that is driven by anything but a velocity");
    }

    private static InvalidInputException refusal(String reason) {
        return new InvalidInputException("This scenario has no impulse responses to stream: " + reason
                + ". Run it with the march or the sweep.");
    }

    /** Drops what is far below a float's rounding, whose products could be subnormal. */
    public static float[] toFloats(double[] values, int length) {
        double floor =
                1e-12 * Arrays.stream(values, 0, length).map(Math::abs).max().orElse(0);
        float[] floats = new float[length];
        for (int i = 0; i < length; i++) {
            floats[i] = Math.abs(values[i]) < floor ? 0 : (float) values[i];
        }
        return floats;
    }

    /** Returns the length of the channel's responses, or -1. */
    private int run(int channel, DoubleConsumer progress) {
        Engine.Run run = march.start();
        double[] silence = new double[march.facts().channels().size()];
        double[] impulse = silence.clone();
        impulse[channel] = 1;
        response = new double[outputs][0];
        // Before this, quiet may only mean that the sound is still on its way.
        long shortest = march.memorySteps();
        double expected = 2.0 * shortest;
        int done = 0;
        for (long length = shortest; length <= mostTaps; length += length / 8 + 4) {
            for (int output = 0; output < outputs; output++) {
                response[output] = Arrays.copyOf(response[output], (int) length);
            }
            for (; done < length; done++) {
                double[] values =
                        new Frame(run, done, Time.ZERO, silence, done == 0 ? impulse : silence, false).compute();
                for (int output = 0; output < outputs; output++) {
                    response[output][done] = values[output];
                }
                progress.accept(done / Math.max(expected, length + 1.0));
            }
            double left = share(response, done - done / 4, done, QUIETEST);
            if (left <= NEGLIGIBLE) {
                return done;
            }
            double fall = share(response, done / 4, done / 4 * 2, QUIETEST) / left;
            expected =
                    fall > 1 ? done * (1 + Math.log(left / NEGLIGIBLE) / Math.log(fall) / 2) : Double.POSITIVE_INFINITY;
            if (done > 32 * shortest && expected > 2.0 * mostTaps) {
                return -1; // At this rate it would not get there, so marching on to the limit would be a waste.
            }
            expected = Math.min(expected, 4.0 * done);
        }
        return -1;
    }

    /** The largest share that some steps have in any output's response, or in {@code quietest} times the loudest. */
    public static double share(double[][] response, int from, int to, double quietest) {
        double[] wholes = Arrays.stream(response)
                .mapToDouble(values -> magnitude(values, 0, values.length))
                .toArray();
        double floor = Math.max(
                Double.MIN_NORMAL, quietest * Arrays.stream(wholes).max().orElse(0));
        double largest = 0;
        for (int output = 0; output < response.length; output++) {
            largest = Math.max(largest, magnitude(response[output], from, to) / Math.max(floor, wholes[output]));
        }
        return largest;
    }

    private static double magnitude(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).map(Math::abs).sum();
    }
}
