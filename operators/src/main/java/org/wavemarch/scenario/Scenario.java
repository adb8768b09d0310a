package org.wavemarch.scenario;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.wavemarch.field.Fields;
import org.wavemarch.monitor.Monitor;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sweep;

/**
 * A problem with its mesh read and every check passed that needs no assembly. Immutable. Wavemarch makes the instances;
 * later releases may add methods.
 *
 * <pre>{@code
 * Model model = Scenario.load(path).assemble();
 * Flux<Reading> readings = samples.transform(model.readings());
 * }</pre>
 *
 * <p>A fault in the scenario or its mesh is an {@link InvalidInputException} that names the key and the cure.
 */
public interface Scenario {
    /** Reads a scenario file. Paths in it are relative to its folder. */
    static Scenario load(Path file) {
        return ResolvedScenario.load(file);
    }

    /** Reads a scenario's JSON to the end of a stream, which stays open. Paths in it are relative to the directory. */
    static Scenario load(InputStream json, Path baseDirectory) {
        return ResolvedScenario.load(json, baseDirectory);
    }

    /** Starts a scenario in code. */
    static ScenarioBuilder builder() {
        return new ScenarioBuilder();
    }

    /** Computes the matrices, on all cores. It blocks, and refuses beforehand a model that would not fit in the heap. */
    default Model assemble() {
        return assemble(fraction -> {});
    }

    /** The same as {@link #assemble()}, telling the fraction done to a receiver that any thread may call. */
    Model assemble(DoubleConsumer progress);

    /**
     * The same problem, to be solved for all its steps at once. Nothing is assembled yet.
     *
     * @throws InvalidInputException if its method has no sweep
     */
    Sweep sweep();

    /** Size, usable band and memory, found without assembling. */
    Report check();

    /** The scenario's levels and alarms. */
    Monitor monitor();

    /** Prepares pictures of the surface and of the scenario's slices and grids. It blocks, as assembly does. */
    Fields fields(DoubleConsumer progress);

    /** The input signals, in the order of a sample's values: those that are declared, then the others in order of use. */
    List<Channel> channels();

    /** The unit of each channel after its scale, as its use in the scenario implies, or "SI" if it has several uses. */
    List<String> channelUnits();

    /** The names of a reading's values. A probe in a solid has {@code name.x}, {@code name.y} and, in 3D, {@code name.z}. */
    List<String> probeNames();

    /** The unit of each of the {@link #probeNames()}. */
    List<String> probeUnits();

    /** The time step in seconds, whether given or chosen from the mesh. */
    double step();

    /** The length of a run in seconds, if it is given. */
    OptionalDouble end();

    /** What was changed in the mesh, a sentence for each kind. */
    List<String> repairs();

    /** What is allowed but seldom meant, such as a size that suggests the wrong unit. */
    List<String> warnings();
}
