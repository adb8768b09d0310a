package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Domain;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Quantity;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.ScenarioBuilder;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Scheme;
import reactor.core.publisher.Flux;

/**
 * The rod of Kielhorn and Schanz, "Convolution Quadrature Method based symmetric Galerkin Boundary Element Method for
 * 3-d elastodynamics", and the half-space of Messner and Schanz, "An accelerated symmetric time-domain boundary element
 * formulation for elasticity". The papers show curves; the references here are the exact solutions behind them.
 */
public final class SolidPapers {
    private static final double YOUNG = 2.1e11;
    private static final double DENSITY = 7850;
    private static final double SPEED = Math.sqrt(YOUNG / DENSITY);
    private static final double CELL = 0.5;
    private static final Value ZERO = Value.of(0);

    private SolidPapers() {}

    /** Prints each figure beside its reference. */
    public static void main(String[] arguments) {
        ElasticKernels.figures().forEach(System.out::println);
        rod().forEach(System.out::println);
        halfSpace().forEach(System.out::println);
    }

    private static List<Reading> run(ScenarioBuilder scenario) {
        return Flux.<Sample>empty()
                .transform(scenario.build().assemble().readings())
                .toStream()
                .toList();
    }

    /** 112 triangles, clamped at x = 0 and pushed at x = 3. It reports the tip, then each triangle of the base. */
    private static List<Reading> runRod(Medium medium, Scheme scheme, double step, double end, String load) {
        ScenarioBuilder rod = Scenario.builder()
                .mesh(Geometry.box(Point.of(1.5, 0, 0), Point.of(3, 1, 1)).withMaxEdge(1.42 * CELL))
                .medium(medium)
                .domain(Domain.INTERIOR)
                .scheme(scheme)
                .step(step)
                .end(end)
                .boundary(Region.group("xmin"), Condition.displacement(ZERO, ZERO, ZERO))
                .boundary(Region.group("xmax"), Condition.traction(Value.formula(load), ZERO, ZERO))
                .probe("tip", Point.of(3, 0, 0));
        for (int cell = 0; cell < 4; cell++) {
            // A cell's centre is on its diagonal, where a probe takes the mean of the two triangles.
            rod.probe(
                    "base" + cell,
                    Point.of(0, (cell % 2 - 0.5) * CELL, (cell < 2 ? -0.5 : 0.5) * CELL),
                    Quantity.TRACTION);
        }
        return run(rod);
    }

    /** Under a step load, with c1 step = beta times the cell. */
    private static List<Reading> struck(Scheme scheme, double beta, double end) {
        return runRod(Medium.elastic(DENSITY, YOUNG, 0), scheme, beta * CELL / SPEED, end, "-1");
    }

    private static double base(Reading reading) {
        return (reading.value(3) + reading.value(6) + reading.value(9) + reading.value(12)) / 4;
    }

    private static DoubleSummaryStatistics baseRange(List<Reading> readings) {
        return readings.stream().mapToDouble(SolidPapers::base).summaryStatistics();
    }

    private static double tipError(List<Reading> readings) {
        double misfit = 0;
        double size = 0;
        for (Reading reading : readings) {
            double travel = SPEED * reading.time().seconds() % 12;
            double exact = -Math.min(travel, 12 - travel) / YOUNG;
            misfit += Math.pow(reading.value(0) - exact, 2);
            size += exact * exact;
        }
        return Math.sqrt(misfit / size);
    }

    private static double transform(List<Reading> readings, ToDoubleFunction<Reading> value) {
        return readings.stream()
                .mapToDouble(
                        r -> value.applyAsDouble(r) * Math.exp(-0.3 * r.time().seconds()))
                .sum();
    }

