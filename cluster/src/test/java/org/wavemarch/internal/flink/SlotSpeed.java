package org.wavemarch.internal.flink;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/**
 * Times one sweep on two slots of one thread against one, from the command to the file. {@code cluster/benchmark} runs
 * it. It is not among the other benchmarks, which are spared Flink.
 */
public final class SlotSpeed {
    private static final double TARGET = 1.6;

    /** A sphere whose wall chirps through the usable band. */
    @SuppressWarnings("InlineFormatString") // It is too long to read inside the call.
    private static final String SCENARIO = """
            {"mesh": {"shape": "sphere", "radius": 1, "refine": %d}, "medium": {"speed": 1, "density": 1},
             "time": {"step": 0.225, "end": %s},
             "boundary": [{"on": "*", "acceleration": "(1 + x + y*z)*sin(%s*t^2)"}],
             "probes": {"mic": [2, 0, 0]}}
            """;

    private SlotSpeed() {}

    /** Takes the sphere's refinement and the number of steps. */
    public static void main(String[] arguments) throws Exception {
        int refine = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 3;
        int steps = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1024;
        Path folder = Files.createDirectories(Path.of("target", "slot-speed"));
        try (LocalCluster cluster = new LocalCluster(Map.of())) {
            seconds(cluster, folder, refine, Math.max(8, steps / 8), 2); // Warms up the compiler.
            double one = seconds(cluster, folder, refine, steps, 1);
            double two = seconds(cluster, folder, refine, steps, 2);
            boolean same = Files.mismatch(folder.resolve("1.csv"), folder.resolve("2.csv")) < 0;
            System.out.printf(
                    Locale.ROOT,
                    "%d triangles, %d steps: one slot %.1f s, two slots %.1f s. The rows %s.%n"
                            + "%s Two slots of one thread are %.2f times sooner than one; the target is %.1f.%n",
                    20 << (2 * refine),
                    steps,
                    one,
                    two,
                    same ? "are the same" : "DIFFER",
                    same && one / two >= TARGET ? "ok  " : "MISS",
                    one / two,
                    TARGET);
        }
    }

    private static double seconds(LocalCluster cluster, Path folder, int refine, int steps, int slots)
            throws Exception {
        double end = 0.225 * steps;
        Path scenario = Files.writeString(
                folder.resolve("sphere.json"), String.format(Locale.ROOT, SCENARIO, refine, end, 2 / end));
        String output = folder.resolve(slots + ".csv").toString();
        long start = System.nanoTime();
        cluster.run(
                Map.of("parallelism.default", String.valueOf(slots)),
                "sweep",
                scenario.toString(),
                "--output",
                output,
                "--one-thread");
        return (System.nanoTime() - start) / 1e9;
    }
}
