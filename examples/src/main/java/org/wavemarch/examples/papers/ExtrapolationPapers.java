package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.wavemarch.internal.hatbasis.Extrapolation;
import org.wavemarch.internal.hatbasis.HatProblem;
import org.wavemarch.internal.hatbasis.HatSystem;
import org.wavemarch.internal.hatbasis.HatSystem.Closure;
import org.wavemarch.internal.hatbasis.Recorded;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Refinement;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.solve.DoubleGmres;

/** Gimperlein and Stark, "On a preconditioner for time domain boundary element methods": Examples 1 and 2. */
public final class ExtrapolationPapers {
    private static final Vec3 ORIGIN = new Vec3(0, 0, 0);
    private static final int MOST_ITERATIONS = 200;

    private ExtrapolationPapers() {}

    /** Takes how often the icosahedron is refined: 2 by default, for 320 triangles. The paper goes to 4. */
    public static void main(String[] arguments) {
        sphere().forEach(System.out::println);
        icosahedron(arguments.length == 0 ? 2 : Integer.parseInt(arguments[0])).forEach(System.out::println);
    }

    /** The paper's system, which has the steps from 1 to the end and takes zero for the next. */
    private record Solved(
            HatSystem system, double[][] loads, Extrapolation march, double[][] marched, DoubleGmres krylov) {
        static Solved of(Mesh mesh, String pressure, double step, double end, double tolerance) {
            Scene scene = HatScenes.of(mesh, pressure, step, end);
            HatProblem problem = new HatProblem(scene, false, share -> {});
            Recorded record = HatScenes.record(scene);
            double[][] loads = Arrays.copyOfRange(problem.loads(record), 1 - Recorded.FIRST, record.steps());
            Extrapolation march = new Extrapolation(problem.system);
            double[][] marched = march.solve(loads);
            DoubleGmres krylov = new DoubleGmres(x -> march.preconditioned(x, Closure.ZERO), marched);
            // The unknowns are the density times the step, and the paper's kernel halves the density.
            iterate(krylov, 2 * step * tolerance);
            return new Solved(problem.system, loads, march, marched, krylov);
        }

        double energy(double[][] unknowns) {
            return DoubleGmres.dot(unknowns, system.times(unknowns, Closure.ZERO)) / 2
                    - DoubleGmres.dot(loads, unknowns);
        }

        double energyGap() {
            return Math.abs(energy(marched) / energy(krylov.solution()) - 1);
        }
    }

    private static int iterate(DoubleGmres krylov, double tolerance) {
        while (krylov.residual() > tolerance && krylov.iterations() < MOST_ITERATIONS) {
            krylov.iterate();
        }
        return krylov.iterations();
    }

    public static List<Figure> sphere() {
        double step = 0.04;
        Solved solved = Solved.of(Shapes.sphere(1, 2, ORIGIN), "sin(2*t)^5", step, 2.5, 1e-9);
        return List.of(
                Figure.atMost("Ex. 1, 320 triangles: energy of the march against Galerkin's", solved.energyGap(), 0.01),
                Figure.atMost(
                        "Ex. 1: Galerkin's error up to t = 1.92",
                        error(solved.krylov().solution(), step),
                        0.01),
                Figure.atMost("Ex. 1: the march's error up to t = 1.92", error(solved.marched(), step), 0.015),
                Figure.atMost("A density linear in time: the march's error", linearError(solved), 1e-9));
    }

    /** Until the wave has crossed the sphere, the density is twice the data's rate. */
    private static double error(double[][] unknowns, double step) {
        double misfit = 0;
        double size = 0;
        for (int n = 1; n <= Math.round(1.92 / step); n++) {
            double exact = 20 * Math.cos(2 * n * step) * Math.pow(Math.sin(2 * n * step), 4);
            for (double unknown : unknowns[n - 1]) {
                misfit += Math.pow(unknown / step - exact, 2);
                size += exact * exact;
            }
        }
        return Math.sqrt(misfit / size);
    }

    /** Extrapolation is exact for it, so the march undoes V in every step but the last. */
    private static double linearError(Solved solved) {
        double[] shape = new SplittableRandom(1).doubles(solved.system().size()).toArray();
        double[][] ramp = new double[20][];
        Arrays.setAll(
                ramp, n -> Arrays.stream(shape).map(value -> (n + 1) * value).toArray());
        double[][] found = solved.march().solve(solved.system().times(ramp, Closure.ZERO));
        double worst = 0;
        for (int n = 0; n < ramp.length - 1; n++) {
            for (int i = 0; i < shape.length; i++) {
                worst = Math.max(worst, Math.abs(found[n][i] - ramp[n][i]) / (n + 1));
            }
        }
        return worst;
    }

    public static List<Figure> icosahedron(int finest) {
        List<Figure> figures = new ArrayList<>();
        Mesh mesh = Shapes.sphere(1, 0, ORIGIN);
        double most = 25;
        for (int level = 0; level <= finest; level++) {
            double step = Math.scalb(0.16, -level);
            Solved solved = Solved.of(mesh, "exp(-25/t^2)*cos(sqrt(83.5)*t - 1.5*x - 3*y - 8.5*z)", step, 5, 1e-7);
            String name = "Ex. 2, " + mesh.triangleCount() + " triangles: ";
            int iterations = solved.krylov().iterations();
            figures.add(Figure.atMost(name + "preconditioned iterations, never rising", iterations, most));
            most = Math.min(most, iterations);
            if (level < 2) {
                DoubleGmres plain = new DoubleGmres(x -> solved.system().times(x, Closure.ZERO), solved.loads());
                figures.add(Figure.near(
                        name + "plain iterations", iterate(plain, 1e-7 / (step * step)), level == 0 ? 24 : 40, 0.25));
            } else {
                figures.add(Figure.atMost(name + "energy of the march against Galerkin's", solved.energyGap(), 0.05));
            }
            mesh = Refinement.of(mesh, triangle -> true);
        }
        return figures;
    }
}
