package org.wavemarch.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.wavemarch.field.Field;
import org.wavemarch.field.Fields;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.internal.mesh.Prepared;
import org.wavemarch.internal.meshfile.MeshFiles;
import org.wavemarch.internal.response.Measurement;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Storage;
import org.wavemarch.monitor.Monitor;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sweep;

/** A scenario whose mesh is read and whose names are resolved. */
final class ResolvedScenario implements ScenarioDetails {
    final Scene scene;
    final Geometry geometry;
    final Prepared prepared;
    private final List<Path> documents;
    private final Monitor monitor;
    private final Pictures pictures;

    ResolvedScenario(Scene scene, Geometry geometry, Prepared prepared, Observation observation) {
        this.scene = scene;
        this.geometry = geometry;
        this.prepared = prepared;
        documents = List.of();
        monitor = observation.monitor(scene, probeNames());
        pictures = observation.pictures(scene);
    }

    private ResolvedScenario(ResolvedScenario read, Scene scene, List<Path> documents) {
        this.scene = scene;
        geometry = read.geometry;
        prepared = read.prepared;
        this.documents = documents;
        monitor = read.monitor;
        pictures = read.pictures;
    }

    static ResolvedScenario load(Path file) {
        if (!Files.exists(file)) {
            throw new InvalidInputException("The scenario " + file + " does not exist. Check the path: it leads to "
                    + file.toAbsolutePath() + ".");
        }
        if (MeshFiles.isMeshFile(file)) {
            throw new InvalidInputException(
                    file + " is a mesh, not a scenario. Write a JSON file that names it, as in {\"mesh\": \""
                            + file.getFileName() + "\", ...}.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no folder of its own.
            Path folder = Files.isRegularFile(file) ? file.resolveSibling("") : Path.of("");
            ResolvedScenario read =
                    new JsonDocument(file.toString(), in).read(json -> ScenarioReader.read(json, folder));
            return new ResolvedScenario(read, read.scene, List.of(file));
        } catch (IOException failure) {
            throw new InvalidInputException(
                    "Cannot read the scenario " + file + ". Name a JSON file that you may read.", failure);
        }
    }

    static ResolvedScenario load(InputStream json, Path baseDirectory) {
        Objects.requireNonNull(baseDirectory, "baseDirectory");
        try {
            return new JsonDocument("The scenario", json).read(root -> ScenarioReader.read(root, baseDirectory));
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot read the scenario: " + failure.getMessage() + ".", failure);
        }
    }

    @Override
    public ScenarioDetails withCompression(Compression method) {
        Storage storage = new Storage(
                Storage.Method.valueOf(method.name()), scene.storage().accuracy());
        Scene stored = scene.with(storage);
        Physics.of(stored).requireSolvable();
        return new ResolvedScenario(this, stored, documents);
    }

    @Override
    public Model assemble(DoubleConsumer progress) {
        return Physics.of(scene).assemble(Objects.requireNonNull(progress, "progress"));
    }

    @Override
    public Sweep sweep() {
        sweepObstacle().ifPresent(reason -> {
            throw new InvalidInputException(
                    "The sweep cannot take this scenario, since " + reason + ". Use the march.");
        });
        return Physics.of(scene).sweep();
    }

    @Override
    public Optional<String> sweepObstacle() {
        return Physics.of(scene).sweepObstacle();
    }

    @Override
    public Optional<String> streamObstacle() {
        return Physics.of(scene).streamObstacle();
    }

    @Override
    public Optional<String> fieldObstacle() {
        return Physics.of(scene).fieldObstacle();
    }

    @Override
    public Optional<String> marchObstacle() {
        return Physics.of(scene).marchObstacle();
    }

    @Override
    public Optional<String> sweepAdvantage(double seconds) {
        return Physics.of(scene).forecast().sweepAdvantage(seconds / scene.step());
    }

    @Override
    public Scene scene() {
        return scene;
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }

    @Override
    public Field surface() {
        return pictures.surface();
    }

    @Override
    public Fields fields(DoubleConsumer progress) {
        return pictures.all(progress);
    }

    @Override
    public Fields overview(DoubleConsumer progress) {
        return pictures.overview(progress);
    }

    @Override
    public Map<String, List<Double>> probePoints() {
        Map<String, List<Double>> points = new LinkedHashMap<>();
        for (Probe probe : scene.probes()) {
            if (probe.quantity() == Probe.Quantity.FAR_FIELD) {
                continue;
            }
            points.put(
                    probe.name(),
                    List.of(probe.point().x(), probe.point().y(), probe.point().z()));
        }
        return points;
    }

    @Override
    public Report check() {
        return new Report(this, Physics.of(scene).forecast());
    }

    @Override
    public List<Channel> channels() {
        return scene.channels();
    }

    @Override
    public List<String> channelUnits() {
        return Units.ofChannels(scene);
    }

    @Override
    public List<String> probeNames() {
        return scene.outputs();
    }

    @Override
    public List<String> probeUnits() {
        return Units.ofProbes(scene);
    }

    @Override
    public boolean isStationary() {
        return scene.stationary() != null;
    }

    @Override
    public double step() {
        return scene.step();
    }

    @Override
    public List<Double> stepTimes() {
        return scene.timing().times();
    }

    @Override
    public OptionalDouble end() {
        return scene.end() == null ? OptionalDouble.empty() : OptionalDouble.of(scene.end());
    }

    @Override
    public List<Path> files() {
        return Stream.concat(documents.stream(), Stream.ofNullable(geometry.file))
                .toList();
    }

    @Override
    public List<String> repairs() {
        // What the medium makes of a file may surprise, and so is a warning. With a built-in shape it is plain.
        List<String> notes = geometry.file == null ? scene.border().notes() : List.of();
        return Stream.concat(prepared.repairs().stream(), notes.stream()).toList();
    }

    @Override
    public List<String> warnings() {
        return Warnings.of(scene, geometry);
    }

    @Override
    public Optional<String> compileObstacle() {
        boolean formulas = Stream.concat(
                        scene.walls().stream().flatMap(wall -> wall.drives().stream()),
                        scene.waves().stream().flatMap(wave -> wave.signal().stream()))
                .anyMatch(drive -> drive instanceof Drive.OfFormula given
                        && !given.formula().isZero());
        Optional<String> plain = Physics.of(scene)
                .compileObstacle()
                .or(() -> Measurement.obstacle(
                        scene.scheme(),
                        formulas,
                        scene.channels().size(),
                        scene.probes().size()));
        if (plain.isPresent()) {
            return plain;
        }
        if (scene.isLossless()) {
            return Optional.of(
                    (Physics.isSolid(scene) ? "a body" : "a closed space") + " without losses rings for ever");
        }
        boolean drifts = scene.probes().stream()
                .map(Probe::quantity)
                .anyMatch(quantity -> quantity == Probe.Quantity.DISPLACEMENT || quantity == Probe.Quantity.VELOCITY);
        return drifts && !Supports.missing(scene).isEmpty()
                ? Optional.of("a body that is not supported never comes to rest")
                : Optional.empty();
    }
}
