package org.wavemarch.examples.papers;

import static org.wavemarch.examples.benchmark.Printing.print;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.FarField;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.multipole.Cell;
import org.wavemarch.internal.multipole.Grid;
import org.wavemarch.internal.multipole.Multipole;
import org.wavemarch.internal.multipole.Octree;
import org.wavemarch.internal.multipole.PointTerm;
import org.wavemarch.internal.pipeline.EngineModel;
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
 * Takahashi, "An interpolation-based fast-multipole accelerated boundary integral equation method for the
 * three-dimensional wave equation". The exponents of the work are published; the other references are plain sums.
 */
public final class MultipolePapers {
    /** The steps in which a wave crosses one of the two cells. */
    private static final int CELL = 8;

    private static final int WARM_STEPS = 16;
    private static final int STEPS = 64;

    private MultipolePapers() {}

    /** Prints each figure beside its reference. */
    public static void main(String[] arguments) {
        twoCells().forEach(System.out::println);
        spheres(true).forEach(System.out::println);
    }

    /** Relative, in the root mean square. */
    private static double error(double[] found, double[] reference) {
        return Math.sqrt(IntStream.range(0, reference.length)
                        .mapToDouble(i -> Math.pow(found[i] - reference[i], 2))
                        .sum()
                / Arrays.stream(reference).map(value -> value * value).sum());
    }

    /** Two unit cells, two apart, with 27 points each. The sources sound sin^4(pi t / 8) until t = 8. */
    public static List<Figure> twoCells() {
        List<PointTerm> sources = lattice(0);
        List<PointTerm> targets = lattice(2);
        int count = targets.size();
        double[] reference = new double[24 * CELL * count];
        Arrays.setAll(
                reference,
                i -> sources.stream()
                        .mapToDouble(source ->
                                source.point().distance(targets.get(i % count).point()))
                        .map(distance ->
                                betweenSteps(Math.floorDiv(i, count) + 1 - distance) / (4 * Math.PI * distance))
                        .sum());
        Grid grid = new Grid(new Vec3(-0.5, -0.5, -0.5).times(CELL), CELL, 0, 2);
        Octree tree = new Octree(grid, List.of(new Cell(2, 0, 0)), List.of(new Cell(0, 0, 0)));
        List<Figure> figures = new ArrayList<>();
        double late = 0;
        for (double[] bar : new double[][] {{4, 4e-3}, {6, 1e-3}, {8, 2e-4}}) {
            int order = (int) bar[0];
            FarField.History history = new Multipole(
                            tree, order, new double[] {1}, 1, count, cell -> targets, cell -> sources)
                    .start(Kernels.best());
            double[] found = new double[reference.length];
            for (int step = 1; step <= 24 * CELL; step++) {
                float[] values = new float[count];
                float[] field = new float[count];
                Arrays.fill(values, (float) signal(step));
                history.add(values, field);
                history.accept(values);
                for (int target = 0; target < count; target++) {
                    found[(step - 1) * count + target] = field[target];
                    late = Math.max(late, step > 22 * CELL ? Math.abs(CELL * field[target]) : 0);
                }
            }
            figures.add(Figure.atMost("Two cells, p = " + order + ": error", error(found, reference), bar[1]));
        }
        figures.add(Figure.atMost("Two cells: the largest field after t = 22", late, 1e-12));
        return figures;
    }

    private static List<PointTerm> lattice(double centre) {
        double[] places = {-0.35, 0.05, 0.4};
        return IntStream.range(0, 27)
                .mapToObj(i -> new PointTerm(
                        i,
                        new Vec3(centre + places[i / 9], places[i / 3 % 3], places[i % 3]).times(CELL),
                        1,
                        0,
                        new Vec3(0, 0, 0)))
                .toList();
    }

    private static double signal(double step) {
        return step <= 0 || step >= 8 * CELL ? 0 : Math.pow(Math.sin(Math.PI * step / (8 * CELL)), 4);
    }

