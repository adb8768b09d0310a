package org.wavemarch.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.wavemarch.internal.formula.Field;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.formula.Sites;
import org.wavemarch.internal.march.Feed;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.GaussRules;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.scene.Drive;

/**
 * The columns of a system: its unknowns, then its data. A signal with a fixed shape is one column however many
 * triangles it covers. Only a formula that mixes time and position needs a column for each triangle.
 */
public final class Columns {
    /** Data are averaged over each triangle by the rule of this level. */
    private static final int MEAN_LEVEL = 1;

    private final Surface surface;
    private final Unknowns unknowns;
    private final List<Feed> feeds = new ArrayList<>();
    private final List<int[]> supports = new ArrayList<>();

    /** A triangle's value holds {@code (plain + rate s)} times a column. */
    public record Term(int column, double plain, double rate) {
        public Term[] appendedTo(Term[] terms) {
            Term[] more = Arrays.copyOf(terms, terms.length + 1);
            more[terms.length] = this;
            return more;
        }
    }

    /** Receives the terms of given data. */
    @FunctionalInterface
    public interface TermSink {
        void add(int triangle, Term term);
    }

    public Columns(Surface surface, Unknowns unknowns) {
        this.surface = surface;
        this.unknowns = unknowns;
    }

    public Unknowns unknowns() {
        return unknowns;
    }

    public int count() {
        return unknowns.count() + supports.size();
    }

    public List<Feed> feeds() {
        return feeds;
    }

    /** The triangles that a column acts on. An incident wave has none. */
    public int[] support(int column) {
        return column < unknowns.count() ? unknowns.support(column) : supports.get(column - unknowns.count());
    }

    /** The columns' balls in one copy of the surface. Those without triangles get the one given. */
    public Ball[] balls(int copy, Ball withoutTriangles) {
        Ball[] balls = new Ball[count()];
        Arrays.setAll(balls, column -> {
            int[] support = support(column);
            Ball ball = support.length == 0 ? withoutTriangles : surface.around(support);
            return new Ball(Surface.inCopy(copy, ball.centre()), ball.radius());
        });
        return balls;
    }

    /** Adds a column for a drive that does not depend on position, and returns it. */
    public int addSignal(Drive drive, double scale, int derivatives, int delay) {
        if (drive instanceof Drive.OfChannel channel) {
            return add(
                    new Feed(
                            new Feed.OfChannel(channel.channel()),
                            scale * channel.shape().at(0),
                            derivatives,
                            delay),
                    new int[0]);
        }
        return add(new Feed(ofTime(((Drive.OfFormula) drive).formula()), scale, derivatives, delay), new int[0]);
    }

    /**
     * Adds the columns for a drive on some triangles.
     *
     * @param factors by triangle, about 1 in size
     */
    public void addData(
            Drive drive,
            int[] triangles,
            double scale,
            UnaryOperator<Feed> filter,
            IntToDoubleFunction factors,
            TermSink sink) {
        if (triangles.length == 0) {
            return;
        }
        int[] order = SpatialOrder.of(Arrays.stream(triangles)
                .mapToObj(t -> surface.triangle(0, t).centre())
                .toList());
        Patch patch = new Patch(Arrays.stream(order).map(i -> triangles[i]).toArray(), scale, filter, factors, sink);
        if (drive instanceof Drive.OfChannel channel) {
            patch.addShaped(new Feed.OfChannel(channel.channel()), channel.shape());
            return;
        }
        Formula formula = ((Drive.OfFormula) drive).formula();
        if (!formula.isZero()) {
            formula.separate()
                    .ifPresentOrElse(
                            products ->
                                    products.forEach(term -> patch.addShaped(ofTime(term.ofTime()), term.ofPosition())),
                            () -> patch.addField(formula));
        }
    }

    private static Feed.Signal ofTime(Formula formula) {
        return new Feed.OfTime(1, () -> (seconds, values) -> values[0] = formula.at(seconds));
    }

    private int add(Feed feed, int[] support) {
        feeds.add(feed);
        supports.add(support);
        return count() - 1;
    }

    /** The means over the triangles, from the values at their sites. */
    private static void average(double[] atSites, double[] weights, double[] means) {
        for (int triangle = 0, site = 0; triangle < means.length; triangle++) {
            double sum = 0;
            for (double weight : weights) {
                sum += weight * atSites[site++];
            }
            means[triangle] = sum;
        }
    }

    /** One drive on its triangles. */
    private final class Patch {
        private final int[] triangles;
        private final double scale;
        private final UnaryOperator<Feed> filter;
        private final IntToDoubleFunction factors;
        private final TermSink sink;
        private final double[] weights;
        private final Sites sites;

        Patch(int[] triangles, double scale, UnaryOperator<Feed> filter, IntToDoubleFunction factors, TermSink sink) {
            this.triangles = triangles;
            this.scale = scale;
            this.filter = filter;
            this.factors = factors;
            this.sink = sink;
            weights = new double
                    [GaussRules.on(surface.mesh.triangle(triangles[0]), MEAN_LEVEL)
                                    .end()
                            / Points.STRIDE];
            double[][] parts = new double[6][triangles.length * weights.length];
            for (int i = 0; i < triangles.length; i++) {
                Triangle triangle = surface.mesh.triangle(triangles[i]);
                Vec3 normal = triangle.normal();
                double[] data = GaussRules.on(triangle, MEAN_LEVEL).data();
                for (int point = 0, at = 0; point < weights.length; point++, at += Points.STRIDE) {
                    weights[point] =
                            i > 0 ? weights[point] : (data[at + 3] + data[at + 4] + data[at + 5]) / triangle.area();
                    for (int axis = 0; axis < 3; axis++) {
                        parts[axis][i * weights.length + point] = data[at + axis];
                        parts[3 + axis][i * weights.length + point] = normal.along(axis);
                    }
                }
            }
            sites = new Sites(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]);
        }

        /** The shape is scaled to a peak of 1, so that all columns are alike in size. */
        void addShaped(Feed.Signal signal, Formula shape) {
            double[] means = new double[triangles.length];
            average(shape.over(sites), weights, means);
            double peak = Arrays.stream(means).map(Math::abs).max().orElse(0);
            if (peak > 0) {
                int column = add(filter.apply(new Feed(signal, scale * peak, 0, 0)), triangles);
                for (int i = 0; i < triangles.length; i++) {
                    sink.add(triangles[i], new Term(column, factors.applyAsDouble(triangles[i]) * means[i] / peak, 0));
                }
            }
        }

        void addField(Formula formula) {
            Field field = formula.bind(sites);
            double[] siteWeights = weights;
            Feed.Signal signal = new Feed.OfTime(triangles.length, () -> {
                Field.Evaluator evaluator = field.evaluator();
                double[] atSites = new double[field.size()];
                return (seconds, means) -> {
                    evaluator.evaluate(seconds, atSites);
                    average(atSites, siteWeights, means);
                };
            });
            feeds.add(filter.apply(new Feed(signal, scale, 0, 0)));
            for (int triangle : triangles) {
                sink.add(triangle, new Term(count(), factors.applyAsDouble(triangle), 0));
                supports.add(new int[] {triangle});
            }
        }
    }
}
