package org.wavemarch.internal.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.formula.Field;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.formula.Sites;
import org.wavemarch.internal.lightcone.OuterRule;
import org.wavemarch.internal.lightcone.Space;
import org.wavemarch.internal.lightcone.Strip;
import org.wavemarch.internal.march.Feed;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wall;

/**
 * The data columns of a march, and the walls' terms in its rows. A column holds a signal at the steps' ends, and the
 * signal is taken to be linear between them.
 */
final class Loads {
    private static final double[] AT_THE_END = {1};
    private static final double[] OVER_THE_STEP = {0.5, 0.5};
    private static final double[] CHANGE = {1, -1};

    private final Scene scene;
    private final Surface surface;
    private final Space test;
    private final List<Feed> feeds = new ArrayList<>();
    private final List<List<Term>> terms = new ArrayList<>();
    private int columns;

    private record Term(int column, double weight, double[] lags) {}

    Loads(Scene scene, Surface surface, Equation equation, Space test, int firstColumn) {
        this.scene = scene;
        this.surface = surface;
        this.test = test;
        columns = firstColumn;
        IntStream.range(0, test.size()).forEach(row -> terms.add(new ArrayList<>()));
        for (int wall = 0; wall < scene.walls().size(); wall++) {
            addWall(wall, equation);
        }
    }

    List<Feed> feeds() {
        return feeds;
    }

    /** One past the last column. */
    int columns() {
        return columns;
    }

    void addTo(Strip strip, int row) {
        for (Term term : terms.get(row)) {
            strip.add(term.column(), 0, term.lags(), 0, term.lags().length, term.weight());
        }
    }

    /** Adds a column for a drive that does not depend on position, and returns it. */
    int addSignal(Drive drive, double scale, int delay) {
        return add(
                drive instanceof Drive.OfChannel channel
                        ? new Feed(
                                new Feed.OfChannel(channel.channel()),
                                scale * channel.shape().at(0),
                                0,
                                delay)
                        : new Feed(ofTime(((Drive.OfFormula) drive).formula()), scale, 0, delay));
    }

    private int add(Feed feed) {
        feeds.add(feed);
        columns += feed.signal().width();
        return columns - feed.signal().width();
    }

    private static Feed.Signal ofTime(Formula formula) {
        return new Feed.OfTime(1, () -> (seconds, values) -> values[0] = formula.at(seconds));
    }

    private void addWall(int index, Equation equation) {
        Wall wall = scene.walls().get(index);
        int[] triangles = IntStream.range(0, surface.mesh.triangleCount())
                .filter(triangle -> scene.wallOf()[triangle] == index && test.touches(triangle))
                .toArray();
        boolean pressure = wall.kind() == Wall.Kind.PRESSURE || wall.kind() == Wall.Kind.PUNCH;
        // A pressure beside a flux is zero, and only bounds the space of the unknowns.
        if (triangles.length == 0 || pressure != equation.takesPressure()) {
            return;
        }
        double density = scene.medium().density();
        double scale = switch (wall.kind()) {
            case PRESSURE, PUNCH -> -1;
            case CONTACT -> -surface.unit;
            case FLUX -> surface.unit;
            case ACCELERATION -> -density * surface.unit;
            case VELOCITY -> -density * scene.medium().speed();
            case DISPLACEMENT, TRACTION -> throw new IllegalArgumentException(wall.place() + " is for a solid");
        };
        double[] lags =
                equation.takesPressure() ? AT_THE_END : wall.kind() == Wall.Kind.VELOCITY ? CHANGE : OVER_THE_STEP;
        Patch patch = new Patch(triangles, !pressure && wall.kind() != Wall.Kind.CONTACT, scale, lags);
        for (Drive drive : wall.drives()) {
            if (drive instanceof Drive.OfChannel channel) {
                patch.addShaped(new Feed.OfChannel(channel.channel()), channel.shape());
            } else {
                patch.addFormula(((Drive.OfFormula) drive).formula());
            }
        }
    }

