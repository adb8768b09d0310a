package org.wavemarch.scenario;

import static org.wavemarch.internal.scene.Checks.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wavemarch.internal.mesh.Border;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Numerics;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Model;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What is known of a scenario before it is assembled. {@link #toString()} gives it as a table for people. Immutable. */
public final class Report {
    private final ResolvedScenario scenario;
    private final Scene scene;
    private final Forecast forecast;
    private final EngineTable engines;
    private final Numerics.Traits traits;
    private final MeshFacts mesh;

    Report(ResolvedScenario scenario, Forecast forecast) {
        this.scenario = scenario;
        this.scene = scenario.scene;
        this.forecast = forecast;
        this.traits = Physics.of(scene).traits();
        this.engines = new EngineTable(scenario, forecast);
        this.mesh = MeshFacts.of(scenario);
    }

    /** The highest frequency that both the mesh and the step resolve. */
    public double usableHertz() {
        return forecast.usableHertz();
    }

    /** The predicted size of the model: of the march, unless only the sweep can take the scenario. */
    public long storedBytes() {
        return forecast.usual().storedBytes();
    }

    /** The predicted heap that assembly and one run need. */
    public long peakBytes() {
        return forecast.usual().peakBytes();
    }

    /** The scenario's warnings, and more if no engine would fit in this JVM's heap, or if nothing can be compressed as asked. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(scenario.warnings());
        warnings.addAll(scenario.isStationary() ? List.of() : engines.warnings());
        return List.copyOf(warnings);
    }

    /** The whole report as one JSON object, in SI units. */
    public String toJson() {
        ObjectNode json = JsonMapper.shared().createObjectNode();
        mesh.addTo(json);
        json.put("unknowns", forecast.unknowns())
                .put("scheme", scheme())
                .put("step", scene.step())
                .put("usableHertz", usableHertz())
                .put("method", traits.method())
                .put("streams", scenario.streamObstacle().isEmpty())
                .put("boundedMemory", traits.bounded())
                .put("lookAheadSteps", lookAheadSteps())
                .put("lookAheadSeconds", lookAheadSeconds())
                .put("storedBytes", storedBytes())
                .put("peakBytes", peakBytes());
        scenario.channels().stream().map(Channel::name).forEach(json.putArray("channels")::add);
        scenario.probeNames().forEach(json.putArray("probes")::add);
        scenario.repairs().forEach(json.putArray("repairs")::add);
        warnings().forEach(json.putArray("warnings")::add);
        stationary().ifPresentOrElse(table -> table.addTo(json), () -> engines.addTo(json));
        json.put("lossless", scene.isLossless());
        if (scene.medium() instanceof Solid solid) {
            json.put("pressureSpeed", solid.pressureSpeed())
                    .put("shearSpeed", solid.speed())
                    .put("supported", Supports.missing(scene).isEmpty());
        }
        if (scene.border().isHalfSpace()) {
            RimDelays.of(scene).forEach(json.putObject("rimSeconds")::put);
        }
        return json.toPrettyString();
    }

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        row(lines, "Mesh", mesh.counts());
        row(lines, "Size", mesh.size());
        rows(lines, "Groups", mesh.groups());
        rows(lines, "Repairs", scenario.repairs());
        stationary()
                .ifPresentOrElse(
                        table -> table.rows().forEach((label, text) -> row(lines, label, text)),
                        () -> addMarching(lines));
        rows(
                lines,
                "Channels",
                scenario.channels().stream()
                        .map(channel -> channel.name() + ", from the column \"" + channel.column() + "\"")
                        .toList());
        rows(lines, "Probes", scene.probes().stream().map(Report::describe).toList());
        if (scene.border().isHalfSpace()) {
            List<String> delays = new ArrayList<>();
            RimDelays.of(scene)
                    .forEach((probe, seconds) -> delays.add(
                            "cannot affect " + probe + " for " + brief(seconds) + " s after the load starts"));
            rows(lines, "Rim", delays.isEmpty() ? List.of("affects nothing without a load and a probe") : delays);
        }
        return String.join("\n", lines);
    }

    private void addMarching(List<String> lines) {
        row(lines, "Solved on", mesh.solvedOn(forecast.unknowns()));
        rows(lines, "Medium", medium());
        row(lines, "Step", brief(scene.step()) + " s, " + scheme());
        row(
                lines,
                "Method",
                traits.method()
                        + (scenario.streamObstacle().isEmpty() ? "; it streams" : "; it does not stream")
                        + (traits.bounded()
                                ? ", in bounded memory"
                                : ", and its memory grows with the length of the run"));
        row(lines, "Usable band", "up to " + brief(usableHertz()) + " Hz");
        row(
                lines,
                "Look-ahead",
                scenario.streamObstacle()
                        .map(reason -> "the whole input, since " + reason)
                        .orElse("at most " + lookAheadSteps() + " steps (" + brief(lookAheadSeconds()) + " s) or "
                                + Model.lookAheadSteps() + " samples, whichever is longer"));
        engines.rows().forEach((label, text) -> row(lines, label, text));
    }

    private Optional<StationaryTable> stationary() {
        return Optional.ofNullable(scene.stationary())
                .map(problem -> new StationaryTable(problem, traits.method(), forecast));
    }

    private static String describe(Probe probe) {
        return probe.quantity() == Probe.Quantity.PRESSURE
                ? probe.name()
                : String.join(", ", probe.outputs()) + ": "
                        + probe.quantity().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private List<String> medium() {
        Border boundary = scene.border();
        String density = brief(scene.medium().density()) + " kg/m^3";
        String ringing = scene.isLossless() ? "; no losses, so it rings for ever" : "";
        if (!(scene.medium() instanceof Solid solid)) {
            return List.of(brief(scene.medium().speed()) + " m/s, " + density + ", "
                    + (boundary.interior() ? "interior" : "exterior") + ringing);
        }
        String domain = boundary.isHalfSpace()
                ? "halfspace: the solid lies below the patch"
                : boundary.interior()
                        ? "interior: the solid fills the mesh"
                        : "exterior: the mesh is a " + (scene.isPlanar() ? "crack or a " : "")
                                + "cavity in an endless solid";
        return List.of(
                "pressure waves " + brief(solid.pressureSpeed()) + " m/s, shear waves " + brief(solid.speed())
                        + " m/s, " + density,
                domain + ringing);
    }

    private String scheme() {
        return scene.scheme().name().toLowerCase(Locale.ROOT);
    }

    private double lookAheadSeconds() {
        return lookAheadSteps() * scene.step();
    }

    private int lookAheadSteps() {
        return Model.lookAheadSteps() + traits.extraLookAhead();
    }

    private static void rows(List<String> lines, String label, List<String> texts) {
        row(lines, label, texts.isEmpty() ? "none" : texts.get(0));
        texts.stream().skip(1).forEach(text -> row(lines, "", text));
    }

    private static void row(List<String> lines, String label, String text) {
        lines.add(String.format(Locale.ROOT, "%-13s%s", label, text));
    }

    static String bytes(long count) {
        return count < 1e9
                ? String.format(Locale.ROOT, "%.1f MB", Math.max(0.1, count / 1e6))
                : String.format(Locale.ROOT, "%.1f GB", count / 1e9);
    }
}
