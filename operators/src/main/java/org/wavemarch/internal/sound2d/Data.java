package org.wavemarch.internal.sound2d;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.curve.Curve;
import org.wavemarch.internal.formula.Field;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.formula.Sites;
import org.wavemarch.internal.march.Feed;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.GaussRules;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wall;

/**
 * The columns of data, which follow the unknowns. A signal with a fixed shape is one column. Only a formula that mixes
 * time and position needs a column for each element.
 */
final class Data {
    private static final double[][] MEAN = GaussRules.line(3);

    private final Scene scene;
    private final boolean sealed;
    private final List<Feed> feeds = new ArrayList<>();
    private final List<List<Term>> given = new ArrayList<>();
    private int columns;

    Data(Scene scene, int unknowns, boolean sealed) {
        this.scene = scene;
        this.sealed = sealed;
        columns = unknowns;
        Arrays.stream(scene.wallOf()).forEach(unused -> given.add(new ArrayList<>()));
        for (int index = 0; index < scene.walls().size(); index++) {
            int wall = index;
            int[] elements = IntStream.range(0, given.size())
                    .filter(element -> scene.wallOf()[element] == wall)
                    .toArray();
            if (elements.length > 0) {
                Patch patch = new Patch(scene.walls().get(wall), elements);
                patch.wall.drives().forEach(patch::add);
            }
        }
    }

    /** All of them so far, with the unknowns. */
    int columns() {
        return columns;
    }

    List<Feed> feeds() {
        return List.copyOf(feeds);
    }

    /** The given pressure, or else the given part of the derivative into the medium. */
    List<Term> given(int element) {
        return given.get(element);
    }

    /** Adds a column for a drive that does not depend on position, and returns it. */
    int addSignal(Drive drive, int derivatives, int delay) {
        return add(
                drive instanceof Drive.OfChannel channel
                        ? new Feed(
                                new Feed.OfChannel(channel.channel()),
                                channel.shape().at(0),
                                derivatives,
                                delay)
                        : new Feed(ofTime(((Drive.OfFormula) drive).formula()), 1, derivatives, delay));
    }

    private int add(Feed feed) {
        feeds.add(feed);
        columns += feed.signal().width();
        return columns - feed.signal().width();
    }

    private static Feed.Signal ofTime(Formula formula) {
        return new Feed.OfTime(1, () -> (seconds, values) -> values[0] = formula.at(seconds));
    }

    private static void average(double[] atSites, double[] means) {
        for (int element = 0, site = 0; element < means.length; element++) {
            means[element] = 0;
            for (double weight : MEAN[1]) {
                means[element] += weight * atSites[site++];
            }
        }
    }

    /** One condition on its elements. */
    private final class Patch {
        private final Wall wall;
        private final int[] elements;
        private final Sites sites;

        Patch(Wall wall, int[] elements) {
            this.wall = wall;
            this.elements = elements;
            Curve curve = scene.section().mesh();
            double[][] parts = new double[6][elements.length * MEAN[0].length];
            int site = 0;
            for (int element : elements) {
                for (double share : MEAN[0]) {
                    Vec3 point = curve.start(element).towards(curve.end(element), share);
                    for (int axis = 0; axis < 3; axis++) {
                        parts[axis][site] = point.along(axis);
                        parts[3 + axis][site] = curve.normal(element).along(axis);
                    }
                    site++;
                }
            }
            sites = new Sites(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]);
        }

        void add(Drive drive) {
            if (drive instanceof Drive.OfChannel channel) {
                addShaped(new Feed.OfChannel(channel.channel()), channel.shape());
                return;
            }
            Formula formula = ((Drive.OfFormula) drive).formula();
            if (!formula.isZero()) {
                formula.separate()
                        .ifPresentOrElse(
                                products ->
                                        products.forEach(term -> addShaped(ofTime(term.ofTime()), term.ofPosition())),
                                () -> addField(formula));
            }
        }

        /** The shape is scaled to a peak of 1, so that all columns are alike in size. */
        private void addShaped(Feed.Signal signal, Formula shape) {
            double[] means = new double[elements.length];
            average(shape.over(sites), means);
            double peak = Arrays.stream(means).map(Math::abs).max().orElse(0);
            if (peak > 0) {
                int column = addFeed(signal, peak);
                for (int i = 0; i < elements.length; i++) {
                    give(elements[i], column, means[i] / peak);
                }
            }
        }

        private void addField(Formula formula) {
            Field field = formula.bind(sites);
            Feed.Signal signal = new Feed.OfTime(elements.length, () -> {
                Field.Evaluator evaluator = field.evaluator();
                double[] atSites = new double[field.size()];
                return (seconds, means) -> {
                    evaluator.evaluate(seconds, atSites);
                    average(atSites, means);
                };
            });
            int first = addFeed(signal, 1);
            for (int i = 0; i < elements.length; i++) {
                give(elements[i], first + i, 1);
            }
        }

        private int addFeed(Feed.Signal signal, double size) {
            double speed = scene.medium().speed();
            double scale = switch (wall.kind()) {
                case PRESSURE -> 1;
                case FLUX -> speed * scene.step();
                case ACCELERATION -> -scene.medium().density() * speed * scene.step();
                case VELOCITY -> -scene.medium().density() * speed;
                case DISPLACEMENT, TRACTION, CONTACT, PUNCH ->
                    throw new IllegalArgumentException(wall.place() + " is not for linear sound");
            };
            int derivatives = (wall.kind() == Wall.Kind.VELOCITY ? 1 : 0) - (sealed ? 1 : 0);
            return Data.this.add(new Feed(signal, scale * size, derivatives, 0));
        }

        private void give(int element, int column, double factor) {
            // The user's normal points out of a room, and ours into it.
            boolean turned =
                    wall.kind() != Wall.Kind.PRESSURE && scene.section().side(element) < 0;
            double signed = turned ? -factor : factor;
            given.get(element).add(sealed ? new Term(column, 0, signed) : new Term(column, signed, 0));
        }
    }
}
