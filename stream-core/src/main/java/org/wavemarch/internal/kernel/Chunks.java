package org.wavemarch.internal.kernel;

/**
 * The chunks of one row, or of a {@link Kernels#BUNDLE}, in stretches of equal width. A chunk holds so many numbers for
 * each row in turn, with no padding. A kernel may read a whole {@link Kernels#CHUNK} all the same and discard the rest,
 * so the values and the bank must have that much to spare at their ends.
 *
 * @param places by chunk: where its first filter lies in the bank
 * @param starts by stretch, and one more: its first chunk
 * @param valueStarts by stretch: its first value
 * @param widths by stretch
 */
public record Chunks(int rows, float[] values, char[] places, int[] starts, int[] valueStarts, byte[] widths) {}
