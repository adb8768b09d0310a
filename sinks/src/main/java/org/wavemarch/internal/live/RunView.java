package org.wavemarch.internal.live;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.wavemarch.field.Field;
import org.wavemarch.field.Snapshot;
import org.wavemarch.monitor.Monitor;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** All that the dashboard has been told of a run. Any thread may tell it more; one thread makes the packets. */
public final class RunView {
    /** Above this real-time factor a live run leaves the processor mostly idle. */
    private static final double LEISURE = 2;

    final AtomicBoolean sceneChanged = new AtomicBoolean(true);
    volatile @Nullable Signals signals;
    volatile @Nullable Snapshot snapshot;
    volatile List<Field> parts = List.of();

    private final String id = UUID.randomUUID().toString();
    private final MeterRegistry registry;
    private final EngineFigures figures;
    private final Health health;
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private volatile Setting setting = new Setting(Map.of(), List.of(), List.of());
    private volatile @Nullable Instruments instruments;
    private volatile String title = "";
    private volatile String task = "Starting";
    private volatile double progress;
    private volatile boolean live;
    private volatile boolean finished;

    private record Setting(Map<String, List<Double>> probes, List<String> inputUnits, List<String> probeUnits) {}

    public RunView(MeterRegistry registry, double patience) {
        this.registry = registry;
        figures = new EngineFigures(registry);
        health = new Health(patience);
        Gauge.builder("wavemarch.healthy", () -> problem().isEmpty() ? 1 : 0)
                .description("1 while the health check passes")
                .register(registry);
        Gauge.builder("wavemarch.lag", health::lag)
                .description("How far a live run is behind its input")
                .baseUnit("seconds")
                .register(registry);
    }

    public void title(String name) {
        title = name;
        sceneChanged.set(true);
    }

    public void scene(
            Field surface, Map<String, List<Double>> probes, List<String> inputUnits, List<String> probeUnits) {
        setting = new Setting(probes, inputUnits, probeUnits);
        parts(List.of(surface));
    }

    public void parts(List<Field> fields) {
        parts = List.copyOf(fields);
        sceneChanged.set(true);
    }

    public void note(String sentence) {
        notes.add(sentence);
        sceneChanged.set(true);
    }

    public void progress(String name, double fraction) {
        task = name;
        progress = fraction;
    }

    public void start(Model model, Monitor monitor, boolean isLive) {
        live = isLive;
        instruments = new Instruments(monitor, registry);
        signals = new Signals(model, registry);
        if (Math.max(model.probeNames().size(), model.channels().size()) > Signals.MOST_TRACES) {
            note("Only the first " + Signals.MOST_TRACES + " probes and channels have charts.");
        }
        sceneChanged.set(true);
    }

    public void finish() {
        finished = true;
    }

    public void add(Sample sample) {
        started(signals).add(sample);
    }

    public void add(Reading reading) {
        started(signals).add(reading);
    }

    public void add(Snapshot latest) {
        snapshot = latest;
    }

    public void levels(Reading row) {
        started(instruments).levels(row);
    }

    public void alarms(Reading event) {
        started(instruments).alarms(event);
    }

    private static <T> T started(@Nullable T part) {
        if (part == null) {
            throw new IllegalStateException("The dashboard has no run yet. Call start first.");
        }
        return part;
    }

    /** Why the health check fails, if it does. */
    public Optional<String> problem() {
        return health.problem().or(() -> Optional.ofNullable(instruments).flatMap(Instruments::silentSensor));
    }

    void observe(double clock) {
        Signals running = signals;
        if (running != null && live && !finished) {
            health.observe(clock, running.heard.get(), running.seconds(), figures.backlog());
        }
    }

    /** Whether the solver has use for all the processor's time. */
    boolean isBusy() {
        return !live || figures.realTimeFactor() < LEISURE || health.lag() > 1;
    }

    Packet packScene() {
        Packet packet = new Packet("scene");
        ObjectNode scene = packet.header.put("run", id).put("title", title);
        notes.forEach(scene.putArray("notes")::add);
        ArrayNode markers = scene.putArray("markers");
        setting.probes.forEach((name, point) ->
                point.forEach(markers.addObject().put("name", name).putArray("at")::add));
        ArrayNode partList = scene.putArray("parts");
        parts.forEach(part -> describe(part, partList.addObject(), packet));
        ArrayNode probes = scene.putArray("probes");
        ArrayNode inputs = scene.putArray("inputs");
        Signals running = signals;
        if (running != null) {
            Model model = running.model;
            scene.putObject("model")
                    .put("engine", model.engine())
                    .put("step", model.step())
                    .put("usableHertz", model.usableHertz())
                    .put("unknowns", model.unknowns())
                    .put("timeConstant", running.timeConstant)
                    .put("live", live);
            name(probes, model.probeNames(), setting.probeUnits);
            name(inputs, model.channels().stream().map(Channel::name).toList(), setting.inputUnits);
        }
        Optional.ofNullable(instruments)
                .ifPresent(present -> present.describeIn(scene, probe -> unit(setting.probeUnits, probe)));
        return packet;
    }

    private static void name(ArrayNode signals, List<String> names, List<String> units) {
        for (int i = 0; i < Math.min(Signals.MOST_TRACES, names.size()); i++) {
            signals.addObject().put("name", names.get(i)).put("unit", unit(units, i));
        }
    }

    private static String unit(List<String> units, int index) {
        return index < units.size() ? units.get(index) : "SI";
    }

    private static void describe(Field part, ObjectNode json, Packet packet) {
        boolean drawn = part.corners() <= 4;
        // Map coordinates would lose their metres in a float, so the points go relative to the first.
        float[] points = new float[drawn ? part.points().length : 0];
        for (int i = 0; i < points.length; i++) {
            points[i] = (float) (part.points()[i] - part.points()[i % 3]);
        }
        float[] cells = new float[drawn ? part.cells().length : 0];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = (float) part.cells()[i];
        }
        json.put("name", part.name())
                .put("quantity", part.quantity())
                .put("unit", part.unit())
                .put("components", part.components())
                .put("corners", part.corners())
                .put("points", packet.add(points))
                .put("cells", packet.add(cells))
                .putArray("origin")
                .add(part.points()[0])
                .add(part.points()[1])
                .add(part.points()[2]);
    }

    Packet packStatus() {
        Packet packet = new Packet("status");
        Signals running = signals;
        packet.header
                .put("phase", finished ? "finished" : running == null ? "assembling" : "running")
                .put("task", task)
                .put("progress", progress)
                .put("lag", health.lag())
                .put("problem", problem().orElse(null));
        figures.writeTo(packet.header);
        Optional.ofNullable(running).ifPresent(present -> present.writeTo(packet.header));
        Optional.ofNullable(instruments).ifPresent(present -> present.writeTo(packet.header));
        return packet;
    }
}
