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
        for (double[] moment : new double[][] {
            {30_000, 0.01}, {32_000, 0.011}, {40_000, 0.06}, {41_000, 0.2}, {54_000, 0.51}, {90_000, 1}
        }) {
            millis.set((long) moment[0]);
            progress.accept(moment[1]);
        }
        assertThat(err.toString(UTF_8).lines())
                .containsExactly("Assembling: 6%, about 3 min to go", "Assembling: 51%, about 24 s to go");
    }
}
