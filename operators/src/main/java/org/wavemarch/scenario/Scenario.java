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

/**
 * A problem with its mesh read and every check passed that needs no assembly. Immutable.
 *
 * <pre>{@code
 * Model model = Scenario.load(path).assemble();
 * Flux<Reading> readings = samples.transform(model.readings());
 * }</pre>
 *
 * <p>A fault in the scenario or its mesh is an {@link InvalidInputException} that names the key and the cure.
 */
public final class Scenario {
    final Scene scene;
    final Geometry geometry;
    final Prepared prepared;
    private final List<Path> documents;
    private final Monitor monitor;
    private final Pictures pictures;

    Scenario(Scene scene, Geometry geometry, Prepared prepared, Observation observation) {
        this.scene = scene;
        this.geometry = geometry;
        this.prepared = prepared;
        documents = List.of();
        monitor = observation.monitor(scene, probeNames());
        pictures = observation.pictures(scene);
    }

    private Scenario(Scenario read, Scene scene, List<Path> documents) {
        this.scene = scene;
        geometry = read.geometry;
        prepared = read.prepared;
        this.documents = documents;
        monitor = read.monitor;
        pictures = read.pictures;
    }

    /** Reads a scenario file. Paths in it are relative to its folder. */
    public static Scenario load(Path file) {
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
            Scenario read = new JsonDocument(file.toString(), in).read(json -> ScenarioReader.read(json, folder));
            return new Scenario(read, read.scene, List.of(file));
        } catch (IOException failure) {
            throw new InvalidInputException(
                    "Cannot read the scenario " + file + ". Name a JSON file that you may read.", failure);
        }
    }

    /** Reads a scenario's JSON to the end of a stream, which stays open. Paths in it are relative to the directory. */
    public static Scenario load(InputStream json, Path baseDirectory) {
        Objects.requireNonNull(baseDirectory, "baseDirectory");
        try {
            return new JsonDocument("The scenario", json).read(root -> ScenarioReader.read(root, baseDirectory));
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot read the scenario: " + failure.getMessage() + ".", failure);
        }
    }

    /** Starts a scenario in code. */
    public static ScenarioBuilder builder() {
        return new ScenarioBuilder();
    }

    /** The same problem, with its far pairs stored in another way. A method that has no such way refuses it. */
    public Scenario withCompression(Compression method) {
        Storage storage = new Storage(
                Storage.Method.valueOf(method.name()), scene.storage().accuracy());
        Scene stored = scene.with(storage);
        Physics.of(stored).requireSolvable();
        return new Scenario(this, stored, documents);
    }

    /** Computes the matrices, on all cores. It blocks, and refuses beforehand a model that would not fit in the heap. */
    public Model assemble() {
        return assemble(fraction -> {});
    }

    /** The same as {@link #assemble()}, telling the fraction done to a receiver that any thread may call. */
    public Model assemble(DoubleConsumer progress) {
        return Physics.of(scene).assemble(Objects.requireNonNull(progress, "progress"));
    }

    /** The same problem, to be solved for all its steps at once. Nothing is assembled yet. */
    public Sweep sweep() {
        sweepObstacle().ifPresent(reason -> {
            throw new InvalidInputException(
                    "The sweep cannot take this scenario, since " + reason + ". Use the march.");
        });
        return Physics.of(scene).sweep();
    }

    /** Why {@link #sweep()} refuses the scenario. */
    public Optional<String> sweepObstacle() {
        return Physics.of(scene).sweepObstacle();
    }

    /** Why the model of {@link #assemble()} gives no row before it has read the whole input. */
    public Optional<String> streamObstacle() {
        return Physics.of(scene).streamObstacle();
    }

    /** Why there are no {@link #fields} and no {@link #overview}. */
    public Optional<String> fieldObstacle() {
        return Physics.of(scene).fieldObstacle();
    }

    /** Why {@link #assemble()} would refuse what {@link #sweep()} takes, if that is plain before assembly. */
    public Optional<String> marchObstacle() {
        return Physics.of(scene).marchObstacle();
    }

    /** The scenario's levels and alarms. */
    public Monitor monitor() {
        return monitor;
    }

    /** The surface, or the curve, that is solved on. It is the first part of any {@link Fields}. */
    public Field surface() {
        return pictures.surface();
    }

    /** Prepares pictures of the surface and of the scenario's slices and grids; in 2D, the {@link #overview}. It blocks, as assembly does. */
    public Fields fields(DoubleConsumer progress) {
        return pictures.all(progress);
    }

    /** Prepares pictures for a live view: the surface, and the scenario's slices or else one through the body. */
    public Fields overview(DoubleConsumer progress) {
        return pictures.overview(progress);
    }

    /** Where each probe is, in metres, in the scenario's order. A 2D scene lies in z = 0. */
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

    /** Size, usable band and memory, found without assembling. */
    public Report check() {
        return new Report(this, Physics.of(scene).forecast());
    }

    /** The input signals, in the order of a sample's values: those that are declared, then the others in order of use. */
    public List<Channel> channels() {
        return scene.channels();
    }

    /** The unit of each channel after its scale, as its use in the scenario implies, or "SI" if it has several uses. */
    public List<String> channelUnits() {
        return Units.ofChannels(scene);
    }

    /** The names of a reading's values. A probe in a solid has {@code name.x}, {@code name.y} and, in 3D, {@code name.z}. */
    public List<String> probeNames() {
        return scene.outputs();
    }

    /** The unit of each of the {@link #probeNames()}. */
    public List<String> probeUnits() {
        return Units.ofProbes(scene);
    }

    /** Whether each sample is an event, which is solved by itself and has one reading at its own time. */
    public boolean isStationary() {
        return scene.stationary() != null;
    }

    /** 3, or 2 if the mesh is a curve. */
    public int dimensions() {
        return scene.dimensions();
    }

    /** The time step in seconds, whether given or chosen from the mesh. */
    public double step() {
        return scene.step();
    }

    /** The ends of uneven steps in seconds, at which the rows fall. None if the steps are equal. */
    public List<Double> stepTimes() {
        return scene.timing().times();
    }

    /** The length of a run in seconds, if it is given. */
    public OptionalDouble end() {
        return scene.end() == null ? OptionalDouble.empty() : OptionalDouble.of(scene.end());
    }

    /** The files that were read. */
    public List<Path> files() {
        return Stream.concat(documents.stream(), Stream.ofNullable(geometry.file))
                .toList();
    }

    /** What was changed in the mesh, a sentence for each kind. */
    public List<String> repairs() {
        // What the medium makes of a file may surprise, and so is a warning. With a built-in shape it is plain.
        List<String> notes = geometry.file == null ? scene.border().notes() : List.of();
        return Stream.concat(prepared.repairs().stream(), notes.stream()).toList();
    }

    /** What is allowed but seldom meant, such as a size that suggests the wrong unit. */
    public List<String> warnings() {
        return Warnings.of(scene, geometry);
    }

    /** Why the model cannot become {@link org.wavemarch.stream.Responses}, if that is plain before assembly. */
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
