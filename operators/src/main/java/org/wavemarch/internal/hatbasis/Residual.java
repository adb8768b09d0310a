package org.wavemarch.internal.hatbasis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.lightcone.LagRow;
import org.wavemarch.internal.lightcone.Panel;
import org.wavemarch.internal.lightcone.ShellMoments;
import org.wavemarch.internal.lightcone.Space;
import org.wavemarch.internal.lightcone.Strip;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.state.State;

/**
 * The indicator of Gimperlein, Özdemir, Stark and Stephan, "A residual a posteriori error estimate for the time-domain
 * boundary element method". With R the time derivative of the misfit f - V phi, a triangle of diameter h has the square
 * h |grad R|^2 + dt |dR/dt|^2, integrated over it and over time. The misfit is taken at the ends of the steps.
 *
 * <p>It is divided by the product of the L2 and H1 norms of df/dt, which has its unit and does not depend on the mesh.
 * One instance serves one run.
 */
public final class Residual {
    /** A point has the value, and the slopes along two tangents. */
    private static final int PARTS = 3;

    /** The data's slopes are central differences, over this share of a triangle's size. */
    private static final double NUDGE = 1e-3;

    /** The running indicator forgets with this time constant, in steps. */
    private static final double MEMORY = 1000;

    private final HatProblem problem;
    private final Samples samples;
    private final Pressures data;

    public Residual(HatProblem problem) {
        this.problem = problem;
        samples = Samples.on(problem.surface, 0);
        List<Vec3> stencils = new ArrayList<>();
        for (int point = 0; point < samples.points().size(); point++) {
            Vec3 centre = samples.points().get(point);
            stencils.add(centre);
            for (Vec3 tangent : tangents(point)) {
                stencils.add(centre.plus(tangent.times(nudge(point))));
                stencils.add(centre.minus(tangent.times(nudge(point))));
            }
        }
        data = Pressures.onSurface(problem.scene, problem.surface, stencils);
    }

    private Facet facet(int point) {
        return problem.cone.facet(point / samples.perTriangle());
    }

    private double nudge(int point) {
        return NUDGE * Math.sqrt(facet(point).area);
    }

    private List<Vec3> tangents(int point) {
        Vec3 first = facet(point).triangle.b().minus(facet(point).triangle.a()).unit();
        return List.of(first, facet(point).normal.cross(first));
    }

    /** By point and part. */
    private double[] data(Signals signals, long index) {
        double[] values = data.at(signals, index, 0);
        double[] parts = new double[PARTS * samples.points().size()];
        for (int point = 0, at = 0; at < values.length; point++, at += 2 * PARTS - 1) {
            parts[PARTS * point] = values[at];
            parts[PARTS * point + 1] = (values[at + 1] - values[at + 2]) / (2 * nudge(point));
            parts[PARTS * point + 2] = (values[at + 3] - values[at + 4]) / (2 * nudge(point));
        }
        return parts;
    }

    /** The single layer at a scaled point and the ends of the steps, and its slopes along some directions. */
    public List<LagRow> rows(Vec3 point, List<Vec3> directions) {
        Space space = problem.space;
        ShellMoments moments = new ShellMoments(1, space.isLinear(), ShellMoments.Wanted.GRADIENT);
        Strip[] strips = Stream.generate(() -> new Strip(space.size()))
                .limit(1L + directions.size())
                .toArray(Strip[]::new);
        double[] level = new double[3];
        double[] rise = new double[3];
        double[] lags = new double[2];
        for (Panel panel : problem.cone.panels()) {
            moments.integrate(panel, point.x(), point.y(), point.z());
            for (int shape = 0; shape < space.shapes(); shape++) {
                int column = space.function(panel.facet.index, shape);
                for (int shell = moments.firstShell(); shell < moments.endShell(); shell++) {
                    moments.gradient(panel, shell, 0, shape, level);
                    moments.gradient(panel, shell, 1, shape, rise);
                    for (int part = 0; part < strips.length; part++) {
                        // A hat is 1 - z at the shell's own lag, and z at the next.
                        lags[1] = part == 0 ? moments.single(shell, 1, shape) : along(directions.get(part - 1), rise);
                        lags[0] = (part == 0 ? moments.single(shell, 0, shape) : along(directions.get(part - 1), level))
                                - lags[1];
                        strips[part].add(column, shell, lags, 0, 2, 1);
                    }
                }
            }
        }
        return Arrays.stream(strips).map(Strip::take).toList();
    }

    private static double along(Vec3 direction, double[] vector) {
        return direction.x() * vector[0] + direction.y() * vector[1] + direction.z() * vector[2];
    }

    private List<LagRow> rows(int point) {
        return rows(samples.points().get(point), tangents(point));
    }

