package org.wavemarch.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Flux;
import reactor.netty.http.client.HttpClient;

class WebServerTest {
    @Test
    void aViewerOutlastsTheTimeForIdleConnections() {
        Flux<List<byte[]>> frames = Flux.just(List.of(new byte[4])).repeat(29).delayElements(Duration.ofMillis(100));
        try (WebServer server = new WebServer(
                new Access("127.0.0.1", null, List.of()),
                0,
                Duration.ofMillis(1500),
                new WebServer.Content(frames, () -> "", Optional::empty))) {
            assertThat(HttpClient.newConnection()
                            .websocket()
                            .uri(server.address().replace("http", "ws") + "live")
                            .handle((in, out) -> in.receive().count())
                            .blockLast(Duration.ofSeconds(60)))
                    .isEqualTo(30);
        }
    }
}
