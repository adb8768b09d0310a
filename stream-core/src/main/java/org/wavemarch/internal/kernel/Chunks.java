package org.wavemarch.internal.kernel;

/**
 * Chunks in stretches of equal width, each of one row or of a {@link Kernels#BUNDLE}. A chunk holds so many numbers for each
 * row in turn, with no padding. A kernel may read a whole {@link Kernels#CHUNK} all the same and discard the rest, so the
 * values and the bank must have that much to spare at their ends.
 *
 * @param places by chunk: where its first filter lies in the bank
 * @param starts by stretch, and one more: its first chunk
 * @param valueStarts by stretch: its first value
 * @param widths by stretch
 * @param rows by stretch: how many share it
 */
public record Chunks(float[] values, char[] places, int[] starts, int[] valueStarts, byte[] widths, byte[] rows) {}
