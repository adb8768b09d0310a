package org.wavemarch.internal.dashboard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.wavemarch.internal.web.WebServer;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;

@Timeout(60)
class DashboardTest {
    private static final String TOKEN = "0123456789abcdef";
    private static final String OWN = "Host: localhost";
    private static final String UPGRADE = "Host: localhost\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
            + "Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==";

    private final List<AutoCloseable> opened = new ArrayList<>();
    private int port;
    private Socket socket;

    private Dashboard serve(DashboardOptions options) {
        Dashboard dashboard = Dashboard.open(options, Diagnostics.of(Dashboard.newRegistry(), warning -> {}));
        opened.add(dashboard);
        port = URI.create(dashboard.address()).getPort();
        return dashboard;
    }

    @AfterEach
    void closeAll() throws Exception {
        while (!opened.isEmpty()) {
            opened.remove(opened.size() - 1).close();
        }
    }

    /** The head of the answer. The socket stays open. */
    private String ask(String request, String... headers) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(20_000);
        opened.add(socket);
        socket.getOutputStream()
                .write((request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n").getBytes(ISO_8859_1));
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            int next = socket.getInputStream().read();
            assertThat(next).as(head.toString()).isNotNegative();
            head.append((char) next);
        }
        return head.substring("HTTP/1.1 ".length());
    }

    @Test
    void servesOnlyItsOwnFilesOnTheLoopbackUnderAPolicy() throws IOException {
        assertThat(serve(DashboardOptions.onPort(0)).address()).startsWith("http://127.0.0.1:");
        assertThat(ask("GET /", OWN))
                .startsWith("200")
                .contains("Content-Security-Policy: default-src 'none'; script-src 'self' 'sha256-")
                .doesNotContain("unsafe");
        assertThat(ask("GET /vendor/three.core.min.js", OWN)).startsWith("200").contains("text/javascript");
        assertThat(ask("HEAD /health", OWN)).startsWith("200");
        assertThat(ask("GET /../page/index.html", OWN)).startsWith("404");
        assertThat(ask("GET /%zz", OWN)).startsWith("4");
        assertThat(ask("POST /health", OWN)).startsWith("405");
    }

    @Test
    void refusesAForeignHostOrOrigin() throws IOException {
        serve(DashboardOptions.onPort(0));
        assertThat(ask("GET /metrics", "Host: other.example")).startsWith("403");
        assertThat(ask("GET /metrics", OWN, "Origin: null")).startsWith("403");
        assertThat(ask("GET /live", UPGRADE, "Origin: http://other.example")).startsWith("403");
        assertThat(ask("GET /live", UPGRADE, "Origin: http://localhost:1")).startsWith("403");
        assertThat(ask("GET /live", UPGRADE, "Origin: http://localhost")).startsWith("101");
    }

    @Test
    void aTokenGuardsEveryPath() throws IOException {
        serve(DashboardOptions.onPort(0).withToken(TOKEN));
        for (String path :
                List.of("/", "/main.js", "/metrics", "/health", "/live", "/?token=", "/?token=" + TOKEN + "0")) {
            assertThat(ask("GET " + path, path.equals("/live") ? UPGRADE : OWN)).startsWith("401");
        }
        assertThat(ask("GET /metrics", OWN, "Authorization: Bearer " + TOKEN)).startsWith("200");
        String cookie = "Cookie: wavemarch-" + port + "=" + TOKEN;
        assertThat(ask("GET /?token=" + TOKEN, OWN)).startsWith("200").contains(cookie, "HttpOnly", "SameSite=Strict");
        assertThat(ask("GET /live", UPGRADE, cookie)).startsWith("101");
    }

    @Test
    void limitsTheViewersAndWhatTheySend() throws IOException {
        serve(DashboardOptions.onPort(0));
        for (int viewer = 0; viewer < WebServer.MOST_VIEWERS; viewer++) {
            assertThat(ask("GET /live", UPGRADE)).startsWith("101");
        }
        Socket last = socket;
        assertThat(ask("GET /live", UPGRADE)).startsWith("429");
        // The head of a binary frame of 4096 bytes. The server hangs up rather than wait for them.
        last.getOutputStream().write(new byte[] {(byte) 0x82, (byte) 0xFE, 0x10, 0, 0, 0, 0, 0});
        last.getInputStream().readAllBytes();
        ask("GET /health", OWN);
        assertThat(ask("GET /live", UPGRADE)).startsWith("101");
    }

    @Test
    void aTakenPortIsNamed() {
        serve(DashboardOptions.onPort(0));
        assertThatThrownBy(() -> serve(DashboardOptions.onPort(port)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(port + ": the port is in use");
    }
}
