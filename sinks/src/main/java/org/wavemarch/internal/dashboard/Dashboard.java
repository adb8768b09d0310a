package org.wavemarch.internal.dashboard;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.wavemarch.field.Field;
import org.wavemarch.field.Snapshot;
import org.wavemarch.internal.live.Broadcast;
import org.wavemarch.internal.live.RunView;
import org.wavemarch.internal.web.Access;
import org.wavemarch.internal.web.WebServer;
import org.wavemarch.monitor.Monitor;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;

/**
 * Serves one run's live page at {@code /}, its metrics at {@code /metrics}, and {@code /health}. Any thread may call any
 * method, and none of those that show something waits for a viewer.
 */
public final class Dashboard implements AutoCloseable {
    private static final Duration IDLE = Duration.ofSeconds(30);

    private final RunView view;
    private final Broadcast broadcast;
    private final WebServer server;

    private Dashboard(DashboardOptions options, Diagnostics diagnostics, PrometheusMeterRegistry registry) {
        Access access = new Access(options.host, options.token, options.aliases);
        view = new RunView(registry, options.patience);
        broadcast = new Broadcast(view, diagnostics);
        try {
            server = new WebServer(
                    access,
                    options.port,
                    IDLE,
                    new WebServer.Content(broadcast.frames(), registry::scrape, view::problem));
        } catch (RuntimeException failure) {
            broadcast.close();
            throw failure;
        }
        Gauge.builder("wavemarch.viewers", server::viewers)
                .description("Open pages")
                .register(registry);
    }

    /** A registry that a dashboard can publish. */
    public static MeterRegistry newRegistry() {
        return new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    }

    /**
     * Starts serving.
     *
     * @param diagnostics the run's, on a {@link #newRegistry()} that no other dashboard has used
     * @throws InvalidInputException if the port is taken, or the address needs a token and has none
     */
    public static Dashboard open(DashboardOptions options, Diagnostics diagnostics) {
        if (diagnostics.registry() instanceof PrometheusMeterRegistry registry) {
            return new Dashboard(options, diagnostics, registry);
        }
        throw new InvalidInputException("A dashboard needs Diagnostics on a registry from Dashboard.newRegistry().");
    }

    /** The page's address, without the token. */
    public String address() {
        return server.address();
    }

    /** Names the run on the page. */
    public void showTitle(String title) {
        view.title(title);
    }

    /** Shows what is known before assembly: the body, each probe's x, y and z, and the units of samples and readings. */
    public void showScene(
            Field surface, Map<String, List<Double>> probes, List<String> channelUnits, List<String> probeUnits) {
        view.scene(surface, probes, channelUnits, probeUnits);
    }

    /** Shows a sentence under the picture, such as what is left out of it. */
    public void showNote(String sentence) {
        view.note(sentence);
    }

    /** Shows how far a task before the run has come, from 0 to 1. */
    public void showProgress(String task, double fraction) {
        view.progress(task, fraction);
    }

    /** Shows the parts that the snapshots will have, but for grids. */
    public void showFields(List<Field> parts) {
        view.parts(parts);
    }

    /**
     * Says that the run begins, which the methods that take its events need.
     *
     * @param live whether the input arrives at its own pace, so that the health check has to watch it
     */
    public void start(Model model, Monitor monitor, boolean live) {
        view.start(model, monitor, live);
    }

    /** Takes a sample on its way into the model. */
    public void showSample(Sample sample) {
        view.add(sample);
    }

    /** Takes a reading of the probes. */
    public void showReading(Reading reading) {
        view.add(reading);
    }

    /** Takes a snapshot. Only those that a viewer will see are computed, on the dashboard's own thread. */
    public void showSnapshot(Snapshot snapshot) {
        view.add(snapshot);
    }

    /** Takes a row of the monitor's levels. */
    public void showLevels(Reading row) {
        view.levels(row);
    }

    /** Takes an event of the monitor's alarms. */
    public void showAlarms(Reading event) {
        view.alarms(event);
    }

    /** Tells the viewers that the run is over, and frees the port. */
    @Override
    public void close() {
        broadcast.close();
        server.close();
    }
}
