package org.wavemarch.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.wavemarch.io.IoFixture.texts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Time;

/** The JDK's own WAV code is the independent writer and reader. */
class WavTest {
    private static final List<String> NAMES = List.of("a", "b");
    private static final List<String> STEREO = List.of("t=0 [0.5, -1.0]", "t=0.001 [-0.25, 0.0]");

    private final IoFixture io = new IoFixture();

    @TempDir
    Path folder;

    static byte[] stereo(int bits, boolean floating) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(bits / 2).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : new double[] {0.5, -1, -0.25, 0}) {
            long code = !floating
                    ? (long) Math.scalb(value, bits - 1)
                    : bits == 32 ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
            for (int shift = 0; shift < bits; shift += 8) {
                data.put((byte) (code >> shift));
            }
        }
        var encoding = floating ? AudioFormat.Encoding.PCM_FLOAT : AudioFormat.Encoding.PCM_SIGNED;
        AudioFormat format = new AudioFormat(encoding, 1000, bits, 2, bits / 4, 1000, false);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(data.array()), format, 2),
                AudioFileFormat.Type.WAVE,
                file);
        return file.toByteArray();
    }

    private List<String> readWav(byte[] bytes, String... columns) throws IOException {
        return texts(Inputs.file(Files.write(folder.resolve("in.WAV"), bytes), io.columns(columns)));
    }

    @ParameterizedTest
    @CsvSource({"8, false", "16, false", "24, false", "32, false", "32, true", "64, true"})
    void everyDepthGivesTheSameValues(int bits, boolean floating) throws IOException {
        assertThat(readWav(stereo(bits, floating), "left", "2")).isEqualTo(STEREO);
        assertThat(io.warnings).isEmpty();
    }

    @Test
    void anExtensibleFileWithExtraChunksOpens() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(110).order(ByteOrder.LITTLE_ENDIAN);
        file.put("RIFF".getBytes(UTF_8))
                .putInt(102)
                .put("WAVEbext".getBytes(UTF_8))
                .putInt(3)
                .putInt(0);
        file.put("fmt ".getBytes(UTF_8))
                .putInt(40)
                .putShort((short) 0xfffe)
                .putShort((short) 2)
                .putInt(1000)
                .putInt(6000);
        file.putShort((short) 6)
                .putShort((short) 24)
                .putShort((short) 22)
                .putShort((short) 24)
                .putInt(3);
        file.putLong(0x0010000000000001L).putLong(0x719b3800aa000080L);
        file.put("data".getBytes(UTF_8)).putInt(12).put(new byte[] {0, 0, 64, 0, 0, -128, 0, 0, -32, 0, 0, 0});
        file.put("LIST".getBytes(UTF_8)).putInt(10);
        assertThat(readWav(file.array(), "ch1", "Track 2")).isEqualTo(STEREO);
    }

    @Test
    void tracksGoInOrderOnlyIfThereAreAsManyAsChannels() throws IOException {
        byte[] bytes = stereo(16, false);
        assertThat(readWav(bytes, "cone", "port")).isEqualTo(STEREO);
        assertThat(io.warnings).singleElement().asString().contains("[cone, port] in this order");
        assertThat(readWav(bytes, "right")).containsExactly("t=0 [-1.0]", "t=0.001 [0.0]");
        assertThatThrownBy(() -> readWav(bytes, "cone")).hasMessageContainingAll("2 tracks", "channels.cone.column");
        assertThatThrownBy(() -> readWav(bytes, "3")).hasMessageContaining("from \"1\" to \"2\"");
    }

    @Test
    void aFileThatIsCutOffAnywhereIsRefused() throws IOException {
        byte[] bytes = stereo(16, false);
        for (int length = 0; length < bytes.length; length++) {
            Path file = Files.write(folder.resolve("cut.wav"), Arrays.copyOf(bytes, length));
            assertThatThrownBy(() -> Inputs.verify(file, io.columns("1"))).hasMessageContaining("cut off");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1})
    void aRecordingWithoutItsLengthIsReadToItsEnd(int size) throws IOException {
        byte[] bytes = stereo(16, false);
        ByteBuffer.wrap(bytes).putInt(4, size).putInt(40, size);
        assertThat(readWav(bytes, "1", "2")).isEqualTo(STEREO);
        assertThat(io.warnings).singleElement().asString().contains("no length");
    }

    private OutputOptions output(double step) {
        return OutputOptions.of(NAMES, step).withDiagnostics(io.diagnostics);
    }

    private static float[] floats(Path file, float rate) throws Exception {
        try (AudioInputStream in = AudioSystem.getAudioInputStream(file.toFile())) {
            assertThat(in.getFormat().getSampleRate()).isEqualTo(rate);
            float[] values =
                    new float[(int) in.getFrameLength() * in.getFormat().getChannels()];
            ByteBuffer.wrap(in.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer()
                    .get(values);
            return values;
        }
    }

    @Test
    void loudValuesAreKeptAndTheFileIsValidBeforeItIsClosed() throws Exception {
        Path file = folder.resolve("out.wav");
        try (ReadingSink sink = Outputs.file(file, output(0.001))) {
            sink.write(Reading.of(Time.of(0.001), NAMES, 0.5, -250));
            sink.flush();
            assertThat(floats(file, 1000)).containsExactly(0.5f, -250f);
            assertThatThrownBy(() -> sink.write(Reading.of(Time.of(0.002), NAMES, 0, 1e40)))
                    .hasMessageContaining("cannot hold");
        }
        assertThat(readWav(Files.readAllBytes(file), "1", "2")).containsExactly("t=0 [0.5, -250.0]");
        assertThat(io.warnings).singleElement().asString().contains("b passes the full scale");
    }

    @Test
    void aGapIsSilentEvenAcrossAResumeAndALongOneIsShortened() throws Exception {
        Path file = folder.resolve("out.wav");
        String mark;
        try (ReadingSink sink = Outputs.file(file, output(0.5))) {
            sink.write(Reading.of(Time.of(0.5), NAMES, 1, 1));
            mark = sink.mark();
        }
        try (ReadingSink sink = Outputs.file(file, output(0.5).resumingAt(mark))) {
            sink.write(Reading.of(Time.of(2), NAMES, -1, -1));
            sink.write(Reading.of(Time.of(1e9), NAMES, 1, 1));
        }
        assertThat(floats(file, 2)).startsWith(1, 1, 0, 0, 0, 0, -1, -1, 0).hasSize(2 * (4 + 120 + 1));
        assertThat(io.diagnostics.faults()).containsExactly(entry("silence", 2L));
    }

    @Test
    void aRateThatIsNotWholeIsRoundedAloud() throws Exception {
        Path file = folder.resolve("out.wav");
        Outputs.file(file, output(3e-4)).close();
        assertThat(floats(file, 3333)).isEmpty();
        assertThat(io.warnings).singleElement().asString().contains("3333 Hz", "0.010% too slow");
    }
}
