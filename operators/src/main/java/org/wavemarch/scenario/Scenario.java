package org.wavemarch.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.wavemarch.internal.acoustic.Acoustics;
import org.wavemarch.internal.mesh.PreparedMesh;
import org.wavemarch.internal.meshfile.MeshFiles;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;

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
    final PreparedMesh prepared;
    private final List<Path> documents;

    Scenario(Scene scene, Geometry geometry, PreparedMesh prepared, List<Path> documents) {
        this.scene = scene;
        this.geometry = geometry;
        this.prepared = prepared;
        this.documents = documents;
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
            return new Scenario(read.scene, read.geometry, read.prepared, List.of(file));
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

    /** Computes the matrices, on all cores. It blocks, and refuses beforehand a model that would not fit in the heap. */
    public Model assemble() {
        return assemble(fraction -> {});
    }

    /** The same as {@link #assemble()}, telling the fraction done to a receiver that any thread may call. */
    public Model assemble(DoubleConsumer progress) {
        return Acoustics.assemble(scene, Objects.requireNonNull(progress, "progress"));
    }

    /** Size, usable band and memory, found without assembling. */
    public Report check() {
        return new Report(this, Acoustics.forecast(scene));
    }

    /** The input signals, in the order of a sample's values: those that are declared, then the others in order of use. */
    public List<Channel> channels() {
        return scene.channels();
    }

    /** The names of a reading's values. */
    public List<String> probeNames() {
        return scene.probes().stream().map(Probe::name).toList();
    }

    /** The time step in seconds, whether given or chosen from the mesh. */
    public double step() {
        return scene.step();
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
        List<String> notes = geometry.file == null ? scene.boundary().notes() : List.of();
        return Stream.concat(prepared.repairs().stream(), notes.stream()).toList();
    }

    /** What is allowed but seldom meant, such as a size that suggests the wrong unit. */
    public List<String> warnings() {
        return Warnings.of(scene, geometry);
    }
}
