package org.wavemarch.examples.benchmark;

import static org.wavemarch.examples.benchmark.Printing.median;
import static org.wavemarch.examples.benchmark.Printing.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.scenario.Compression;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/**
 * A Gaussian pulse from a point inside the built-in sphere, against its exact field. Each argument is a run, as
 * ENGINE:COMPRESSION:REFINE:STEP[:STEPS]. The default runs give the growth of a march at a fixed step over edge.
 */
public final class LargeModels {
    private static final String[] GROWTH = {
        "march:cross:4:0.225:16", "march:cross:5:0.1125:12", "march:cross:6:0.05625:12"
    };
    private static final String DISTANCE = "sqrt((x - 0.2)^2 + y^2 + z^2)";
    private static final double PROBE_DISTANCE = Math.hypot(2 - 0.2, 1);

    /** A shorter run ends before the pulse has passed the probe, and so has no error to speak of. */
    private static final double PASSED = 7;

    private LargeModels() {}

    /** Prints each run's error, size and times, and the powers of the triangles by which they grew since the last. */
    public static void main(String[] arguments) {
        double[] last = {};
        for (String run : arguments.length == 0 ? GROWTH : arguments) {
            double[] now = measure(run.split(":", -1));
            if (last.length > 0 && now[0] != last[0]) {
                double growth = Math.log(now[0] / last[0]);
                print(
                        "  powers of the triangles: bytes %.2f, a step %.2f",
                        Math.log(now[1] / last[1]) / growth, Math.log(now[2] / last[2]) / growth);
            }
            last = now;
        }
    }

    /** Returns the triangles, the bytes and a step's seconds. */
    private static double[] measure(String[] run) {
        int refine = Integer.parseInt(run[2]);
        double step = Double.parseDouble(run[3]);
        long start = System.nanoTime();
        Scenario scenario = ScenarioDetails.of(pulse(refine, step, run.length > 4 ? Integer.parseInt(run[4]) : 64))
                .withCompression(Compression.valueOf(run[1].toUpperCase(Locale.ROOT)));
        Model model = run[0].equals("sweep") ? scenario.sweep().assemble() : scenario.assemble();
        List<Double> times = new ArrayList<>(List.of((System.nanoTime() - start) / 1e9));
        double misfit = 0;
        double size = 0;
        for (Reading reading : Flux.<Sample>empty()
                .transform(model.readings())
                .doOnNext(row -> times.add((System.nanoTime() - start) / 1e9))
                .toIterable()) {
            double exact = Math.exp(-2 * Math.pow(reading.time().seconds() - PROBE_DISTANCE - 2.5, 2)) / PROBE_DISTANCE;
            misfit += Math.pow(reading.value(0) - exact, 2);
            size += exact * exact;
        }
        double[] gaps = new double[times.size() - 1];
        Arrays.setAll(gaps, i -> times.get(i + 1) - times.get(i));
        double[] figures = {20 * Math.pow(4, refine), (double) model.storedBytes(), median(gaps)};
        print(
                "%s: %.0f triangles, error %.2g%%, %.0f MB stored, set-up %.1f s, a step %.1f ms, %.1f s in all",
                String.join(":", run),
                figures[0],
                step * gaps.length > PASSED ? 100 * Math.sqrt(misfit / size) : Double.NaN,
                figures[1] / 1e6,
                times.get(0),
                1e3 * figures[2],
                times.get(gaps.length));
        return figures;
    }

    private static Scenario pulse(int refine, double step, int steps) {
        String flux = "((x - 0.2)*nx + y*ny + z*nz)/R^2*(4*(t - R - 2.5) - 1/R)*exp(-2*(t - R - 2.5)^2)";
        return Scenario.builder()
                .mesh(Geometry.sphere(Point.ORIGIN, 1, refine))
                .medium(Medium.acoustic(1, 1))
                .step(step)
                .end(steps * step)
                .boundary(Region.all(), Condition.flux(Value.formula(flux.replace("R", DISTANCE))))
                .probe("mic", Point.of(2, 1, 0))
                .build();
    }
}
