package org.wavemarch.internal.response;

import static org.wavemarch.internal.response.ResponseKernels.CHUNK;

import java.util.Arrays;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.state.State;

/**
 * Streams through impulse responses, at a cost that does not depend on the mesh. The history stage convolves the
 * finished blocks of input by FFT. The solve stage adds the present block directly, so no output waits for a block to
 * fill. Nothing is fed back, so no error can build up.
 */
public final class ResponseEngine implements Engine {
    private static final int TIMING_STRIDE = 256;

    private final ResponseSet responses;
    private final ResponseKernels kernels;
    private final int channels;
    private final int outputs;

    /** By group of outputs: the first taps by lag, channel and output. */
    private final float[][] head;

    private final Level[] levels;
    private final Facts facts;

    public ResponseEngine(ResponseSet responses) {
        this(responses, ResponseKernels.best());
    }

    ResponseEngine(ResponseSet responses, ResponseKernels kernels) {
        this.responses = responses;
        this.kernels = kernels;
        float[][][] taps = responses.taps();
        channels = responses.channels().size();
        outputs = taps.length;
        int length = responses.length();
        levels = Partition.cheapest(taps);
        head = new float[(outputs + CHUNK - 1) / CHUNK][levels[0].block * channels * CHUNK];
        for (int output = 0; output < outputs; output++) {
            for (int term = 0; term < Math.min(length, levels[0].block) * channels; term++) {
                head[output / CHUNK][term * CHUNK + output % CHUNK] = taps[output][term % channels][term / channels];
            }
        }
        long bytes =
                Arrays.stream(levels).mapToLong(Level::bytes).sum() + (long) Float.BYTES * outputs * channels * length;
        facts = new Facts(
                "response",
                kernels.name(),
                responses.step(),
                responses.usableHertz(),
                responses.channels(),
                responses.outputs(),
                responses.unknowns(),
                bytes,
                responses.fingerprint(),
                TIMING_STRIDE);
    }

    public ResponseSet responses() {
        return responses;
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public Run start() {
        return new ResponseRun();
    }

    private final class ResponseRun implements Run {
        private final Level top = levels[levels.length - 1];
        private final Level.Spectra[] runs =
                Arrays.stream(levels).map(Level::start).toArray(Level.Spectra[]::new);
        private final int heldSteps = (top.parts + 1) * top.block;

        /** A ring of the inputs that runs backwards, so that going up in it is going back in time. */
        private final float[] past = new float[heldSteps * channels];

        private int newest;
        private long steps;

        @Override
        public void load(Frame frame) {
            // The resampled channels are all the boundary data that there is.
        }

        @Override
        public void history(Frame frame) {
            startBlocks();
        }

        private void startBlocks() {
            for (int i = 0; i < levels.length && (steps & (levels[i].block - 1)) == 0; i++) {
                int reach = i == levels.length - 1 ? top.parts : (int) (steps % levels[i + 1].block) / levels[i].block;
                runs[i].advance(kernels, past, newest * channels, reach);
            }
        }

        @Override
        public void solve(Frame frame) {
            int at = makeRoom();
            double[] inputs = frame.ahead();
            for (int channel = 0; channel < channels; channel++) {
                past[at + channel] = March.flushed(inputs[channel]);
            }
            float[] values = new float[head.length * CHUNK];
            int terms = ((int) (steps & (levels[0].block - 1)) + 1) * channels;
            for (int group = 0; group < head.length; group++) {
                kernels.mix(head[group], past, at, terms, values, group * CHUNK);
            }
            for (int i = 0; i < levels.length; i++) {
                runs[i].addTo(values, (int) (steps & (levels[i].block - 1)));
            }
            steps++;
            frame.values = values;
        }

        private int makeRoom() {
            newest = (newest == 0 ? heldSteps : newest) - 1;
            return newest * channels;
        }

        @Override
        public double[] probe(Frame frame) {
            double[] values = new double[outputs];
            for (int output = 0; output < outputs; output++) {
                values[output] = frame.values[output];
            }
            return values;
        }

        /** Only the recent inputs are saved, oldest first, so that the format does not depend on the blocks. */
        @Override
        public void exchange(State state) {
            long total = state.exchange(steps);
            int count = (int) Math.min(steps, heldSteps - top.block + steps % top.block);
            float[] recent = new float[count * channels];
            for (int i = 0; i < count; i++) {
                System.arraycopy(past, (newest + count - 1 - i) % heldSteps * channels, recent, i * channels, channels);
            }
            recent = state.resizable(recent);
            if (state.isRestoring()) {
                steps = total - recent.length / channels;
                newest = Math.floorMod(-steps, heldSteps);
                for (int at = 0; at < recent.length; at += channels, steps++) {
                    startBlocks();
                    System.arraycopy(recent, at, past, makeRoom(), channels);
                }
            }
        }
    }
}
