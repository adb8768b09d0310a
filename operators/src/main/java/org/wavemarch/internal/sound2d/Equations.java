package org.wavemarch.internal.sound2d;

import static org.wavemarch.internal.sound2d.Moments.CONSTANT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.RowBlock;

/**
 * The equations of sound in the plane. They are those of {@code acoustic.AcousticFormulation}, which neither ring nor
 * drift, with lines for triangles.
 */
final class Equations {
    /** In a sealed room, rounding alone would decide whether a steady pressure decays or grows. This leak decides it. */
    private static final double LEAK = 2e-6;

    private final Walls walls;

    /** For each row, the functions that make up its test function. */
    private final List<List<Test>> tests = new ArrayList<>();

    /** An end's linear function on an element, or the constant, and what it takes of the field. */
    record Test(int element, int end, Trace trace) {}

    /** Adds what one test function gives to its row. */
    @FunctionalInterface
    interface Part {
        void add(Test test, Row row);
    }

    /** Integrates over a test element and a source, and says what that gives. */
    @FunctionalInterface
    interface Pairing {
        Part integrate(Moments moments, Panel test, int copy, int source);
    }

    Equations(Walls walls) {
        this.walls = walls;
        IntStream.range(0, walls.unknowns).forEach(unused -> tests.add(new ArrayList<>()));
        walls.elements().forEach(element -> {
            int own = walls.ofElement(element);
            boolean absorbing = walls.section.side(element) > 0 && own == Walls.NONE;
            Trace trace = absorbing ? Trace.absorbing(walls.damping(element)) : Trace.SLOPE;
            for (int end = 0; end < 2; end++) {
                if (walls.ofEnd(element, end) != Walls.NONE) {
                    tests.get(walls.ofEnd(element, end)).add(new Test(element, end, trace));
                }
            }
            if (own != Walls.NONE) {
                tests.get(own).add(new Test(element, CONSTANT, Trace.VALUE));
            }
        });
    }

    /** The powers of s that the rows need. */
    int families() {
        boolean singleLayerOnly =
                walls.elements().allMatch(element -> walls.isScreen(element) && walls.isHeld(element));
        return singleLayerOnly ? 1 : 3;
    }

    /** All the rows. The callback hears how many each block has, from any thread. */
    List<RowBlock> assemble(Rings rings, Layout layout, IntConsumer done) {
        RowBlock[] blocks = new RowBlock[(walls.unknowns + RowBlock.ROWS - 1) / RowBlock.ROWS];
        Parallel.forEach(blocks.length, block -> {
            int from = block * RowBlock.ROWS;
            int to = Math.min(walls.unknowns, from + RowBlock.ROWS);
            blocks[block] = block(rings, layout, from, to);
            done.accept(to - from);
        });
        return Balance.impose(walls, rings, layout, List.of(blocks));
    }

    /** Some consecutive rows. */
    RowBlock block(Rings rings, Layout layout, int from, int to) {
        Pairing layers = (moments, test, copy, source) -> {
            moments.integrate(test, walls.panels[copy][source]);
            return (own, row) -> addLayers(moments, test, own, copy, source, row);
        };
        List<List<Row>> rows = rows(rings, layout, from, to, walls.panels.length, walls.curve.elementCount(), layers);
        for (int row = from; row < to; row++) {
            for (Test test : tests.get(row)) {
                addLocal(test, rows.get(row - from).get(0));
            }
        }
        return Row.pack(layout, from, rows);
    }

    /** By row and copy: the sums over so many sources. */
    List<List<Row>> rows(Rings rings, Layout layout, int from, int to, int copies, int sources, Pairing pairing) {
        List<List<Row>> rows = Stream.generate(() -> Stream.generate(() -> new Row(rings, layout.columns()))
                        .limit(copies)
                        .toList())
                .limit(to - from)
                .toList();
        Moments moments = new Moments(rings);
        int[] elements = tests.subList(from, to).stream()
                .flatMap(List::stream)
                .mapToInt(Test::element)
                .distinct()
                .toArray();
        for (int element : elements) {
            int[] own = IntStream.range(from, to)
                    .filter(row -> tests.get(row).stream().anyMatch(test -> test.element == element))
                    .toArray();
            for (int pair = 0; pair < copies * sources; pair++) {
                Part part = pairing.integrate(moments, walls.panels[0][element], pair / sources, pair % sources);
                for (int row : own) {
                    for (Test test : tests.get(row)) {
                        if (test.element == element) {
                            part.add(test, rows.get(row - from).get(pair / sources));
                        }
                    }
                }
            }
        }
        return rows;
    }

