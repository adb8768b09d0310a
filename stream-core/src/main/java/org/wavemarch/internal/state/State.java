package org.wavemarch.internal.state;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Time;

/**
 * Saves or restores values through the same calls, so that the two directions cannot drift apart. In
 * {@code x = state.exchange(x)}, saving records x and returns it, and restoring returns what was recorded.
 */
public final class State {
    private final boolean restoring;
    private ByteBuffer buffer;

    private State(boolean restoring, ByteBuffer buffer) {
        this.restoring = restoring;
        this.buffer = buffer;
    }

    public static State saving() {
        return new State(false, ByteBuffer.allocate(1 << 12));
    }

    public static State restoring(byte[] bytes) {
        return new State(true, ByteBuffer.wrap(bytes));
    }

    public boolean isRestoring() {
        return restoring;
    }

    /** What has been saved. */
    public byte[] bytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    public long exchange(long value) {
        reserve(Long.BYTES);
        if (restoring) {
            return buffer.getLong();
        }
        buffer.putLong(value);
        return value;
    }

    public int exchange(int value) {
        return (int) exchange((long) value);
    }

    public boolean exchange(boolean value) {
        return exchange(value ? 1 : 0) != 0;
    }

    public double exchange(double value) {
        return Double.longBitsToDouble(exchange(Double.doubleToRawLongBits(value)));
    }

    public String exchange(String value) {
        return new String(resizable(value.getBytes(StandardCharsets.UTF_8)), StandardCharsets.UTF_8);
    }

    public Time exchange(Time value) {
        return new Time(exchange(value.whole()), exchange(value.fraction()));
    }

    /** Exchanges a set in place. */
    public void exchange(BitSet bits) {
        BitSet stored = BitSet.valueOf(resizable(bits.toByteArray()));
        bits.clear();
        bits.or(stored);
    }

    public @Nullable Time optional(@Nullable Time value) {
        return exchange(value != null) ? exchange(value == null ? Time.ZERO : value) : null;
    }

    /** Exchanges, in place, an array whose length the model fixes. */
    public void exchange(double[] values) {
        requireLength(values.length, Double.BYTES);
        transfer(values);
    }

    /** Exchanges, in place, an array whose length the model fixes. */
    public void exchange(float[] values) {
        requireLength(values.length, Float.BYTES);
        transfer(values);
    }

    public double[] resizable(double[] values) {
        int length = length(values.length, Double.BYTES);
        double[] result = restoring ? new double[length] : values;
        transfer(result);
        return result;
    }

    public float[] resizable(float[] values) {
        int length = length(values.length, Float.BYTES);
        float[] result = restoring ? new float[length] : values;
        transfer(result);
        return result;
    }

    public byte[] resizable(byte[] values) {
        int length = length(values.length, 1);
        if (restoring) {
            byte[] result = new byte[length];
            buffer.get(result);
            return result;
        }
        buffer.put(values);
        return values;
    }

    private void transfer(double[] values) {
        if (restoring) {
            buffer.asDoubleBuffer().get(values);
        } else {
            buffer.asDoubleBuffer().put(values);
        }
        buffer.position(buffer.position() + values.length * Double.BYTES);
    }

    private void transfer(float[] values) {
        if (restoring) {
            buffer.asFloatBuffer().get(values);
        } else {
            buffer.asFloatBuffer().put(values);
        }
        buffer.position(buffer.position() + values.length * Float.BYTES);
    }

    private void requireLength(int expected, int width) {
        if (length(expected, width) != expected) {
            throw misfit();
        }
    }

    /** Exchanges a length, and makes sure of the bytes behind it before anyone allocates by it. */
    private int length(int length, int width) {
        int stored = exchange(length);
        reserve((long) stored * width);
        return stored;
    }

    private void reserve(long bytes) {
        if (bytes < 0 || (restoring && bytes > buffer.remaining())) {
            throw misfit();
        }
        if (bytes > buffer.remaining()) {
            int capacity = Math.toIntExact(Math.max(2L * buffer.capacity(), buffer.position() + bytes));
            buffer = ByteBuffer.allocate(capacity).put(buffer.flip());
        }
    }

    private static InvalidInputException misfit() {
        return new InvalidInputException("The saved state does not fit this model. Start afresh without it.");
    }
}
