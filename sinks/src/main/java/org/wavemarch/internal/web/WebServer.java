package org.wavemarch.internal.web;

import static io.netty.handler.codec.http.HttpResponseStatus.FORBIDDEN;
import static io.netty.handler.codec.http.HttpResponseStatus.METHOD_NOT_ALLOWED;
import static io.netty.handler.codec.http.HttpResponseStatus.NOT_FOUND;
import static io.netty.handler.codec.http.HttpResponseStatus.OK;
import static io.netty.handler.codec.http.HttpResponseStatus.SERVICE_UNAVAILABLE;
import static io.netty.handler.codec.http.HttpResponseStatus.TOO_MANY_REQUESTS;
import static io.netty.handler.codec.http.HttpResponseStatus.UNAUTHORIZED;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelOption;
import io.netty.channel.group.ChannelGroup;
import io.netty.channel.group.DefaultChannelGroup;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.util.concurrent.GlobalEventExecutor;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavemarch.stream.InvalidInputException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.ChannelBindException;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;
import reactor.netty.http.server.WebsocketServerSpec;
import reactor.netty.http.websocket.WebsocketInbound;
import reactor.netty.http.websocket.WebsocketOutbound;
import reactor.netty.resources.LoopResources;

/** Serves the page, its WebSocket, the metrics and the health check, on one thread. */
public final class WebServer implements AutoCloseable {
    public static final int MOST_VIEWERS = 32;

    /** The page sends nothing, so this is only for the protocol's own frames. */
    private static final int LARGEST_FRAME = 256;

    private static final int MOST_CONNECTIONS = 256;

    /** What waits in the system's buffer gets stale, so it holds only a few frames. */
    private static final int SEND_BUFFER = 1 << 17;

    private static final Duration STALLED = Duration.ofSeconds(60);
    private static final long FAREWELL_MILLIS = 300;
    private static final Pattern TOKEN_IN_QUERY = Pattern.compile("[?&]token=([^&]*)");

    /**
     * What is served.
     *
     * @param frames of one viewer, each in pieces
     * @param problem why the health check fails, if it does
     */
    public record Content(Flux<List<byte[]>> frames, Supplier<String> metrics, Supplier<Optional<String>> problem) {}

    private final Access access;
    private final Content content;
    private final Assets assets = new Assets();
    private final String policy = assets.contentSecurityPolicy();
    private final ChannelGroup connections = new DefaultChannelGroup(GlobalEventExecutor.INSTANCE);
    private final ChannelGroup viewers = new DefaultChannelGroup(GlobalEventExecutor.INSTANCE);
    private final LoopResources loop = LoopResources.create("wavemarch-http", 1, true);
    private final DisposableServer server;