    /** Adds a trace of minus the field of one source element. The hypersingular part is in Maue's form. */
    void addLayers(Moments moments, Panel panel, Test test, int copy, int element, Row row) {
        Panel source = walls.panels[copy][element];
        Trace trace = test.trace;
        for (int end = 0; end < 2; end++) {
            int column = walls.ofEnd(element, end);
            if (column == Walls.NONE) {
                continue;
            }
            if (trace.slope() != 0) {
                double curls = panel.curl(test.end) * source.curl(end);
                double normals = panel.nx() * source.nx() + panel.ny() * source.ny();
                moments.addTo(row, column, 0, trace.slope() * curls, Moments.SINGLE, CONSTANT, CONSTANT);
                moments.addTo(row, column, 2, trace.slope() * normals, Moments.SINGLE, test.end, end);
            }
            moments.addTo(row, column, 0, -trace.plain(), Moments.DOUBLE, test.end, end);
            moments.addTo(row, column, 1, -trace.rate(), Moments.DOUBLE, test.end, end);
        }
        for (Term term : walls.flux(element)) {
            addSingleLayer(moments, test, term, row);
        }
    }

    /** Adds a trace of the kernel, times a term. */
    static void addSingleLayer(Moments moments, Test test, Term term, Row row) {
        Trace trace = test.trace;
        for (int order = 0; order < 2; order++) {
            double factor = order == 0 ? term.plain() : term.rate();
            moments.addTo(row, term.column(), order, factor * trace.slope(), Moments.ADJOINT, test.end, CONSTANT);
            moments.addTo(row, term.column(), order, factor * trace.plain(), Moments.SINGLE, test.end, CONSTANT);
            moments.addTo(row, term.column(), order + 1, factor * trace.rate(), Moments.SINGLE, test.end, CONSTANT);
        }
    }

    /** The integrals are principal values; these terms add the jumps and the conditions. */
    private void addLocal(Test test, Row row) {
        int element = test.element;
        double length = walls.panels[0][element].length();
        boolean held = walls.isHeld(element);
        int own = walls.ofElement(element);
        // What the field behind the wall, or on a screen, has to equal.
        List<Term> target = held ? walls.data.given(element) : own < 0 ? List.of() : List.of(new Term(own, 1, 0));
        if (test.end == CONSTANT) {
            addTerms(row, target, length, 0);
            for (int end = 0; end < 2 && !walls.isScreen(element); end++) {
                row.addLocal(walls.ofEnd(element, end), (held ? -length : length) / 4, 0);
            }
        } else if (walls.isScreen(element)) {
            addMass(test, row, 0, walls.admittance(element) / 2);
            addTerms(row, walls.data.given(element), length / 2, 0);
        } else {
            double damping = walls.backing(element);
            double leak = walls.sealed ? LEAK * Math.max(1, 1 / length) : 0;
            addMass(test, row, held ? damping : test.trace.plain() / 2 + leak, held ? 1 : test.trace.rate() / 2);
            addTerms(row, walls.flux(element), length / 4, 0);
            addTerms(row, target, -damping * length / 2, -length / 2);
        }
    }

    private void addMass(Test test, Row row, double plain, double rate) {
        for (int end = 0; end < 2; end++) {
            double mass = walls.panels[0][test.element].length() / (end == test.end ? 3 : 6);
            int column = walls.ofEnd(test.element, end);
            if (column != Walls.NONE) {
                row.addLocal(column, plain * mass, rate * mass);
            }
        }
    }

    /** Adds terms times {@code plain + rate s}. Either that or the terms are free of s. */
    private static void addTerms(Row row, List<Term> terms, double plain, double rate) {
        for (Term term : terms) {
            row.addLocal(term.column(), plain * term.plain(), plain * term.rate() + rate * term.plain());
        }
    }
}
