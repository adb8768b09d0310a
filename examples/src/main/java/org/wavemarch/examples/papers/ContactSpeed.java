package org.wavemarch.examples.papers;

import static org.wavemarch.examples.benchmark.Printing.print;

import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.contact.Contacts;
import org.wavemarch.internal.galerkin.Equation;
import org.wavemarch.internal.galerkin.Equations;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.stream.Time;

/** A step with contact against one without, on 1,280 triangles, and the time of the contact paper's Example 28. */
public final class ContactSpeed {
    private static final int STEPS = 200;

    /** The patch in contact grows, wanders and vanishes in every period, so no step repeats the one before. */
    private static final String LOAD = "sin(pi*t) - 0.3 + 0.7*x*sin(2.3*t) + 0.7*y*z*cos(3.1*t)";

    private ContactSpeed() {}

    /** Prints the figures of the parts that are named, sphere and plate, or of both. */
    public static void main(String[] arguments) {
        List<String> parts = arguments.length == 0 ? List.of("sphere", "plate") : List.of(arguments);
        if (parts.contains("sphere")) {
            sphere(Wall.Kind.CONTACT);
            sphere(Wall.Kind.PUNCH);
        }
        if (parts.contains("plate")) {
            plate(Equation.HYPERSINGULAR, "the plane's exact map");
            plate(Equation.DIRICHLET_TO_NEUMANN, "the paper's map");
        }
    }

    private static void sphere(Wall.Kind kind) {
        Scene scene = UnitScenes.of(Shapes.sphere(1, 3, new Vec3(0, 0, 0)), 0.1, kind, LOAD);
        Equations equations = new Contacts(scene).discretisation().assemble(share -> {});
        Engine bounded = Contacts.march(equations);
        Engine linear = equations.march();
        stepSeconds(linear, bounded); // Lets the JIT finish.
        double[][] seconds = stepSeconds(linear, bounded);
        double without = Arrays.stream(seconds[0]).average().orElseThrow();
        double with = Arrays.stream(seconds[1]).average().orElseThrow();
        print(
                "%s on 1,280 triangles: a mean step takes %.2f ms, and %.2f ms without the bounds: ratio %.2f (at most 5)",
                kind == Wall.Kind.PUNCH ? "Punch" : "Contact", 1e3 * with, 1e3 * without, with / without);
    }

    /** By engine and step. The engines take turns, so that they feel the same disturbances. */
    private static double[][] stepSeconds(Engine... engines) {
        List<Engine.Run> runs = Arrays.stream(engines).map(Engine::start).toList();
        double[][] seconds = new double[engines.length][STEPS];
        for (int step = 0; step < STEPS; step++) {
            for (int engine = 0; engine < engines.length; engine++) {
                long start = System.nanoTime();
                new Frame(runs.get(engine), step + 1, Time.ZERO, new double[0], new double[0], false).compute();
                seconds[engine][step] = since(start);
            }
        }
        return seconds;
    }

    private static void plate(Equation equation, String map) {
        long start = System.nanoTime();
        ContactPlate plate = new ContactPlate(40, equation);
        double setup = since(start);
        start = System.nanoTime();
        List<Frame> steps = plate.byStep();
        double byStep = since(start);
        start = System.nanoTime();
        List<Frame> whole = plate.whole();
        double overAll = since(start);
        print(
                "Example 28 with %s, %d triangles, %d threads: %.1f s of set-up, then %.2f s by steps (published: 455.3 s)"
                        + " or %.2f s over the whole record (published: 1,301.6 s); they differ by %.1e",
                map, plate.triangles(), Parallel.threads(), setup, byStep, overAll, plate.difference(steps, whole));
    }

    private static double since(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
