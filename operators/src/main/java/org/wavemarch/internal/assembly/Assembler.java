package org.wavemarch.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.march.Runs;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Scheme;

/**
 * Builds the system of a formulation on all cores.
 *
 * <p>A task owns a patch of rows and integrates every triangle that touches it. Triangles on a border are done twice,
 * which costs about a fifth more. In return no sum depends on the threads, so every assembly gives the same bits.
 */
public final class Assembler {
    /** The share of the progress that the integrals stand for; the rest is the step solver. */
    private static final double INTEGRALS = 0.9;

    private static final int MOST_BLOCKS_PER_TASK = 4;
    private static final int FEWEST_TASKS = 8;

    /** So many sources, and the entries that they add to, stay in the cache while a patch passes over them. */
    private static final int SOURCES_AT_ONCE = 64;

    private static final int LONGEST_DELAY = 20_000_000;

    private final Formulation formulation;
    private final Surface surface;
    private final Columns columns;
    private final Scheme scheme;
    private final Layout layout;
    private final List<List<Facet>> facets = new ArrayList<>();
    private final Facet[] byTriangle;

    public Assembler(Formulation formulation, Scheme scheme) {
        this.formulation = formulation;
        this.scheme = scheme;
        surface = formulation.surface();
        columns = formulation.columns();
        layout = layoutOf(formulation, scheme);
        int[] order = SpatialOrder.of(IntStream.range(0, surface.mesh.triangleCount())
                .mapToObj(triangle -> surface.triangle(0, triangle).centre())
                .toList());
        for (int copy = 0; copy < surface.copies(); copy++) {
            int which = copy;
            facets.add(Arrays.stream(order)
                    .mapToObj(triangle -> surface.facet(which, triangle))
                    .toList());
        }
        byTriangle = new Facet[order.length];
        facets.get(0).forEach(facet -> byTriangle[facet.index] = facet);
    }

    static Layout layoutOf(Formulation formulation, Scheme scheme) {
        int shells = formulation.shells().count(formulation.reach());
        if (shells * formulation.shells().families() > Layout.MOST_FILTERS / 4) {
            throw new InvalidInputException("time.step: a wave would need " + Math.round(formulation.reach())
                    + " steps to cross the scene, which is too many to march. Take a longer step, and check the mesh's unit"
                    + " and the medium's speed.");
        }
        Columns columns = formulation.columns();
        if (columns.unknowns().count() == 0) {
            throw new InvalidInputException("mesh: all its vertices lie on a rim, so nothing is left to solve for."
                    + " Refine it with mesh.maxEdge.");
        }
        return new Layout(
                columns.unknowns().count(),
                columns.count(),
                shells * formulation.shells().families(),
                TimeRule.of(scheme).stages());
    }

    static int rowsPerTask(int unknowns) {
        return RowBlock.ROWS * Math.max(1, Math.min(MOST_BLOCKS_PER_TASK, unknowns / (FEWEST_TASKS * RowBlock.ROWS)));
    }

    /**
     * The whole steps that can be taken off a travel time and applied as an exact delay. One is left, as a scheme
     * delays by less than a step only to a lower order.
     */
    public static int wholeDelay(String what, double distance) {
        if (distance > LONGEST_DELAY) {
            throw new InvalidInputException(what + " is " + Math.round(distance)
                    + " steps of travel away. Bring it nearer, or take a longer time.step.");
        }
        return Math.max(0, (int) distance - 1);
    }

    public MarchSystem assemble(List<Output> outputs, MarchSystem.Labels labels, DoubleConsumer progress) {
        Taps taps = new Taps(formulation, facets, outputs, labels.step());
        return new MarchSystem(
                scheme,
                layout,
                taps.filters,
                taps.shellCount * formulation.shells().spacing(),
                rows(progress),
                List.of(),
                List.copyOf(columns.feeds()),
                taps.taps,
                formulation.accumulates(),
                labels);
    }

    private List<RowBlock> rows(DoubleConsumer progress) {
        List<Ball[]> balls = IntStream.range(0, surface.copies())
                .mapToObj(copy -> columns.balls(copy, copy == 0 ? Ball.EVERYWHERE : Ball.NOWHERE))
                .toList();
        int unknowns = layout.unknowns();
        int perTask = rowsPerTask(unknowns);
        int[][] tests = new int[(unknowns + perTask - 1) / perTask][];
        Arrays.setAll(
                tests,
                task -> IntStream.range(task * perTask, Math.min(unknowns, (task + 1) * perTask))
                        .flatMap(row -> Arrays.stream(columns.support(row)))
                        .distinct()
                        .toArray());
        long total =
                Arrays.stream(tests).mapToLong(triangles -> triangles.length).sum() * byTriangle.length;
        AtomicLong done = new AtomicLong();
        RowBlock[] blocks = new RowBlock[(unknowns + RowBlock.ROWS - 1) / RowBlock.ROWS];
        Parallel.forEach(tests.length, task -> {
            int from = task * perTask;
            int to = Math.min(unknowns, from + perTask);
            Ball[] rows = Arrays.copyOfRange(balls.get(0), from, to);
            List<RowBuffer> copies = balls.stream()
                    .map(copy -> new RowBuffer(
                            formulation.shells(),
                            from,
                            rows,
                            copy,
                            0,
                            formulation.shells().count(formulation.reach())))
                    .toList();
            Formulation.Integrator integrator = formulation.integrator();
            List<Facet> patch = Arrays.stream(tests[task])
                    .mapToObj(triangle -> byTriangle[triangle])
                    .toList();
            for (int first = 0; first < byTriangle.length; first += SOURCES_AT_ONCE) {
                int end = Math.min(byTriangle.length, first + SOURCES_AT_ONCE);
                for (int copy = 0; copy < copies.size(); copy++) {
                    integrate(
                            integrator,
                            patch,
                            facets.get(copy).subList(first, end).toArray(new Facet[0]),
                            copies.get(copy));
                }
                progress.accept(
                        INTEGRALS * (double) done.addAndGet((long) patch.size() * (end - first)) / (double) total);
            }
            patch.forEach(test -> integrator.addLocal(test, copies.get(0)));
            Runs all = (row, first, end, visitor) -> copies.forEach(copy -> copy.visit(row, first, end, visitor));
            for (int row = from; row < to; row += RowBlock.ROWS) {
                blocks[row / RowBlock.ROWS] = new RowBlock(layout, row, Math.min(RowBlock.ROWS, to - row), all);
            }
        });
        List<RowBlock> rows = List.of(blocks);
        for (Conservation conservation : formulation.conservations()) {
            rows = conservation.impose(rows, layout, formulation.shells());
        }
        return rows;
    }

    private static void integrate(
            Formulation.Integrator integrator, List<Facet> tests, Facet[] sources, RowBuffer rows) {
        for (Facet test : tests) {
            for (Facet source : sources) {
                integrator.addPair(test, source, rows);
            }
        }
    }
}
