package org.wavemarch.examples.papers;

import static org.wavemarch.examples.benchmark.Printing.median;
import static org.wavemarch.examples.benchmark.Printing.print;

import java.util.Locale;
import java.util.Random;
import org.wavemarch.internal.pipeline.DirectRun;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Curves;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Scheme;

/**
 * Whether a step of sound in 2D costs the same late in a run as early, on a circle of 256 elements under noise. At the
 * end a second run goes to step 1,000, and the two take turns, so that the JIT and the machine treat both alike.
 */
public final class PlanarSpeed {
    private static final int EARLY = 1000;
    private static final int TIMED = 500;

    private PlanarSpeed() {}

    /** The arguments set the late step, 1,000,000 by default, and the scheme, bdf2 by default, whose step is the cheapest. */
    public static void main(String[] arguments) {
        int steps = arguments.length == 0 ? 1_000_000 : Integer.parseInt(arguments[0]);
        Model model = Scenario.builder()
                .mesh(Curves.circle(Point.ORIGIN, 1).withElements(256))
                .medium(Medium.acoustic(1, 1))
                .step(0.2)
                .scheme(arguments.length < 2 ? Scheme.BDF2 : Scheme.valueOf(arguments[1].toUpperCase(Locale.ROOT)))
                .boundary(Region.all(), Condition.acceleration(Value.channel("a", "1 + x + x*y")))
                .probe("p", Point.of(2, 0.5))
                .build()
                .assemble();
        Run old = new Run(model);
        old.advanceTo(EARLY);
        double earlyHeap = liveMegabytes();
        old.advanceTo(steps);
        double lateHeap = liveMegabytes();
        Run young = new Run(model);
        young.advanceTo(EARLY);
        double[] early = new double[TIMED];
        double[] late = new double[TIMED];
        for (int i = 0; i < TIMED; i++) {
            early[i] = young.timedStep();
            late[i] = old.timedStep();
        }
        print("Step %,d: %.3f ms, with %.2f MB of live heap", EARLY, median(early), earlyHeap);
        print("Step %,d: %.3f ms, with %.2f MB of live heap", steps, median(late), lateHeap);
        System.out.println(
                Figure.atMost("2D: a late step's cost over an early one's", median(late) / median(early), 1.2));
        System.out.println(Figure.atMost("2D: the live heap, late over early", lateHeap / earlyHeap, 1.05));
    }

    private static double liveMegabytes() {
        System.gc();
        return (double) (Runtime.getRuntime().totalMemory()
                        - Runtime.getRuntime().freeMemory())
                / 1e6;
    }

    private static final class Run {
        private final Random noise = new Random(1);
        private final double step;
        private final DirectRun run;
        private long samples;
        private long readings;

        Run(Model model) {
            step = model.step();
            run = new DirectRun(model, Diagnostics.of(Diagnostics.standard().registry(), warning -> {}), null);
        }

        void advanceTo(long count) {
            while (readings < count) {
                if (run.poll() == null) {
                    run.accept(Sample.of((double) samples++ * step, noise.nextGaussian()));
                } else {
                    readings++;
                }
            }
        }

        /** In milliseconds. */
        double timedStep() {
            long start = System.nanoTime();
            advanceTo(readings + 1);
            return (double) (System.nanoTime() - start) / 1e6;
        }
    }
}
