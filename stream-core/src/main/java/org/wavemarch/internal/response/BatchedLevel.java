package org.wavemarch.internal.response;

import static org.wavemarch.internal.response.ResponseKernels.CHUNK;
import static org.wavemarch.internal.response.ResponseKernels.ROW;

import java.util.Arrays;

/**
 * A level that takes the outputs in batches, one in each of a vector's lanes, from the products through the inverse
 * transform to the step that reads them. The responses are stored by batch, bin and term, a row for each.
 */
final class BatchedLevel extends Level {
    private final int outputs;
    private final float[][] spectra;
    private final InverseTransform inverse;

    BatchedLevel(float[][][] taps, int block, int parts) {
        super(taps[0].length, block, parts);
        outputs = taps.length;
        inverse = new InverseTransform(block);
        spectra = new float[(outputs + CHUNK - 1) / CHUNK][(block + 1) * terms * ROW];
        float inverseScale = 0.5f / block;
        for (int output = 0; output < outputs; output++) {
            for (int term = 0; term < terms; term++) {
                float[] spectrum = spectrumOf(taps[output], term, inverseScale);
                unpack(spectrum, spectra[output / CHUNK], term * ROW + output % CHUNK, CHUNK, terms * ROW);
            }
        }
    }

    /** Stores the bins a stride apart, with each imaginary part a gap after its real one. The two ends have none. */
    private void unpack(float[] spectrum, float[] target, int at, int gap, int stride) {
        target[at] = spectrum[0];
        for (int bin = 1, to = at + stride; bin < block; bin++, to += stride) {
            target[to] = spectrum[2 * bin];
            target[to + gap] = spectrum[2 * bin + 1];
        }
        target[at + block * stride] = spectrum[1];
    }

    @Override
    long bytes() {
        return (long) spectra.length * spectra[0].length * Float.BYTES;
    }

    @Override
    Spectra start() {
        return new BinSpectra();
    }

    private final class BinSpectra extends Spectra {
        /** The numbers in one bin's ring. The odd pair keeps the bins from falling on the same few cache sets. */
        private final int stride = 4 * terms + 2;

        private final float[] inputs = new float[(block + 1) * stride];
        private final float[][] signals = new float[spectra.length][];
        private float[] spare = inverse.newRows();

        BinSpectra() {
            Arrays.setAll(signals, batch -> inverse.newRows());
        }

        @Override
        void keep(float[] spectrum, int place) {
            unpack(spectrum, inputs, 2 * place, 1, stride);
            unpack(spectrum, inputs, 2 * (place + terms), 1, stride);
        }

        @Override
        void convolve(ResponseKernels kernels, int first, int count) {
            for (int batch = 0; batch < signals.length; batch++) {
                int lanes = Math.min(CHUNK, outputs - batch * CHUNK);
                float[] rows = signals[batch];
                for (int bin = 0; bin <= block; bin++) {
                    int input = bin * stride + 2 * first;
                    kernels.mixRows(spectra[batch], bin * terms * ROW, inputs, input, count, lanes, rows, bin * ROW);
                }
                signals[batch] = inverse.apply(kernels, rows, spare, lanes);
                spare = signals[batch] == rows ? spare : rows;
            }
        }

        @Override
        void addSample(float[] values, int sample) {
            int place = inverse.placeOf(sample);
            for (int batch = 0; batch < signals.length; batch++) {
                float[] rows = signals[batch];
                for (int lane = 0; lane < CHUNK; lane++) {
                    values[batch * CHUNK + lane] += rows[place + lane];
                }
            }
        }
    }
}
