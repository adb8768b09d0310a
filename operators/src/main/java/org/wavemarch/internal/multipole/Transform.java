package org.wavemarch.internal.multipole;

import org.jtransforms.fft.FloatFFT_1D;

/**
 * The Fourier transform in space and time, padded so that a product of spectra is a plain convolution. Space goes by
 * FFT; the few instants go by plain sums, of which a real signal needs only half.
 *
 * <p>A spectrum is cut into parts that fit the first-level cache: by frequency in time and slab of space, then real
 * and imaginary, then the place in the slab.
 */
final class Transform {
    static final int SLABS = 4;

    /** The padded nodes along an axis. */
    final int side;

    private final Nodes nodes;
    private final int period;
    private final FloatFFT_1D fft;

    /** By node: its place in the padded cube. */
    private final int[] places;

    Transform(Nodes nodes) {
        this.nodes = nodes;
        int order = nodes.order();
        side = 2 * order;
        period = 2 * nodes.instants() - 1;
        fft = new FloatFFT_1D(side);
        places = new int[nodes.count()];
        for (int node = 0; node < places.length; node++) {
            places[node] = place(node / (order * order), node / order % order, node % order);
        }
    }

    /** The bytes of one spectrum. */
    static long bytes(Nodes nodes) {
        return 2L * Float.BYTES * 8 * nodes.count() * nodes.instants();
    }

    /** In the padded cube, which wraps around. */
    int place(int x, int y, int z) {
        return (Math.floorMod(x, side) * side + Math.floorMod(y, side)) * side + Math.floorMod(z, side);
    }

    int volume() {
        return side * side * side;
    }

    int parts() {
        return nodes.instants() * SLABS;
    }

    float[][][] newSpectrum() {
        return new float[parts()][2][volume() / SLABS];
    }

    /** The phase of a frequency at an instant. */
    double angle(int frequency, int instant) {
        return -2 * Math.PI * frequency * instant / period;
    }

    /** What a kernel's spectrum must be multiplied by, as the transforms do not scale. */
    double scale(int frequency) {
        return (frequency == 0 ? 1.0 : 2.0) / period / volume();
    }

    /** Transforms a padded cube of complex numbers in place. Along each axis only so many are not zero. */
    void inSpace(float[] cube, int filled) {
        for (int axis = 2; axis >= 0; axis--) {
            lines(cube, axis, filled, true);
        }
    }

    /**
     * Transforms the lines along an axis, as far as {@code used} on the axes before it. The library's own transform
     * of a cube cannot skip the padding, and threads cannot share it.
     */
    private void lines(float[] cube, int axis, int used, boolean forward) {
        int stride = axis == 0 ? 2 * side * side : axis == 1 ? 2 * side : 2;
        int outerStride = axis == 0 ? 2 * side : 2 * side * side;
        int innerStride = axis == 2 ? 2 * side : 2;
        float[] line = new float[2 * side];
        for (int outer = 0; outer < (axis > 0 ? used : side); outer++) {
            for (int inner = 0; inner < (axis > 1 ? used : side); inner++) {
                int start = outer * outerStride + inner * innerStride;
                copy(cube, start, stride, line, 0, 2);
                if (forward) {
                    fft.complexForward(line);
                } else {
                    fft.complexInverse(line, false);
                }
                copy(line, 0, 2, cube, start, stride);
            }
        }
    }

    private void copy(float[] in, int from, int inStride, float[] out, int to, int outStride) {
        for (int i = 0; i < side; i++) {
            out[to + i * outStride] = in[from + i * inStride];
            out[to + i * outStride + 1] = in[from + i * inStride + 1];
        }
    }

    /** Sets a spectrum to that of some values, which go by instant and then node. */
    void forward(float[][] values, float[][][] spectrum) {
        for (int frequency = 0; frequency < nodes.instants(); frequency++) {
            float[] real = new float[places.length];
            float[] imaginary = new float[places.length];
            for (int instant = 0; instant < values.length; instant++) {
                Floats.add((float) Math.cos(angle(frequency, instant)), values[instant], real);
                Floats.add((float) Math.sin(angle(frequency, instant)), values[instant], imaginary);
            }
            float[] cube = new float[2 * volume()];
            for (int node = 0; node < places.length; node++) {
                cube[2 * places[node]] = real[node];
                cube[2 * places[node] + 1] = imaginary[node];
            }
            inSpace(cube, nodes.order());
            for (int slab = 0, at = 0; slab < SLABS; slab++) {
                float[][] part = spectrum[frequency * SLABS + slab];
                for (int i = 0; i < part[0].length; i++) {
                    part[0][i] = cube[at++];
                    part[1][i] = cube[at++];
                }
            }
        }
    }

    /** Adds the values that have this spectrum, times a factor. */
    void addInverse(float[][][] spectrum, double factor, float[][] values) {
        float[] cube = new float[2 * volume()];
        float[] real = new float[places.length];
        float[] imaginary = new float[places.length];
        for (int frequency = 0; frequency < nodes.instants(); frequency++) {
            for (int slab = 0, at = 0; slab < SLABS; slab++) {
                float[][] part = spectrum[frequency * SLABS + slab];
                for (int i = 0; i < part[0].length; i++) {
                    cube[at++] = part[0][i];
                    cube[at++] = part[1][i];
                }
            }
            for (int axis = 0; axis < 3; axis++) {
                lines(cube, axis, nodes.order(), false);
            }
            for (int node = 0; node < places.length; node++) {
                real[node] = cube[2 * places[node]];
                imaginary[node] = cube[2 * places[node] + 1];
            }
            for (int instant = 0; instant < values.length; instant++) {
                Floats.add((float) (factor * Math.cos(angle(frequency, instant))), real, values[instant]);
                Floats.add((float) (factor * Math.sin(angle(frequency, instant))), imaginary, values[instant]);
            }
        }
    }
}
