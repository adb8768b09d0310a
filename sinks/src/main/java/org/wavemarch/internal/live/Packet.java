package org.wavemarch.internal.live;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One piece of the page's state, which replaces the last in the same slot: the length of a JSON header, the header, and
 * then the arrays of floats that it refers to by number. The page's {@code protocol.js} reads it.
 */
final class Packet {
    final String slot;
    final ObjectNode header = JsonMapper.shared().createObjectNode();
    private final ArrayNode lengths = header.putArray("lengths");
    private final List<float[]> arrays = new ArrayList<>();

    Packet(String slot) {
        this.slot = slot;
        header.put("slot", slot);
    }

    /** Adds an array, and returns its number. */
    int add(float[] values) {
        arrays.add(values);
        lengths.add(values.length);
        return arrays.size() - 1;
    }

    byte[] bytes() {
        byte[] json = JsonMapper.shared().writeValueAsBytes(header);
        int start = Integer.BYTES + (json.length + 3) / 4 * 4;
        byte[] bytes = new byte
                [start
                        + Float.BYTES
                                * arrays.stream()
                                        .mapToInt(array -> array.length)
                                        .sum()];
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        buffer.putInt(json.length).put(json).position(start);
        arrays.forEach(buffer.asFloatBuffer()::put);
        return bytes;
    }
}
