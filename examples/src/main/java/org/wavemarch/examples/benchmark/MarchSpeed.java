package org.wavemarch.examples.benchmark;

import static org.wavemarch.examples.benchmark.Printing.median;
import static org.wavemarch.examples.benchmark.Printing.print;

import java.util.Arrays;
import java.util.Random;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** A step of the march on 5,120 triangles, against just reading its bytes and against the scalar kernels. */
public final class MarchSpeed {
    private static final int STEPS = 120;
    private static final int READ_TASKS = 64;
    private static final int CACHE_LINE_INTS = 16;

    private MarchSpeed() {}

    /** Prints the figures. */
    public static void main(String[] arguments) {
        long start = System.nanoTime();
        Model model = sphere(4, 0.225).assemble();
        double setup = (System.nanoTime() - start) / 1e9;
        print(
                "Set-up %.1f s on %d threads; %.0f MB stored; %s kernel",
                setup, Parallel.threads(), model.storedBytes() / 1e6, model.kernel());
        double step = compareWithReading(model);
        March march = (March) EngineModel.engineOf(model);
        double scalar = stepSeconds(new EngineModel(new March(march.system(), Kernels.scalar())));
        print("Scalar step %.1f ms: the vector kernels are %.2f times as fast", 1e3 * scalar, scalar / step);
    }

    static Scenario sphere(int refine, double step) {
        return Scenario.builder()
                .mesh(Geometry.sphere(Point.ORIGIN, 1, refine))
                .medium(Medium.acoustic(1, 1))
                .step(step)
                .boundary(Region.all(), Condition.acceleration(Value.channel("a")))
                .probe("mic", Point.of(2, 0, 0))
                .build();
    }

    /** Prints a step's time beside that of reading as many bytes as the model stores, and returns the step's. */
    static double compareWithReading(Model model) {
        stepSeconds(model); // Lets the JIT finish.
        double step = stepSeconds(model);
        double read = readSeconds(model.storedBytes());
        print(
                "Step %.1f ms; reading its bytes %.1f ms (%.0f GB/s): ratio %.2f",
                1e3 * step, 1e3 * read, (double) model.storedBytes() / read / 1e9, step / read);
        return step;
    }

    /** The median time between readings of the whole pipeline, on noise. */
    private static double stepSeconds(Model model) {
        Random random = new Random(1);
        double[] times = Flux.range(0, STEPS)
                .map(i -> Sample.of(i * model.step(), random.nextGaussian()))
                .transform(model.withDiagnostics(
                                Diagnostics.of(Diagnostics.standard().registry(), warning -> {}))
                        .readings())
                .map(reading -> System.nanoTime() / 1e9)
                .toStream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        double[] gaps = new double[times.length - 1];
        Arrays.setAll(gaps, i -> times[i + 1] - times[i]);
        return median(gaps);
    }

    /** Fetches every cache line on the march's threads, and does next to nothing with it. */
    private static double readSeconds(long bytes) {
        int[][] blocks = new int[READ_TASKS][(int) (bytes / READ_TASKS / Integer.BYTES)];
        Arrays.stream(blocks).forEach(block -> Arrays.fill(block, 1));
        double[] times = new double[STEPS];
        for (int round = 0; round < STEPS; round++) {
            long start = System.nanoTime();
            Parallel.forEach(READ_TASKS, task -> blocks[task][0] = sum(blocks[task]));
            times[round] = (System.nanoTime() - start) / 1e9;
        }
        return median(times);
    }

    private static int sum(int[] block) {
        int sum = 0;
        for (int i = 0; i < block.length; i += CACHE_LINE_INTS) {
            sum += block[i];
        }
        return sum;
    }
}