    /** Takes values at sites to their weighted means over some test functions. */
    private record Means(int[] sites, int[] targets, double[] weights) {
        void apply(double[] atSites, double[] means) {
            Arrays.fill(means, 0);
            for (int i = 0; i < sites.length; i++) {
                means[targets[i]] += weights[i] * atSites[sites[i]];
            }
        }
    }

    /** One wall's triangles. */
    private final class Patch {
        private final double scale;
        private final double[] lags;
        private final int[] rows;

        /** The integral of each row's test function over the patch. */
        private final double[] masses;

        private final Sites sites;
        private final Means means;

        Patch(int[] triangles, boolean directed, double scale, double[] lags) {
            this.scale = scale;
            this.lags = lags;
            rows = Arrays.stream(triangles)
                    .flatMap(triangle -> IntStream.range(0, test.shapes()).map(shape -> test.function(triangle, shape)))
                    .filter(row -> row >= 0)
                    .distinct()
                    .sorted()
                    .toArray();
            masses = new double[rows.length];
            double[][] parts = new double[6][OuterRule.POINTS * triangles.length];
            int[] from = new int[test.shapes() * parts[0].length];
            int[] to = new int[from.length];
            double[] weights = new double[from.length];
            for (int i = 0, site = 0; i < triangles.length; i++) {
                Triangle triangle = surface.mesh.triangle(triangles[i]);
                double[] points = OuterRule.SEVEN.on(triangle);
                // The user's normal points out of a room, and ours into it.
                int sign = directed && scene.boundary().side(triangles[i]) < 0 ? -1 : 1;
                for (int at = 0; at < points.length; at += OuterRule.STRIDE, site++) {
                    for (int axis = 0; axis < 3; axis++) {
                        parts[axis][site] = points[at + axis];
                        parts[3 + axis][site] = triangle.normal().along(axis);
                    }
                    for (int shape = 0; shape < test.shapes(); shape++) {
                        int target = Arrays.binarySearch(rows, test.function(triangles[i], shape));
                        if (target >= 0) {
                            double weight = points[at + 3] / (surface.unit * surface.unit);
                            weight *= test.isLinear() ? points[at + 4 + shape] : 1;
                            int entry = site * test.shapes() + shape;
                            from[entry] = site;
                            to[entry] = target;
                            weights[entry] = sign * weight;
                            masses[target] += weight;
                        }
                    }
                }
            }
            Arrays.setAll(weights, entry -> weights[entry] / masses[to[entry]]);
            sites = new Sites(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]);
            means = new Means(from, to, weights);
        }

        void addFormula(Formula formula) {
            if (!formula.isZero()) {
                formula.separate()
                        .ifPresentOrElse(
                                products ->
                                        products.forEach(term -> addShaped(ofTime(term.ofTime()), term.ofPosition())),
                                () -> addField(formula));
            }
        }

        /** The shape is scaled to a peak of 1, so that all columns are alike in size. */
        void addShaped(Feed.Signal signal, Formula shape) {
            double[] values = new double[rows.length];
            means.apply(shape.over(sites), values);
            double peak = Arrays.stream(values).map(Math::abs).max().orElse(0);
            if (peak > 0) {
                int column = add(new Feed(signal, scale * peak, 0, 0));
                for (int i = 0; i < rows.length; i++) {
                    terms.get(rows[i]).add(new Term(column, masses[i] * values[i] / peak, lags));
                }
            }
        }

        private void addField(Formula formula) {
            Field field = formula.bind(sites);
            Means own = means;
            Feed.Signal signal = new Feed.OfTime(rows.length, () -> {
                Field.Evaluator evaluator = field.evaluator();
                double[] atSites = new double[field.size()];
                return (seconds, values) -> {
                    evaluator.evaluate(seconds, atSites);
                    own.apply(atSites, values);
                };
            });
            int first = add(new Feed(signal, scale, 0, 0));
            for (int i = 0; i < rows.length; i++) {
                terms.get(rows[i]).add(new Term(first + i, masses[i], lags));
            }
        }
    }
}