    /** Starts serving. A connection that asks nothing for the {@code idle} time is closed, unless it is a viewer's. */
    public WebServer(Access access, int port, Duration idle, Content content) {
        this.access = access;
        this.content = content;
        try {
            server = HttpServer.create()
                    .runOn(loop, false)
                    .bindAddress(() -> new InetSocketAddress(access.address, port))
                    .childOption(ChannelOption.SO_SNDBUF, SEND_BUFFER)
                    .idleTimeout(idle) // Not a request timeout, which would end a WebSocket too.
                    .doOnChannelInit((observer, channel, remote) -> admit(channel))
                    .handle(this::answer)
                    .bindNow();
        } catch (ChannelBindException taken) {
            loop.dispose();
            throw new InvalidInputException(
                    "Cannot serve on " + Access.inUrl(access.address.getHostAddress()) + ":" + port
                            + ": the port is in use or not allowed, or the address is not this machine's."
                            + " Choose another port, or 0 for any free one.",
                    taken);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows from how a refused connection ends.
    private void admit(Channel channel) {
        if (connections.size() < MOST_CONNECTIONS) {
            connections.add(channel);
        } else {
            channel.close();
        }
    }

    /** Where a browser on this machine finds the page. */
    public String address() {
        String host = access.address.isAnyLocalAddress() ? "127.0.0.1" : access.address.getHostAddress();
        return "http://" + Access.inUrl(host) + ":" + server.port() + "/";
    }

    public int viewers() {
        return viewers.size();
    }

    private Mono<Void> answer(HttpServerRequest request, HttpServerResponse response) {
        response.header("Content-Security-Policy", policy)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "no-referrer")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        List<String> hosts = request.requestHeaders().getAll("Host");
        if (hosts.size() != 1 || !access.isOwnHost(hosts.get(0))) {
            return text(response, FORBIDDEN, "This server has another name. To allow this one, add --serve-name.");
        }
        if (!request.requestHeaders().getAll("Origin").stream()
                .allMatch(origin -> Access.isSameOrigin(origin, hosts.get(0)))) {
            return text(response, FORBIDDEN, "Pages from elsewhere may not use this server.");
        }
        if (access.needsToken() && !showsToken(request, response)) {
            return text(
                    response.header("WWW-Authenticate", "Bearer"),
                    UNAUTHORIZED,
                    "Add ?token=... to the address, or send the token as a Bearer.");
        }
        if (!request.method().equals(HttpMethod.GET) && !request.method().equals(HttpMethod.HEAD)) {
            return text(response.header("Allow", "GET, HEAD").keepAlive(false), METHOD_NOT_ALLOWED, "Use GET.");
        }
        String path = request.uri().replaceFirst("\\?.*", "");
        return switch (path) {
            case "/health" ->
                content.problem
                        .get()
                        .map(reason -> text(response, SERVICE_UNAVAILABLE, reason))
                        .orElseGet(() -> text(response, OK, "ok"));
            case "/metrics" ->
                send(
                        response,
                        "text/plain; version=0.0.4; charset=utf-8",
                        content.metrics.get().getBytes(UTF_8));
            case "/live" -> upgrade(request, response);
            default ->
                assets.find(path)
                        .map(asset -> send(response, asset.type(), asset.bytes()))
                        .orElseGet(() -> text(response, NOT_FOUND, "There are /, /metrics and /health."));
        };
    }

    /** A token in the address becomes a cookie, for the page's own requests. */
    private boolean showsToken(HttpServerRequest request, HttpServerResponse response) {
        String cookie = "wavemarch-" + server.port();
        Matcher query = TOKEN_IN_QUERY.matcher(request.uri());
        if (query.find() && access.isToken(query.group(1))) {
            response.header("Set-Cookie", cookie + "=" + query.group(1) + "; Path=/; HttpOnly; SameSite=Strict");
            return true;
        }
        return access.isToken(request.requestHeaders().get("Authorization", "").replaceFirst("(?i)^Bearer ", ""))
                || request.cookies().values().stream()
                        .flatMap(Set::stream)
                        .anyMatch(given -> given.name().equals(cookie) && access.isToken(given.value()));
    }

    private Mono<Void> upgrade(HttpServerRequest request, HttpServerResponse response) {
        if (!request.requestHeaders().contains("Upgrade", "websocket", true)) {
            return text(response, HttpResponseStatus.UPGRADE_REQUIRED, "This is the page's WebSocket.");
        }
        if (viewers.size() >= MOST_VIEWERS) {
            return text(response, TOO_MANY_REQUESTS, "There are " + MOST_VIEWERS + " viewers already.");
        }
        request.withConnection(connection -> viewers.add(connection.channel()));
        return response.sendWebsocket(
                this::feed,
                WebsocketServerSpec.builder()
                        .maxFramePayloadLength(LARGEST_FRAME)
                        .handlePing(true)
                        .build());
    }

    /** One frame is under way at a time. A viewer that sends anything, or takes nothing for long, is let go. */
    private Mono<Void> feed(WebsocketInbound in, WebsocketOutbound out) {
        return content.frames
                .concatMap(
                        pieces -> out.sendObject(
                                        new BinaryWebSocketFrame(Unpooled.wrappedBuffer(pieces.toArray(byte[][]::new))))
                                .then()
                                .timeout(STALLED),
                        0)
                .takeUntilOther(in.receiveFrames().map(frame -> true))
                .onErrorComplete()
                .then(Mono.fromRunnable(() -> in.withConnection(connection -> connection.dispose())));
    }

    private static Mono<Void> text(HttpServerResponse response, HttpResponseStatus status, String line) {
        return send(response.status(status), "text/plain; charset=utf-8", (line + "\n").getBytes(UTF_8));
    }

    private static Mono<Void> send(HttpServerResponse response, String type, byte[] body) {
        return response.header("Content-Type", type)
                .sendByteArray(Mono.just(body))
                .then();
    }

    /** Gives the viewers a moment to take their last frame. */
    @Override
    public void close() {
        viewers.newCloseFuture().awaitUninterruptibly(FAREWELL_MILLIS);
        server.disposeNow();
        connections.close().awaitUninterruptibly(FAREWELL_MILLIS);
        loop.disposeLater(Duration.ZERO, Duration.ofMillis(FAREWELL_MILLIS)).block();
    }
}
