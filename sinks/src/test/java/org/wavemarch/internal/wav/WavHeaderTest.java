package org.wavemarch.internal.wav;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;

class WavHeaderTest {
    @Test
    void pastFourGigabytesTheHeaderTurnsIntoRf64InPlace() throws IOException {
        long bytes = 6_000_000_000L;
        WavHeader format = new WavHeader(2, 48_000, 4, true, bytes);
        byte[] header = format.encode(bytes);
        assertThat(header).hasSameSizeAs(format.encode(0));
        assertThat(new String(header, US_ASCII)).startsWith("RF64").contains("WAVEds64");
        ByteBuffer fields = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(fields.getInt(4)).isEqualTo(-1);
        assertThat(fields.getLong(20)).isEqualTo(header.length + bytes - 8);
        assertThat(fields.getLong(28)).isEqualTo(bytes);
        assertThat(fields.getLong(36)).isEqualTo(bytes / 8);
        assertThat(fields.getInt(header.length - 4)).isEqualTo(-1);
        assertThat(WavHeader.read(new ByteArrayInputStream(header), header.length + bytes, "long.wav"))
                .isEqualTo(format);
    }
}
