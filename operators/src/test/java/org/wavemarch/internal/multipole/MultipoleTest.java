package org.wavemarch.internal.multipole;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.FarField;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Scheme;

/** Points in a cube, on three levels, against the retarded kernel itself. */
class MultipoleTest {
    private static final int POINTS = 12;
    private static final Grid GRID = new Grid(new Vec3(0, 0, 0), 3, 0.4, 4);
    private static final List<PointTerm> TESTS = points(1);
    private static final List<PointTerm> SOURCES = points(2);
    private static final Octree TREE = new Octree(GRID, leaves(TESTS), leaves(SOURCES));

    /** No signal takes longer to pass through all levels. */
    private static final int CROSSING = 130;

    /** They crowd towards a corner, so that every level has pairs. */
    private static List<PointTerm> points(int seed) {
        Random random = new Random(seed);
        return IntStream.range(0, POINTS)
                .mapToObj(i -> new PointTerm(
                        i,
                        new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble()).times(12 << i % 3),
                        0.05 * random.nextGaussian(),
                        random.nextGaussian(),
                        new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())))
                .toList();
    }

    private static List<Cell> leaves(List<PointTerm> terms) {
        return terms.stream().map(term -> GRID.leafOf(term.point())).toList();
    }

    private static List<PointTerm> in(Cell leaf, List<PointTerm> terms) {
        return terms.stream()
                .filter(term -> GRID.leafOf(term.point()).equals(leaf))
                .toList();
    }

    private static Multipole field(Scheme scheme, int order) {
        return new Multipole(
                TREE,
                order,
                TimeRule.of(scheme).stageTimes(),
                3,
                POINTS,
                leaf -> in(leaf, TESTS),
                leaf -> in(leaf, SOURCES));
    }

    /** One step, with a signal of column and time. */
    private static float[] step(FarField.History history, Scheme scheme, int step, DoubleBinaryOperator signal) {
        double[] times = TimeRule.of(scheme).stageTimes();
        float[] values = new float[times.length * POINTS];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) signal.applyAsDouble(i % POINTS, step + times[i / POINTS]);
        }
        float[] past = new float[values.length];
        history.add(values, past);
        history.accept(values);
        return past;
    }

    /** A term's functional, by central differences. */
    private static double apply(PointTerm term, double time, ToDoubleBiFunction<Vec3, Double> function) {
        double small = 1e-3;
        Vec3 shift = term.gradient().times(small);
        return term.plain() * function.applyAsDouble(term.point(), time)
                + (function.applyAsDouble(term.point().plus(shift), time + small * term.rate())
                                - function.applyAsDouble(term.point().minus(shift), time - small * term.rate()))
                        / (2 * small);
    }

    private static double exact(PointTerm test, double time, DoubleBinaryOperator signal) {
        return SOURCES.stream()
                .filter(source -> GRID.isFar(GRID.leafOf(test.point()).minus(GRID.leafOf(source.point()))))
                .mapToDouble(source -> apply(
                        test,
                        time,
                        (x, t) -> apply(
                                source,
                                t,
                                (y, s) -> signal.applyAsDouble(source.index(), s - x.distance(y))
                                        / (4 * Math.PI * x.distance(y)))))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"RADAU3, 6, 5e-3", "RADAU2, 4, 5e-2", "BDF2, 6, 1e-2"})
    void givesTheRetardedKernelWithItsDerivatives(Scheme scheme, int order, double tolerance) {
        assertThat(TREE.levels).hasSize(3).noneMatch(level -> level.far().isEmpty());
        DoubleBinaryOperator signal = (column, t) -> 1 + Math.sin(0.12 * t + column);
        FarField.History history = field(scheme, order).start(Kernels.scalar());
        double[] times = TimeRule.of(scheme).stageTimes();
        double misfit = 0;
        double size = 0;
        for (int step = 0; step < CROSSING + 16; step++) {
            float[] found = step(history, scheme, step, signal);
            for (int i = 0; i < found.length && step >= CROSSING; i++) {
                double exact = exact(TESTS.get(i % POINTS), step + times[i / POINTS], signal);
                misfit += Math.pow(found[i] - exact, 2);
                size += exact * exact;
            }
        }
        assertThat(Math.sqrt(misfit / size)).isLessThan(tolerance);
    }

    @Test
    void nothingIsLeftOfNoiseWithAnOffset() {
        Random random = new Random(3);
        FarField.History history = field(Scheme.BDF2, 4).start(Kernels.scalar());
        float[] field = {};
        for (int step = 0; step < CROSSING; step++) {
            field = step(history, Scheme.BDF2, step, (column, t) -> 1000 + random.nextGaussian());
        }
        assertThat(field).doesNotContain(0);
        for (int step = 0; step < CROSSING + 16; step++) {
            field = step(history, Scheme.BDF2, step, (column, t) -> 0);
        }
        assertThat(field).containsOnly(0);
    }

    @Test
    void aRestoredRunRepeatsAnUnbrokenOne() {
        DoubleBinaryOperator signal = (column, t) -> Math.sin(t * t + column);
        Multipole field = field(Scheme.RADAU2, 4);
        FarField.History unbroken = field.start(Kernels.scalar());
        FarField.History broken = field.start(Kernels.scalar());
        for (int step = 0; step < CROSSING; step++) {
            if (step % 19 == 0) {
                State saved = State.saving();
                broken.exchange(saved);
                broken = field.start(Kernels.scalar());
                broken.exchange(State.restoring(saved.bytes()));
            }
            assertThat(step(broken, Scheme.RADAU2, step, signal))
                    .isEqualTo(step(unbroken, Scheme.RADAU2, step, signal));
        }
    }
}
