package org.wavemarch.examples.papers;

import static org.wavemarch.examples.benchmark.Printing.print;

import java.util.Random;
import java.util.function.Function;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Domain;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.ScenarioBuilder;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Scheme;
import reactor.core.publisher.Flux;

/** Whether the Galerkin marches stay level under white noise about an offset. A ratio near 1 says that they do. */
public final class GalerkinNoise {
    private static final int PARTS = 10;
    private static final Value NOISE = Value.channel("a", "1 + x + y*z");

    private GalerkinNoise() {}

    /** An argument sets the steps, 100,000 by default. */
    public static void main(String[] arguments) {
        int steps = arguments.length == 0 ? 100_000 : Integer.parseInt(arguments[0]);
        Geometry sphere = Geometry.sphere(Point.ORIGIN, 1, 1);
        Geometry screen = Geometry.rectangle(Point.of(-1, -1, 0), Point.of(2, 0, 0), Point.of(0, 2, 0))
                .withMaxEdge(0.6);
        measure("V, sphere", outside(sphere, Condition::pressure), steps);
        measure("V, screen", outside(screen, Condition::pressure), steps);
        measure("W, screen", outside(screen, Condition::acceleration), steps);
        measure("Dirichlet-to-Neumann, sphere, acceleration", outside(sphere, Condition::acceleration), steps);
        measure("Dirichlet-to-Neumann, sphere, velocity", outside(sphere, Condition::velocity), steps);
        measure("V, sphere, short steps", outside(sphere, Condition::pressure).step(0.05), steps);
        measure(
                "Dirichlet-to-Neumann, short steps",
                outside(sphere, Condition::velocity).step(0.05),
                steps);
        measure("W, screen, long steps", outside(screen, Condition::velocity).step(500), steps);
        measure("V, room, short steps", room(sphere, Condition::pressure).step(0.05), steps);
        measure("V, room", room(sphere, Condition::pressure), steps);
        measure(
                "Dirichlet-to-Neumann, room with an opening",
                room(sphere, Condition::acceleration)
                        .boundary(Region.where("z - 0.5"), Condition.pressure(Value.of(0))),
                steps);
    }

    private static ScenarioBuilder outside(Geometry geometry, Function<Value, Condition> condition) {
        return driven(geometry, condition).probe("p", Point.of(0.3, 0.2, 1.5));
    }

    private static ScenarioBuilder room(Geometry geometry, Function<Value, Condition> condition) {
        return driven(geometry, condition).domain(Domain.INTERIOR).probe("p", Point.of(0.3, 0.2, 0.1));
    }

    private static ScenarioBuilder driven(Geometry geometry, Function<Value, Condition> condition) {
        return Scenario.builder()
                .mesh(geometry)
                .medium(Medium.acoustic(1, 1))
                .step(0.2)
                .scheme(Scheme.GALERKIN)
                .boundary(Region.all(), condition.apply(NOISE));
    }

    private static void measure(String name, ScenarioBuilder scenario, int steps) {
        Model model = scenario.build()
                .assemble()
                .withDiagnostics(Diagnostics.of(Diagnostics.standard().registry(), warning -> {}));
        Random random = new Random(1);
        double[] squares = new double[PARTS];
        Flux.range(0, steps)
                .map(i -> Sample.of(i * model.step(), 1 + random.nextGaussian()))
                .transform(model.readings())
                .doOnNext(reading -> {
                    int part = (int) (PARTS * reading.time().seconds() / (steps * model.step()));
                    squares[Math.min(PARTS - 1, part)] += Math.pow(reading.value(0), 2) * PARTS / steps;
                })
                .blockLast();
        print(
                "%-44s RMS %.3g in the first tenth, %.3g in the last: ratio %.2f",
                name, Math.sqrt(squares[0]), Math.sqrt(squares[PARTS - 1]), Math.sqrt(squares[PARTS - 1] / squares[0]));
    }
}
