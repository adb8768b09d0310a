package org.wavemarch.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void tellsTheTimeToGoWithoutFloodingALog() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console log = new Console(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintStream(err, true, UTF_8),
                false);
        AtomicLong millis = new AtomicLong();
        Progress progress = new Progress("Assembling", log, () -> millis.get() * 1_000_000);
        for (double[] moment : new double[][] {{500, 0.001}, {2000, 0.01}, {3000, 0.2}, {10_000, 0.25}, {40_000, 1}}) {
            millis.set((long) moment[0]);
            progress.accept(moment[1]);
        }
        assertThat(err.toString(UTF_8).lines())
                .containsExactly("Assembling: 1%, about 3 min to go", "Assembling: 25%, about 30 s to go");
    }
}