    /** The rod's figures. */
    public static List<Figure> rod() {
        List<Figure> figures = new ArrayList<>();
        List<Reading> pulse = runRod(Medium.elastic(1, 2, 0), Scheme.RADAU3, 0.5, 70, "-exp(-(t - 9)^2/4)");
        double load = transform(pulse, r -> Math.exp(-Math.pow(r.time().seconds() - 9, 2) / 4));
        figures.add(Figure.near(
                "Rod at s = 0.3: the tip's displacement", transform(pulse, r -> r.value(0)) / load, -1.3257, 0.002));
        figures.add(Figure.near(
                "Rod at s = 0.3: the base's traction", transform(pulse, SolidPapers::base) / load, 0.8268, 0.002));
        List<Reading> fine = struck(Scheme.BDF2, 0.2, 0.04);
        double error =
                tipError(fine.stream().filter(r -> r.time().seconds() <= 0.008).toList());
        double middle = tipError(struck(Scheme.BDF2, 0.4, 0.008));
        figures.add(Figure.atMost("Rod, BDF2, beta 0.2, 8 ms: the tip's error", error, 0.035));
        figures.add(new Figure("  at beta 0.4 it is larger", middle, error, 1));
        figures.add(
                new Figure("  at beta 0.7 it is larger again", tipError(struck(Scheme.BDF2, 0.7, 0.008)), middle, 1));
        figures.add(Figure.atMost("Rod, BDF2, beta 0.2, 40 ms: the tip's error", tipError(fine), 0.08));
        figures.add(new Figure("  the base's least traction", baseRange(fine).getMin(), -0.7, 0));
        figures.add(new Figure("  the base's greatest traction", baseRange(fine).getMax(), 2, 2.7));
        double overshoot = baseRange(struck(Scheme.BDF2, 0.3, 0.006)).getMax();
        figures.add(new Figure(
                "Rod, beta 0.3 a stage: Radau 2 peaks below BDF2",
                baseRange(struck(Scheme.RADAU2, 0.6, 0.006)).getMax(),
                2,
                overshoot));
        figures.add(new Figure(
                "  and so does Radau 3",
                baseRange(struck(Scheme.RADAU3, 0.9, 0.006)).getMax(),
                2,
                overshoot));
        figures.add(new Figure(
                "Rod, Radau 3, beta 0.5 a stage, 30 ms: the greatest traction",
                baseRange(struck(Scheme.RADAU3, 1.5, 0.03)).getMax(),
                2,
                2.7));
        return figures;
    }

    /** A step load on 25 m by 22.5 m of ground, in cells of 1.25 m. The run ends as the rim is heard. The load is on one cell, and beta is 0.4 a stage. */
    public static List<Figure> halfSpace() {
        double shear = 1.3627e8;
        List<Reading> readings = run(Scenario.builder()
                .mesh(Geometry.rectangle(Point.of(-6.875, -10.625, 0), Point.of(25, 0, 0), Point.of(0, 22.5, 0))
                        .withMaxEdge(1.77))
                .medium(Medium.elastic(1884, 2.5 * shear, 0.25))
                .domain(Domain.HALFSPACE)
                .step(3 * 0.4 * 1.25 / 465.8)
                .end(0.058)
                .boundary(
                        Region.where("min(0.625 - abs(x), 0.625 - abs(y))"),
                        Condition.traction(ZERO, ZERO, Value.of(-1 / (1.25 * 1.25))))
                .probe("p", Point.of(10.97, 0, 0)));
        double settled = -7.98e-11;
        Reading first = readings.stream()
                .filter(r -> Math.abs(r.value(2)) > 0.02 * -settled)
                .findFirst()
                .orElseThrow();
        Reading peak = readings.stream()
                .max(Comparator.comparingDouble(r -> r.value(2)))
                .orElseThrow();
        double late = readings.stream()
                .filter(r -> r.time().seconds() > 0.053)
                .mapToDouble(r -> r.value(2))
                .average()
                .orElseThrow();
        return List.of(
                Figure.near(
                        "Half-space: the start of the signal, in s",
                        first.time().seconds(),
                        0.0235,
                        0.2),
                Figure.near("  the Rayleigh wave's peak, in s", peak.time().seconds(), 0.044, 0.15),
                new Figure("  it opposes the load, in settlements", peak.value(2) / -settled, 0.3, 5),
                Figure.near("  the settlement, in m for each newton", late, settled, 0.1));
    }
}
