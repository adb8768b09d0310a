package org.wavemarch.examples.benchmark;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;
import org.wavemarch.field.Fields;
import org.wavemarch.internal.dashboard.Dashboard;
import org.wavemarch.internal.dashboard.DashboardOptions;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sample;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;

/**
 * What ten viewers of the dashboard, one of them stalled, cost a march that runs flat out. Rounds with and without them
 * take turns, so that other load falls on both. The viewers share the process, so their own work counts too.
 */
public final class ViewerLoad {
    private static final int VIEWERS = 10;
    private static final int ROUNDS = 5;
    private static final long ROUND_MILLIS = 2000;

    private final AtomicLong steps = new AtomicLong();
    private final AtomicLong frames = new AtomicLong();
    private final HttpClient client = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .executor(Runnable::run)
            .build();

    private ViewerLoad() {}

    /** Prints the steps a second and the heap, with and without viewers. */
    public static void main(String[] arguments) throws InterruptedException {
        Scenario scenario = Scenario.builder()
                .mesh(Geometry.box(Point.ORIGIN, Point.of(0.2, 0.3, 0.15)).withMaxEdge(0.04))
                .step(1e-4)
                .boundary(Region.group("zmax"), Condition.acceleration(Value.channel("cone")))
                .probe("front", Point.of(0, 0, 0.5))
                .probe("side", Point.of(0.5, 0, 0))
                .probe("back", Point.of(0, 0, -0.5))
                .build();
        Diagnostics diagnostics = Diagnostics.of(Dashboard.newRegistry(), System.err::println);
        try (Dashboard dashboard = Dashboard.open(DashboardOptions.onPort(0), diagnostics)) {
            Fields fields = ScenarioDetails.of(scenario).overview(fraction -> {});
            Model model = fields.recorder(dashboard::showSnapshot)
                    .attach(scenario.assemble().withDiagnostics(diagnostics));
            dashboard.showFields(fields.parts());
            dashboard.start(model, scenario.monitor(), false);
            ViewerLoad load = new ViewerLoad();
            Disposable run = Flux.range(0, Integer.MAX_VALUE)
                    .map(n -> Sample.of(n * 1e-4, Math.sin(0.3 * n)))
                    .doOnNext(dashboard::showSample)
                    .transform(model.readings())
                    .doOnNext(dashboard::showReading)
                    .subscribe(reading -> load.steps.incrementAndGet());
            load.measure(URI.create(dashboard.address().replace("http", "ws") + "live"));
            run.dispose();
        }
    }

    private void measure(URI address) throws InterruptedException {
        List<WebSocket> viewers = connect(address);
        for (int round = 0; round <= ROUNDS; round++) {
            stepsPerSecond();
            System.gc();
            long heap =
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
            System.out.printf(Locale.ROOT, "heap with viewers: %.1f MB after %d frames%n", heap / 1e6, frames.get());
        }
        double alone = 0;
        double watched = 0;
        for (int round = 0; round < ROUNDS; round++) {
            viewers.forEach(WebSocket::abort);
            alone += stepsPerSecond() / ROUNDS;
            viewers = connect(address);
            watched += stepsPerSecond() / ROUNDS;
        }
        viewers.forEach(WebSocket::abort);
        System.out.printf(
                Locale.ROOT,
                "%.0f steps/s alone, %.0f with %d viewers: %.0f%%%n",
                alone,
                watched,
                VIEWERS,
                100 * watched / alone);
    }

    private double stepsPerSecond() throws InterruptedException {
        long start = System.nanoTime();
        long before = steps.get();
        Thread.sleep(ROUND_MILLIS);
        return (double) (steps.get() - before) * 1e9 / (double) (System.nanoTime() - start);
    }

    private List<WebSocket> connect(URI address) {
        List<WebSocket> viewers = new ArrayList<>();
        for (int viewer = 0; viewer < VIEWERS; viewer++) {
            long demand = viewer == 0 ? 1 : Long.MAX_VALUE;
            WebSocket.Listener listener = new WebSocket.Listener() {
                @Override
                public void onOpen(WebSocket socket) {
                    socket.request(demand);
                }

                @Override
                public CompletionStage<?> onBinary(WebSocket socket, ByteBuffer data, boolean last) {
                    frames.addAndGet(last ? 1 : 0);
                    return CompletableFuture.completedStage(true);
                }
            };
            viewers.add(
                    client.newWebSocketBuilder().buildAsync(address, listener).join());
        }
        return viewers;
    }
}
