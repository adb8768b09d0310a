package org.wavemarch.internal.adaptive;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavemarch.internal.hatbasis.Recorded;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Storage;
import org.wavemarch.internal.scene.Timing;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Scheme;

/**
 * The adaptive loop of Gimperlein, Özdemir, Stark and Stephan. It ends at the tolerance or at the budget.
 *
 * @param shortensStep whether the step is halved until sound crosses no triangle within one
 */
public record Adaptation(double tolerance, int mostTriangles, boolean shortensStep) {
    /** A pass that leaves more than this share of the best indicator so far has brought nothing. */
    private static final double PROGRESS = 0.99;

    private static final int MOST_IDLE_PASSES = 4;

    /** A mesh this near the budget is not worth another solve. */
    private static final double FULL = 0.97;

    /** The last pass. The recorder gives the input at a scene's step, and the watcher sees every pass. */
    public Pass run(Scene given, Function<Scene, Recorded> recorder, Consumer<Pass> watcher) {
        Scene scene = stepped(bare(given, given.boundary(), given.wallOf(), given.step()));
        Recorded record = recorder.apply(scene);
        double best = Double.POSITIVE_INFINITY;
        int idle = 0;
        while (true) {
            Pass pass = solve(scene, record);
            watcher.accept(pass);
            double total = pass.indicator().total();
            if (total <= tolerance || pass.mesh().triangleCount() >= FULL * mostTriangles) {
                return pass;
            }
            idle = total > PROGRESS * best ? idle + 1 : 0;
            best = idle == 0 ? total : best;
            if (idle == MOST_IDLE_PASSES) {
                throw stuck(pass);
            }
            scene = stepped(pass.refined(mostTriangles));
            if (scene.boundary().mesh().triangleCount() == pass.mesh().triangleCount()) {
                return pass;
            }
            record = scene.step() == pass.scene().step() ? record : recorder.apply(scene);
        }
    }

    private static Pass solve(Scene scene, Recorded record) {
        if (record.steps() == 0) {
            throw new InvalidInputException(
                    "The input is shorter than one step. Give a longer one, or a shorter time.step.");
        }
        Pass pass = Pass.of(scene, record);
        if (pass.indicator().scale() == 0) {
            throw new InvalidInputException("No sound reaches the surface during the run, so there is no error to"
                    + " refine for. Give a signal, or a later time.end.");
        }
        return pass;
    }

    private static IllegalStateException stuck(Pass pass) {
        return new IllegalStateException(String.format(
                Locale.ROOT,
                "Refinement has stopped lowering the indicator, which is %.3g on %d triangles; the time step makes up"
                        + " %.0f%% of its square. Take a shorter time.step, smooth any jump in the data, or ask for less.",
                pass.indicator().total(),
                pass.mesh().triangleCount(),
                100 * pass.indicator().timeShare()));
    }

    private Scene stepped(Scene scene) {
        Mesh mesh = scene.boundary().mesh();
        double smallest = IntStream.range(0, mesh.triangleCount())
                .mapToDouble(triangle -> mesh.triangle(triangle).longestEdge())
                .min()
                .orElseThrow();
        double step = scene.step();
        while (shortensStep && step * scene.medium().speed() > smallest) {
            step /= 2;
        }
        return bare(scene, scene.boundary(), scene.wallOf(), step);
    }

    /** A scene's data on some mesh and at some step, without its probes or its own method. */
    static Scene bare(Scene scene, Boundary boundary, int[] wallOf, double step) {
        return new Scene(
                boundary,
                scene.medium(),
                Scheme.GALERKIN,
                step,
                scene.end(),
                scene.channels(),
                scene.walls(),
                wallOf,
                scene.waves(),
                List.of(),
                Storage.DEFAULT,
                Timing.DEFAULT);
    }
}
