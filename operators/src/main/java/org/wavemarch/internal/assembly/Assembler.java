package org.wavemarch.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
    private static final int SOURCES_AT_ONCE = Long.SIZE;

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
            facets.add(Arrays.stream(order).mapToObj(surface.facets(copy)::get).toList());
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
        return assemble(outputs, labels, Split.none(formulation), progress);
    }

    /** The same with only the near pairs in its rows. A sealed room's {@link Conservation} needs all of them, and is left out. */
    public MarchSystem assemble(List<Output> outputs, MarchSystem.Labels labels, Split split, DoubleConsumer progress) {
        Taps taps = new Taps(formulation, facets, outputs, labels.step());
        List<RowBlock> rows = new Rows(split, progress).assemble();
        for (Conservation conservation :
                split.far().isEmpty() ? formulation.conservations() : List.<Conservation>of()) {
            rows = conservation.impose(rows, layout, formulation.shells());
        }
        return new MarchSystem(
                scheme,
                layout,
                taps.filters,
                taps.shellCount * formulation.shells().spacing(),
                rows,
                split.far(),
                List.copyOf(columns.feeds()),
                taps.taps,
                formulation.accumulates(),
                formulation.sensitivity(),
                labels);
    }

    /** One assembly of the rows. */
    private final class Rows {
        private final NearField near;
        private final boolean compressed;
        private final NearPairs pairs;
        private final @Nullable Translations translations;
        private final DoubleConsumer progress;
        private final Queue<float[][]> spare = new ConcurrentLinkedQueue<>();
        private final DoubleAdder rowsDone = new DoubleAdder();
        private final RowBlock[] blocks = new RowBlock[(layout.unknowns() + RowBlock.ROWS - 1) / RowBlock.ROWS];
        private final List<Ball[]> balls = IntStream.range(0, surface.copies())
                .mapToObj(copy -> columns.balls(copy, copy == 0 ? Ball.EVERYWHERE : Ball.NOWHERE))
                .toList();

        Rows(Split split, DoubleConsumer progress) {
            this.progress = progress;
            near = split.near();
            compressed = !split.far().isEmpty();
            pairs = new NearPairs(near, columns);
            translations = Translations.of(formulation, layout, split.far());
        }

        List<RowBlock> assemble() {
            int unknowns = layout.unknowns();
            int perTask = rowsPerTask(unknowns);
            Parallel.forEach(
                    (unknowns + perTask - 1) / perTask,
                    task -> assemble(task * perTask, Math.min(unknowns, (task + 1) * perTask)));
            return List.of(blocks);
        }

        private void assemble(int from, int to) {
            Formulation.Integrator integrator = formulation.integrator();
            List<Facet> patch = IntStream.range(from, to)
                    .flatMap(row -> Arrays.stream(columns.support(row)))
                    .distinct()
                    .mapToObj(triangle -> byTriangle[triangle])
                    .toList();
            List<RowBuffer> copies = IntStream.range(0, surface.copies())
                    .mapToObj(copy -> integrate(integrator, patch, from, to, copy))
                    .toList();
            Runs all = (row, first, end, visitor) -> copies.forEach(copy -> copy.visit(row, first, end, visitor));
            if (translations != null) {
                translations.correct(all, from, to, copies.get(0));
            }
            patch.forEach(test -> integrator.addLocal(test, copies.get(0)));
            for (int row = from; row < to; row += RowBlock.ROWS) {
                blocks[row / RowBlock.ROWS] = new RowBlock(layout, row, Math.min(RowBlock.ROWS, to - row), all);
            }
            copies.forEach(copy -> copy.release(spare));
        }

        private RowBuffer integrate(Formulation.Integrator integrator, List<Facet> patch, int from, int to, int copy) {
            BitSet groups = pairs.groupsNear(copy, from, to);
            Shells shells = formulation.shells();
            RowBuffer rows = new RowBuffer(
                            shells,
                            from,
                            Arrays.copyOfRange(balls.get(0), from, to),
                            balls.get(copy),
                            pairs.columnsOf(groups),
                            0,
                            shells.count(formulation.reach()),
                            spare)
                    .within(compressed ? near : null, copy);
            Facet[] sources = facets.get(copy).stream()
                    .filter(source -> pairs.serves(source.index, groups))
                    .toArray(Facet[]::new);
            List<BitSet> wanted = patch.stream()
                    .map(test -> pairs.groupsNear(copy, from, to, test))
                    .toList();
            for (int first = 0; first < sources.length; first += SOURCES_AT_ONCE) {
                Facet[] some = Arrays.copyOfRange(sources, first, Math.min(sources.length, first + SOURCES_AT_ONCE));
                for (int test = 0; test < patch.size(); test++) {
                    integrator.addPairs(patch.get(test), some, served(some, wanted.get(test)), rows);
                }
                rowsDone.add((double) (to - from) * some.length / sources.length / surface.copies());
                progress.accept(INTEGRALS * rowsDone.sum() / layout.unknowns());
            }
            return rows;
        }

        /** A bit for each source that serves any of some groups. */
        private long served(Facet[] sources, BitSet groups) {
            if (!compressed) {
                return -1L >>> (Long.SIZE - sources.length);
            }
            long bits = 0;
            for (int source = 0; source < sources.length; source++) {
                bits |= pairs.serves(sources[source].index, groups) ? 1L << source : 0;
            }
            return bits;
        }
    }
}