    /** By point and part. */
    List<LagRow> allRows() {
        LagRow[] all = new LagRow[PARTS * samples.points().size()];
        Parallel.forEach(
                samples.points().size(),
                point -> System.arraycopy(rows(point).toArray(LagRow[]::new), 0, all, PARTS * point, PARTS));
        return List.of(all);
    }

    /** The indicator of a whole record's solution. Each point's rows are made, used and dropped. */
    public Indicator of(Recorded record, double[][] unknowns) {
        Signals signals = record.signals(problem.scene);
        double[][] given = new double[record.steps()][];
        Arrays.setAll(given, step -> data(signals, Recorded.FIRST + step));
        double[][] series = Rows.series(unknowns);
        Sums ofData = new Sums(1);
        Sums ofMisfit = new Sums(1);
        Parallel.forEach(samples.points().size(), point -> {
            double[][] layer = rows(point).stream()
                    .map(row -> Rows.convolve(row, series, given.length))
                    .toArray(double[][]::new);
            for (int step = 0, at = PARTS * point; step < given.length; step++) {
                double[] f = given[step];
                ofData.add(point, f[at], f[at + 1], f[at + 2]);
                ofMisfit.add(point, f[at] - layer[0][step], f[at + 1] - layer[1][step], f[at + 2] - layer[2][step]);
            }
        });
        return indicator(ofMisfit, ofData);
    }

    private Indicator indicator(Sums misfit, Sums given) {
        double[] squares = new double[problem.surface.mesh.triangleCount()];
        double inTime = 0;
        double plain = 0;
        double differentiated = 0;
        for (int point = 0; point < samples.points().size(); point++) {
            double weight = samples.weight(point);
            squares[point / samples.perTriangle()] +=
                    weight * (facet(point).triangle.longestEdge() * misfit.slopes[point] + misfit.bends[point]);
            inTime += weight * misfit.bends[point];
            plain += weight * given.rates[point];
            differentiated += weight * (given.slopes[point] + given.bends[point]);
        }
        double size = Math.sqrt(IntStream.range(0, squares.length)
                .mapToDouble(triangle -> problem.cone.facet(triangle).area)
                .sum());
        double scale = Math.sqrt(plain) * Math.sqrt(plain / (size * size) + differentiated);
        double whole = Arrays.stream(squares).sum();
        Arrays.setAll(squares, triangle -> scale == 0 ? 0 : squares[triangle] / scale);
        return new Indicator(squares, whole == 0 ? 0 : inTime / whole, scale);
    }

    /** By point, the sums over time of the squares of a function's rate, and of that rate's derivatives. */
    private final class Sums {
        final double[] rates = new double[samples.points().size()];
        final double[] slopes = new double[rates.length];
        final double[] bends = new double[rates.length];

        /** By point: the parts at the step before, and the rate. */
        private final double[] before = new double[(PARTS + 1) * rates.length];

        private final double keep;

        Sums(double keep) {
            this.keep = keep;
        }

        void add(int point, double value, double slopeU, double slopeV) {
            int at = (PARTS + 1) * point;
            double rate = value - before[at];
            rates[point] = keep * rates[point] + square(rate);
            slopes[point] = keep * slopes[point] + square(slopeU - before[at + 1]) + square(slopeV - before[at + 2]);
            bends[point] = keep * bends[point] + square(rate - before[at + 3]);
            before[at] = value;
            before[at + 1] = slopeU;
            before[at + 2] = slopeV;
            before[at + 3] = rate;
        }

        void exchange(State state) {
            List.of(rates, slopes, bends, before).forEach(state::exchange);
        }
    }

    private static double square(double value) {
        return value * value;
    }

    /** The indicator of a march's recent past. */
    final class Running {
        private final Futures layer;
        private final Sums ofData = new Sums(1 - 1 / MEMORY);
        private final Sums ofMisfit = new Sums(1 - 1 / MEMORY);

        /** The largest size that the data have had. In silence they fade, while the misfit on a closed body rings on. */
        private double largestScale;

        private double value;

        Running(List<LagRow> rows) {
            layer = new Futures(rows);
        }

        int memory() {
            return data.memory();
        }

        void push(Signals signals, long index, double[] unknowns) {
            layer.push(unknowns);
            double[] f = data(signals, index);
            for (int point = 0, at = 0; at < f.length; point++, at += PARTS) {
                ofData.add(point, f[at], f[at + 1], f[at + 2]);
                ofMisfit.add(
                        point,
                        f[at] - layer.present(at),
                        f[at + 1] - layer.present(at + 1),
                        f[at + 2] - layer.present(at + 2));
            }
            Indicator now = indicator(ofMisfit, ofData);
            largestScale = Math.max(largestScale, now.scale());
            value = largestScale == 0 ? 0 : now.total() * Math.sqrt(now.scale() / largestScale);
        }

        double value() {
            return value;
        }

        void exchange(State state) {
            layer.exchange(state);
            ofData.exchange(state);
            ofMisfit.exchange(state);
            largestScale = state.exchange(largestScale);
        }
    }
}
