package org.wavemarch.internal.response;

import static org.wavemarch.internal.response.ResponseKernels.PANEL;

/**
 * A level that takes one output at a time, with neighbouring bins in a vector's lanes, so no lane is idle however few
 * the outputs are. Spectra are stored by group of bins, then term, then real and imaginary part.
 */
final class SeparateLevel extends Level {
    private static final int GROUP = 2 * PANEL;

    private final int groups;
    private final float[][] spectra;

    SeparateLevel(float[][][] taps, int block, int parts) {
        super(taps[0].length, block, parts);
        groups = block / PANEL;
        spectra = new float[taps.length][groups * terms * GROUP];
        float inverseScale = 1f / block;
        for (int output = 0; output < taps.length; output++) {
            for (int term = 0; term < terms; term++) {
                store(spectrumOf(taps[output], term, inverseScale), spectra[output], term, terms);
            }
        }
    }

    private void store(float[] spectrum, float[] target, int place, int places) {
        for (int group = 0, bin = 0; group < groups; group++) {
            for (int lane = 0, at = (group * places + place) * GROUP; lane < PANEL; lane++, at++, bin += 2) {
                target[at] = spectrum[bin];
                target[at + PANEL] = spectrum[bin + 1];
            }
        }
    }

    @Override
    long bytes() {
        return (long) spectra.length * spectra[0].length * Float.BYTES;
    }

    @Override
    Spectra start() {
        return new GroupedSpectra();
    }

    private final class GroupedSpectra extends Spectra {
        private final float[][] outputs = new float[spectra.length][2 * block];
        private final float[] inputs = new float[groups * 2 * terms * GROUP];
        private final float[] product = new float[GROUP];

        @Override
        void keep(float[] spectrum, int place) {
            store(spectrum, inputs, place, 2 * terms);
            store(spectrum, inputs, place + terms, 2 * terms);
        }

        @Override
        void convolve(ResponseKernels kernels, int first, int count) {
            for (int output = 0; output < outputs.length; output++) {
                multiply(kernels, spectra[output], first * GROUP, count, outputs[output]);
                fft.realInverse(outputs[output], false);
            }
        }

        private void multiply(ResponseKernels kernels, float[] response, int first, int count, float[] result) {
            for (int group = 0, bin = 0; group < groups; group++) {
                kernels.multiplySpectra(
                        response, group * terms * GROUP, inputs, 2 * group * terms * GROUP + first, count, product);
                for (int lane = 0; lane < PANEL; lane++, bin += 2) {
                    result[bin] = product[lane];
                    result[bin + 1] = product[PANEL + lane];
                }
            }
            float lowest = 0;
            float highest = 0;
            for (int at = 0; at < count * GROUP; at += GROUP) {
                lowest += response[at] * inputs[first + at];
                highest += response[at + PANEL] * inputs[first + at + PANEL];
            }
            result[0] = lowest;
            result[1] = highest;
        }

        @Override
        void addSample(float[] values, int sample) {
            for (int output = 0; output < outputs.length; output++) {
                values[output] += outputs[output][sample];
            }
        }
    }
}
