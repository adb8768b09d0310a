package org.wavemarch.internal.smoothbasis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Columns;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.assembly.Unknowns;
import org.wavemarch.internal.march.Feed;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wave;

/** The given pressure and the incident waves of one run, at any time, in steps. For one thread. */
final class Excitation {
    private final Scene scene;
    private final Surface surface;
    private final ChannelRecord channels;
    private final List<Facet> facets;
    private final List<Feed> feeds;
    private final List<Feed.Evaluator> evaluators = new ArrayList<>();
    private final List<Share> shares = new ArrayList<>();
    private final List<List<Path>> pathsByTriangle = new ArrayList<>();

    /** What a column of data adds to a triangle's mean pressure. */
    private record Share(int triangle, int column, double factor) {}

    /** The way of a wave, or of its reflection in the ground, to a point. */
    private record Path(Wave wave, double travel, double amplitude) {}

    Excitation(Scene scene, Surface surface, ChannelRecord channels) {
        this.scene = scene;
        this.surface = surface;
        this.channels = channels;
        facets = surface.facets(0);
        Columns columns =
                new Columns(surface, new Unknowns(surface, 1, (vertex, axis) -> false, (triangle, axis) -> false));
        for (int wall = 0; wall < scene.walls().size(); wall++) {
            for (Drive drive : scene.walls().get(wall).drives()) {
                columns.addData(
                        drive,
                        trianglesOf(wall),
                        1,
                        UnaryOperator.identity(),
                        triangle -> 1,
                        (triangle, term) -> shares.add(new Share(triangle, term.column(), term.plain())));
            }
        }
        feeds = columns.feeds();
        feeds.forEach(feed -> evaluators.add(evaluator(feed.signal())));
        Quadrature quadrature = new Quadrature(1);
        for (Facet facet : facets) {
            List<Path> paths = new ArrayList<>();
            for (Wave wave : scene.waves()) {
                for (int copy = 0; copy < surface.copies(); copy++) {
                    addPaths(wave, copy, facet, quadrature, paths);
                }
            }
            pathsByTriangle.add(paths);
        }
    }

    private int[] trianglesOf(int wall) {
        return IntStream.range(0, facets.size())
                .filter(triangle -> scene.wallOf()[triangle] == wall)
                .toArray();
    }

    private Feed.Evaluator evaluator(Feed.Signal signal) {
        if (signal instanceof Feed.OfChannel channel) {
            return (seconds, values) -> values[0] = channels.at(channel.channel(), seconds / scene.step());
        }
        return ((Feed.OfTime) signal).evaluators().get();
    }

    private void addPaths(Wave wave, int copy, Facet facet, Quadrature quadrature, List<Path> paths) {
        Points points = quadrature.fine(facet);
        if (wave instanceof Wave.Point source) {
            Points around = quadrature.around(Surface.inCopy(copy, surface.scaled(source.at())), facet);
            points = around.end() > points.end() ? around : points;
        }
        for (int at = 0; at < points.end(); at += Points.STRIDE) {
            Vec3 point = Surface.inCopy(copy, DistanceRule.point(points.data(), at));
            paths.add(path(wave, point, DistanceRule.weight(points.data(), at)));
        }
    }

    private Path path(Wave wave, Vec3 point, double weight) {
        if (wave instanceof Wave.Plane plane) {
            return new Path(wave, point.minus(surface.scaled(plane.through())).dot(plane.direction()), weight);
        }
        double travel = point.distance(surface.scaled(((Wave.Point) wave).at()));
        return new Path(wave, travel, weight / (travel * surface.unit));
    }

    /** What the single layer has to supply: the given pressure less the incident one, integrated over each triangle. */
    double[] shortfall(double time) {
        double[] columns = new double
                [feeds.stream().mapToInt(feed -> feed.signal().width()).sum()];
        for (int feed = 0, column = 0; feed < feeds.size(); feed++) {
            double[] values = new double[feeds.get(feed).signal().width()];
            evaluators.get(feed).evaluate(time * scene.step(), values);
            for (double value : values) {
                columns[column++] = feeds.get(feed).scale() * value;
            }
        }
        double[] integrals = new double[facets.size()];
        for (Share share : shares) {
            integrals[share.triangle] += facets.get(share.triangle).area * share.factor * columns[share.column];
        }
        for (int triangle = 0; triangle < integrals.length; triangle++) {
            for (Path path : pathsByTriangle.get(triangle)) {
                integrals[triangle] -= arrival(path, time);
            }
        }
        return integrals;
    }

    /** The pressure of all the waves at a scaled point. */
    double incident(Vec3 point, double time) {
        double sum = 0;
        for (Wave wave : scene.waves()) {
            for (int copy = 0; copy < surface.copies(); copy++) {
                sum += arrival(path(wave, Surface.inCopy(copy, point), 1), time);
            }
        }
        return sum;
    }

    private double arrival(Path path, double time) {
        double sent = time - path.travel;
        double signal = 0;
        for (Drive drive : path.wave.signal()) {
            if (drive instanceof Drive.OfChannel channel) {
                signal += channel.shape().at(0) * channels.at(channel.channel(), sent);
            } else if (sent > 0) {
                signal += ((Drive.OfFormula) drive).formula().at(sent * scene.step());
            }
        }
        return path.amplitude * signal;
    }
}