    private static double betweenSteps(double steps) {
        double whole = Math.floor(steps);
        return signal(whole) + (steps - whole) * (signal(whole + 1) - signal(whole));
    }

    /** A cap of the unit sphere sends a pulse, so all that is heard behind it has gone around the sphere. */
    private static Model sphere(int refine, Compression compression) {
        return Scenario.builder()
                .mesh(Geometry.sphere(Point.ORIGIN, 1, refine))
                .medium(Medium.acoustic(1, 1))
                .step(1.8 / (1 << refine))
                .end(STEPS * 1.8 / (1 << refine))
                .boundary(Region.where("z - 0.6"), Condition.flux(Value.formula("exp(-2*(t - 2.5)^2)")))
                .probe("front", Point.of(0, 0, 2))
                .probe("side", Point.of(1.5, 0, 0))
                .probe("back", Point.of(0, 0.2, -1.2))
                .compression(compression)
                .build()
                .assemble();
    }

    /**
     * A full solve with p = 8, and the growth of a step with four times the triangles and half the step.
     *
     * @param timed whether to add the figure that depends on the machine's load
     */
    public static List<Figure> spheres(boolean timed) {
        Run plainCoarse = Run.of(3, Compression.NONE);
        Run plain = Run.of(4, Compression.NONE);
        Run coarse = Run.of(4, Compression.MULTIPOLE);
        Run fine = Run.of(5, Compression.MULTIPOLE);
        double worst = IntStream.range(0, plain.readings.get(0).values().length)
                .mapToDouble(probe -> error(coarse.signal(probe), plain.signal(probe)))
                .max()
                .orElseThrow();
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.atMost("5,120 triangles, p = 8, against the plain march: worst probe", worst, 1e-2),
                Figure.near(
                        "Plain, 1,280 to 5,120 triangles: power of a step's multiplications",
                        power(plainCoarse.multiplications, plain.multiplications),
                        2,
                        0.05),
                Figure.atMost(
                        "5,120 to 20,480 triangles: power of a step's multiplications",
                        power(coarse.multiplications, fine.multiplications),
                        1.5),
                Figure.atMost("The same for the stored bytes", power(coarse.bytes, fine.bytes), 1.5)));
        if (timed) {
            figures.add(
                    Figure.atMost("The same for a step's processor time", power(coarse.seconds, fine.seconds), 1.5));
        }
        return figures;
    }

    private static double power(double coarse, double fine) {
        return Math.log(fine / coarse) / Math.log(4);
    }

    /** The work is that of a mean step, as it comes in bursts. The multiplications are those of the history. */
    private record Run(List<Reading> readings, double multiplications, double bytes, double seconds) {
        static Run of(int refine, Compression compression) {
            Model model = sphere(refine, compression);
            List<Duration> times = new ArrayList<>();
            List<Reading> readings = Flux.<Sample>empty()
                    .transform(model.readings())
                    .doOnNext(reading -> times.add(
                            ProcessHandle.current().info().totalCpuDuration().orElseThrow()))
                    .toStream()
                    .toList();
            Duration warm = times.get(STEPS - 1).minus(times.get(WARM_STEPS - 1));
            MarchSystem system = ((March) EngineModel.engineOf(model)).system();
            double rows = system.rows().stream().mapToDouble(RowBlock::numbers).sum();
            double far = system.far().stream()
                    .mapToDouble(field -> ((Multipole) field).multiplications())
                    .sum();
            Run run = new Run(
                    readings,
                    rows * system.layout().stages() + far,
                    (double) model.storedBytes(),
                    (double) warm.toMillis() / 1e3 / (STEPS - WARM_STEPS));
            print(
                    "     %s, %d unknowns: %.0f MB stored; %.0f million multiplications and %.0f ms of processor time a step",
                    compression, model.unknowns(), run.bytes / 1e6, run.multiplications / 1e6, 1e3 * run.seconds);
            return run;
        }

        double[] signal(int probe) {
            return readings.stream()
                    .mapToDouble(reading -> reading.value(probe))
                    .toArray();
        }
    }
}
