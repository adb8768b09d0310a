package org.wavemarch.examples.benchmark;

import static org.wavemarch.examples.benchmark.Printing.print;

import java.util.Map;
import java.util.TreeMap;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Scheme;

/** A step of the Galerkin marches on 1,280 triangles, against just reading their bytes. The ratio should be under 2.5. */
public final class GalerkinSpeed {
    private GalerkinSpeed() {}

    /** Prints the figures. */
    public static void main(String[] arguments) {
        Value signal = Value.channel("a");
        new TreeMap<>(Map.of("V", Condition.pressure(signal), "Dirichlet-to-Neumann", Condition.acceleration(signal)))
                .forEach(GalerkinSpeed::measure);
    }

    private static void measure(String name, Condition condition) {
        Scenario scenario = Scenario.builder()
                .mesh(Geometry.sphere(Point.ORIGIN, 1, 3))
                .medium(Medium.acoustic(1, 1))
                .step(0.1)
                .scheme(Scheme.GALERKIN)
                .boundary(Region.all(), condition)
                .probe("mic", Point.of(2, 0, 0))
                .build();
        long start = System.nanoTime();
        Model model = scenario.assemble();
        double setup = (System.nanoTime() - start) / 1e9;
        print(
                "%s: set-up %.1f s on %d threads; %.1f MB stored, and %.1f MB predicted; %s kernel",
                name,
                setup,
                Parallel.threads(),
                model.storedBytes() / 1e6,
                scenario.check().storedBytes() / 1e6,
                model.kernel());
        MarchSpeed.compareWithReading(model);
    }
}
