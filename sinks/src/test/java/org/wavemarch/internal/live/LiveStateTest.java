package org.wavemarch.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wavemarch.stream.Diagnostics;
import reactor.test.StepVerifier;

class LiveStateTest {
    private static List<Float> numbers(Packet packet) {
        ByteBuffer bytes = ByteBuffer.wrap(packet.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        FloatBuffer floats = bytes.position(4 + (bytes.getInt(0) + 3) / 4 * 4).asFloatBuffer();
        return IntStream.range(0, floats.limit()).mapToObj(floats::get).toList();
    }

    @Test
    void aPeakOfOneStepSurvivesInTheCoarseTiersEvenInAnUnfinishedBin() {
        Traces traces = new Traces("probes", 1);
        for (int step = 0; step < 100_003; step++) {
            traces.add(step * 1e-9, new float[] {
                step == 12_345 ? 7 : step == 100_001 ? -5 : step % 9 == 0 ? Float.NaN : 0
            });
        }
        assertThat(numbers(traces.pack(0))).contains(-5f).doesNotContain(7f);
        assertThat(numbers(traces.pack(3))).contains(7f, -5f).doesNotContain(Float.NaN);
        assertThat(traces.pack(4)).isNull();
    }

    @Test
    void healthFailsOnSilenceAndRecovers() {
        Health health = new Health(5);
        health.observe(100, 1, 0, 0);
        health.observe(104, 1, 0, 0);
        assertThat(health.problem()).isEmpty();
        health.observe(106, 1, 0, 0);
        assertThat(health.problem()).contains("The input has been silent for 6 s.");
        health.observe(107, 2, 0, 0);
        assertThat(health.problem()).isEmpty();
    }

    @Test
    void aSourceThatIsHeldBackShowsAsLagButADriftingClockDoesNot() {
        Health slow = new Health(5);
        Health drifting = new Health(5);
        for (int second = 0; second <= 20; second++) {
            slow.observe(second, second, second / 2.0, 0.01);
            drifting.observe(second, second, second / 2.0, 0);
        }
        assertThat(slow.problem()).contains("The run has fallen 10.0 s behind its input.");
        assertThat(drifting.problem()).isEmpty();
    }

    @Test
    void aViewerThatWasNotReadyGetsOnlyTheLatestFrame() {
        SimpleMeterRegistry registry = new SimpleMeterRegistry();
        RunView view = new RunView(registry, 5);
        try (Broadcast broadcast = new Broadcast(view, Diagnostics.of(registry, warning -> {}))) {
            StepVerifier.create(broadcast.frames().map(LiveStateTest::text), 0)
                    .then(() -> List.of("first", "second", "third", "fourth").forEach(title -> {
                        view.title(title);
                        broadcast
                                .frames()
                                .filter(frame -> text(frame).contains(title))
                                .blockFirst(Duration.ofSeconds(20));
                    }))
                    .thenRequest(1)
                    .assertNext(frame -> assertThat(frame).contains("fourth").doesNotContain("third"))
                    .thenCancel()
                    .verify(Duration.ofSeconds(60));
        }
    }

    private static String text(List<byte[]> frame) {
        return frame.stream()
                .map(packet -> new String(packet, StandardCharsets.ISO_8859_1))
                .toList()
                .toString();
    }
}
