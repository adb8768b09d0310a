package org.wavemarch.internal.details;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavemarch.field.Field;
import org.wavemarch.field.Fields;
import org.wavemarch.internal.meshfile.MeshFiles;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.scenario.Compression;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Scenario;

/** What every scenario also offers: the means to choose an engine, to guard its files and to draw it. */
public interface ScenarioDetails extends Scenario {
    static ScenarioDetails of(Scenario scenario) {
        return (ScenarioDetails) scenario;
    }

    static ScenarioDetails load(Path file) {
        return of(Scenario.load(file));
    }

    /** A mesh file is taken as a rigid body in air, with the default step. */
    static ScenarioDetails loadScenarioOrMesh(Path file) {
        return MeshFiles.isMeshFile(file)
                ? of(Scenario.builder().mesh(Geometry.file(file)).build())
                : load(file);
    }

    /** What assembly starts from. */
    Scene scene();

    /** Why a run of so many seconds, which may be infinite, is better swept than marched, if both engines can take it. */
    Optional<String> sweepAdvantage(double seconds);

    /** The same problem, with its far pairs stored in another way. A method that has no such way refuses it. */
    ScenarioDetails withCompression(Compression method);

    /** Why {@link #assemble()} would refuse what {@link #sweep()} takes, if that is plain before assembly. */
    Optional<String> marchObstacle();

    /** Why {@link #sweep()} refuses the scenario. */
    Optional<String> sweepObstacle();

    /** Why the model of {@link #assemble()} gives no row before it has read the whole input. */
    Optional<String> streamObstacle();

    /** Why the model cannot become {@link org.wavemarch.stream.Responses}, if that is plain before assembly. */
    Optional<String> compileObstacle();

    /** Why there are no {@link #fields} and no {@link #overview}. */
    Optional<String> fieldObstacle();

    /** The surface, or the curve, that is solved on. It is the first part of any {@link Fields}. */
    Field surface();

    /** Prepares pictures for a live view: the surface, and the scenario's slices or else one through the body. */
    Fields overview(DoubleConsumer progress);

    /** Where each probe is, in metres, in the scenario's order. A 2D scene lies in z = 0. */
    Map<String, List<Double>> probePoints();

    /** Whether each sample is an event, which is solved by itself and has one reading at its own time. */
    boolean isStationary();

    /** The ends of uneven steps in seconds, at which the rows fall. None if the steps are equal. */
    List<Double> stepTimes();

    /** The files that were read. */
    List<Path> files();
}
