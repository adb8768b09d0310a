package org.wavemarch.internal.response;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * One block size of a partitioned convolution. As a block begins, it finds what the finished blocks before it give to
 * that block's outputs. The block k + 1 back meets the taps from k blocks to k + 2, so one transform of twice the
 * block's length serves it. A term is one channel of one such block.
 *
 * <p>Spectra come packed as JTransforms makes them: the first bin is not one complex number but two real ones, the
 * lowest frequency and the highest.
 */
abstract class Level {
    final int block;

    /** How many blocks back it looks. */
    final int parts;

    final int terms;
    final FloatFFT_1D fft;
    private final int channels;

    Level(int channels, int block, int parts) {
        this.block = block;
        this.parts = parts;
        this.channels = channels;
        terms = parts * channels;
        fft = new FloatFFT_1D(2L * block);
    }

    /** The spectrum that a term meets, from one output's taps by channel and lag. */
    final float[] spectrumOf(float[][] taps, int term, float scale) {
        float[] response = taps[term % channels];
        float[] spectrum = new float[2 * block];
        for (int i = 1, lag = term / channels * block + 1; i < spectrum.length && lag < response.length; i++, lag++) {
            spectrum[i] = response[lag] * scale;
        }
        fft.realForward(spectrum);
        return spectrum;
    }

    abstract long bytes();

    abstract Spectra start();

    /** One run's spectra of its input: a ring that is stored twice over, so that the newest terms are in one piece. */
    abstract class Spectra {
        private final float[] buffer = new float[2 * block];
        private int newest;
        private boolean silent = true;

        /**
         * Takes in the block that has just ended, and works out the next.
         *
         * @param past holds the block from {@code at}, newest step first, with the channels interleaved
         * @param reach how many blocks back to look, at most one more than last time
         */
        final void advance(ResponseKernels kernels, float[] past, int at, int reach) {
            silent = reach == 0;
            if (silent) {
                return;
            }
            newest = (newest == 0 ? terms : newest) - channels;
            for (int channel = 0; channel < channels; channel++) {
                for (int i = 0, from = at + (block - 1) * channels + channel; i < block; i++, from -= channels) {
                    buffer[i] = past[from];
                }
                Arrays.fill(buffer, block, 2 * block, 0);
                fft.realForward(buffer);
                keep(buffer, newest + channel);
            }
            convolve(kernels, newest, reach * channels);
        }

        /** Adds what the past gives to a step of the present block. The values come in whole chunks. */
        final void addTo(float[] values, int step) {
            if (!silent) {
                addSample(values, block + step);
            }
        }

        /** Stores a spectrum at this place in the ring, and again {@link #terms} further on. */
        abstract void keep(float[] spectrum, int place);

        /** Multiplies so many terms of the ring by the responses, and transforms the sums back. */
        abstract void convolve(ResponseKernels kernels, int first, int count);

        abstract void addSample(float[] values, int sample);
    }
}
