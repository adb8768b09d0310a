package org.wavemarch.internal.solid2d;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.InvalidInputException;

/** The march. A frame's precise values are its load, and once it is solved its density. */
final class CrackEngine implements Engine {
    private record Matrices(Convolution onCurve, Convolution toProbes, long mostSteps) {}

    final Problem problem;

    private final long heap;
    private final Facts facts;

    /** Cholesky's factor of the matrix of lag 0. */
    private final DMatrixRMaj factor;

    /** Those that the scene's end needs. A run that goes further gets them all, with the same numbers in them. */
    private Matrices matrices;

    /** The heap is the bytes that it may use. */
    CrackEngine(Problem problem, double usableHertz, long heap, DoubleConsumer progress) {
        this.problem = problem;
        this.heap = heap;
        Sizing sizing = Sizing.of(problem);
        matrices = assemble(sizing, progress);
        factor = matrices.onCurve.present();
        // This decomposition works in place, and leaves the factor in the lower triangle.
        if (!DecompositionFactory_DDRM.chol(0, true).decompose(factor)) {
            throw new InvalidInputException("mesh: the step's equations are singular to rounding. Use a milder grading"
                    + " or a lower space.degree, and look for parts of the curve that nearly touch.");
        }
        Scene scene = problem.scene;
        facts = new Facts(
                "march",
                "scalar",
                scene.step(),
                usableHertz,
                scene.channels(),
                scene.outputs(),
                problem.unknowns(),
                sizing.cost().storedBytes(),
                Fingerprint.of(scene),
                1);
    }

    private Matrices assemble(Sizing sizing, DoubleConsumer progress) {
        sizing.requireRoom(heap);
        return new Matrices(
                Convolution.onCurve(problem, sizing.onCurve(), progress),
                Convolution.toPoints(problem, sizing.toProbes(), problem.probes()),
                sizing.mostSteps(heap));
    }

    private synchronized Matrices serving(int steps) {
        if (!matrices.onCurve.lags.covers(steps) || !matrices.toProbes.lags.covers(steps)) {
            Sizing endless = new Sizing(problem, Double.POSITIVE_INFINITY);
            endless.requireRoom(heap - facts.storedBytes());
            matrices = assemble(endless, share -> {});
        }
        if (steps > matrices.mostSteps) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The run stops after %d steps (%.4g s): 2D elastic waves keep their whole history, and the %.2f GB"
                            + " that Java may use hold no more. Use fewer elements, a lower space.degree or a longer"
                            + " time.step, or raise -Xmx in JAVA_OPTS.",
                    steps - 1,
                    (steps - 1) * facts.step(),
                    (double) heap / 1e9));
        }
        return matrices;
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public Run start() {
        return new CrackRun();
    }

    /** The density that meets what is left of a load. */
    private double[] density(double[] load, double[] past) {
        double[] unknowns = new double[problem.unknowns()];
        for (int i = 0; i < load.length; i++) {
            if (problem.functionOf(i / 2) != Problem.TIP) {
                unknowns[2 * problem.functionOf(i / 2) + i % 2] += load[i] - past[i];
            }
        }
        TriangularSolver_DDRM.solveL(factor.data, unknowns, unknowns.length);
        TriangularSolver_DDRM.solveTranL(factor.data, unknowns, unknowns.length);
        double[] density = new double[load.length];
        Arrays.setAll(
                density,
                i -> problem.functionOf(i / 2) == Problem.TIP ? 0 : unknowns[2 * problem.functionOf(i / 2) + i % 2]);
        return density;
    }

    /** The probes may be some steps behind the solve, so they have their own list of the same densities. */
    private final class CrackRun implements Run {
        private final Loads loads = new Loads(problem);
        private final History solved = new History(problem.width());
        private History heard = new History(problem.width());
        private double[] past = {};

        @Override
        public void load(Frame frame) {
            frame.precise = loads.next(frame);
        }

        @Override
        public void history(Frame frame) {
            past = serving(solved.count() + 1).onCurve.apply(solved, 1);
        }

        @Override
        public void solve(Frame frame) {
            frame.precise = density(frame.precise, past);
            solved.add(frame.precise);
        }

        @Override
        public double[] probe(Frame frame) {
            heard.add(frame.precise);
            return facts.outputs().isEmpty()
                    ? new double[0]
                    : serving(heard.count()).toProbes.apply(heard, 0);
        }

        @Override
        public void exchange(State state) {
            loads.exchange(state);
            solved.exchange(state);
            if (state.isRestoring()) {
                heard = solved.copy();
            }
        }
    }
}
