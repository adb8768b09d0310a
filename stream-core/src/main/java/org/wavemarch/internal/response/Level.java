package org.wavemarch.internal.response;

import static org.wavemarch.internal.kernel.Kernels.PANEL;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;
import org.wavemarch.internal.kernel.Kernels;

/**
 * One block size of a partitioned convolution. As a block begins, it finds what the finished blocks before it give to
 * that block's outputs. The block k + 1 back meets the taps from k blocks to k + 2, so one transform of twice the
 * block's length serves it. Spectra are stored by group of bins, then term, then real and imaginary part.
 */
final class Level {
    private static final int GROUP = 2 * PANEL;

    final int block;

    /** How many blocks back it looks. */
    final int parts;

    private final int channels;
    private final int groups;
    private final FloatFFT_1D fft;
    private final float[][] spectra;

    /** A level over taps by output, channel and lag. */
    Level(float[][][] taps, int channels, int block, int parts) {
        this.block = block;
        this.parts = parts;
        this.channels = channels;
        groups = block / PANEL;
        fft = new FloatFFT_1D(2L * block);
        spectra = new float[taps.length][groups * parts * channels * GROUP];
        float[] buffer = new float[2 * block];
        for (int output = 0; output < taps.length; output++) {
            for (int term = 0; term < parts * channels; term++) {
                float[] response = taps[output][term % channels];
                for (int i = 0, lag = term / channels * block; i < buffer.length; i++, lag++) {
                    buffer[i] = i > 0 && lag < response.length ? response[lag] / block : 0; // With the inverse's scale.
                }
                fft.realForward(buffer);
                store(buffer, spectra[output], term, parts * channels);
            }
        }
    }

    private void store(float[] spectrum, float[] target, int term, int terms) {
        for (int group = 0, bin = 0; group < groups; group++) {
            for (int lane = 0, at = (group * terms + term) * GROUP; lane < PANEL; lane++, at++, bin += 2) {
                target[at] = spectrum[bin];
                target[at + PANEL] = spectrum[bin + 1];
            }
        }
    }

    long bytes() {
        return (long) spectra.length * groups * parts * channels * GROUP * Float.BYTES;
    }

    /** One run's spectra of its input. */
    final class Spectra {
        /** What the past gives to the present block, by output and step. */
        final float[][] outputs = new float[spectra.length][2 * block];

        /** A ring that is stored twice over, so that the newest terms are always in one piece. */
        private final float[] inputs = new float[groups * 2 * parts * channels * GROUP];

        private final float[] buffer = new float[2 * block];
        private final float[] product = new float[GROUP];
        private int newest;

        /**
         * Takes in the block that has just ended, and works out the next.
         *
         * @param past holds the block from {@code at}, newest step first, with the channels interleaved
         * @param reach how many blocks back to look
         */
        void advance(Kernels kernels, float[] past, int at, int reach) {
            newest = (newest + parts - 1) % parts;
            int terms = parts * channels;
            for (int channel = 0; channel < channels && reach > 0; channel++) {
                for (int i = 0; i < block; i++) {
                    buffer[i] = past[at + (block - 1 - i) * channels + channel];
                }
                Arrays.fill(buffer, block, 2 * block, 0);
                fft.realForward(buffer);
                store(buffer, inputs, newest * channels + channel, 2 * terms);
                store(buffer, inputs, (newest + parts) * channels + channel, 2 * terms);
            }
            for (int output = 0; output < outputs.length; output++) {
                multiply(kernels, spectra[output], reach * channels, outputs[output]);
                fft.realInverse(outputs[output], false);
            }
        }

        private void multiply(Kernels kernels, float[] response, int used, float[] result) {
            int terms = parts * channels;
            int first = newest * channels * GROUP;
            for (int group = 0, bin = 0; group < groups; group++) {
                kernels.multiplySpectra(
                        response, group * terms * GROUP, inputs, 2 * group * terms * GROUP + first, used, product);
                for (int lane = 0; lane < PANEL; lane++, bin += 2) {
                    result[bin] = product[lane];
                    result[bin + 1] = product[PANEL + lane];
                }
            }
            // The first bin is not one complex number but two real ones: the lowest frequency and the highest.
            float lowest = 0;
            float highest = 0;
            for (int at = 0; at < used * GROUP; at += GROUP) {
                lowest += response[at] * inputs[first + at];
                highest += response[at + PANEL] * inputs[first + at + PANEL];
            }
            result[0] = lowest;
            result[1] = highest;
        }
    }
}
