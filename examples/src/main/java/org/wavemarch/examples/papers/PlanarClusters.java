package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.mesh.Vec3;

/** The cluster tree of a regular polygon in the unit circle, and Falletta and Sauter's partition for each weight. */
final class PlanarClusters {
    private static final double NEGLIGIBLE = 1e-8;

    final int panels;
    final double step;
    final PlanarWeights weights;

    /** Sons come before their father. */
    final List<Cluster> clusters = new ArrayList<>();

    /** Some panels, of which one is named, and the tight box around them. */
    record Cluster(int index, int panel, List<Cluster> sons, Vec3 lower, Vec3 upper) {
        double diameter() {
            return lower.distance(upper);
        }

        List<Cluster> parts() {
            return sons.isEmpty() ? List.of(this) : sons;
        }
    }

    /** A pair of clusters that is interpolated, or of single panels that is integrated. */
    record Block(Cluster test, Cluster source, boolean interpolated) {}

    /** For so many steps up to the time 1. */
    PlanarClusters(int panels, int steps) {
        this.panels = panels;
        step = 1.0 / steps;
        weights = new PlanarWeights(steps, step);
        grow(IntStream.range(0, panels).toArray());
    }

    /** At a share of a panel. */
    Vec3 point(int panel, double share) {
        double from = 2 * Math.PI * panel / panels;
        double to = 2 * Math.PI * (panel + 1) / panels;
        return new Vec3(Math.cos(from), Math.sin(from), 0).towards(new Vec3(Math.cos(to), Math.sin(to), 0), share);
    }

    /** Quarters the tight box of some panels, until each is alone. */
    private Cluster grow(int[] members) {
        List<Vec3> ends = Arrays.stream(members)
                .boxed()
                .flatMap(panel -> List.of(point(panel, 0), point(panel, 1)).stream())
                .toList();
        var xs = ends.stream().mapToDouble(Vec3::x).summaryStatistics();
        var ys = ends.stream().mapToDouble(Vec3::y).summaryStatistics();
        // A panel along an axis has a box of no width.
        double pad = 1e-6 / panels;
        Vec3 lower = new Vec3(xs.getMin() - pad, ys.getMin() - pad, 0);
        Vec3 upper = new Vec3(xs.getMax() + pad, ys.getMax() + pad, 0);
        Vec3 centre = lower.towards(upper, 0.5);
        List<Cluster> sons = new ArrayList<>();
        for (int quarter = 0; quarter < 4 && members.length > 1; quarter++) {
            boolean right = quarter % 2 == 1;
            boolean above = quarter > 1;
            int[] inside = Arrays.stream(members)
                    .filter(panel -> (point(panel, 0.5).x() > centre.x()) == right
                            && (point(panel, 0.5).y() > centre.y()) == above)
                    .toArray();
            if (inside.length > 0) {
                sons.add(grow(inside));
            }
        }
        clusters.add(new Cluster(clusters.size(), members[0], sons, lower, upper));
        return clusters.get(clusters.size() - 1);
    }

    /** The blocks of the weight n, without those that are negligible. */
    List<Block> partition(int n) {
        List<Block> blocks = new ArrayList<>();
        Cluster root = clusters.get(clusters.size() - 1);
        divide(root, root, n, blocks);
        return blocks;
    }

    private void divide(Cluster test, Cluster source, int n, List<Block> blocks) {
        Vec3 ahead = test.lower.minus(source.upper);
        Vec3 behind = source.lower.minus(test.upper);
        double least =
                Math.hypot(Math.max(0, Math.max(ahead.x(), behind.x())), Math.max(0, Math.max(ahead.y(), behind.y())));
        double greatest = Math.hypot(Math.min(ahead.x(), behind.x()), Math.min(ahead.y(), behind.y()));
        double size = Math.max(test.diameter(), source.diameter());
        double time = n * step;
        boolean apart = size <= least;
        // Beyond the front the weight only falls.
        if (apart && least >= time && weights.at(n, least) <= NEGLIGIBLE) {
            return;
        }
        boolean offPeak = greatest <= time / 2 || least >= (2 + Math.sqrt(2)) * time;
        if (offPeak ? apart : size <= least / Math.sqrt(n + 1.0)) {
            blocks.add(new Block(test, source, true));
        } else if (test.sons.isEmpty() && source.sons.isEmpty()) {
            blocks.add(new Block(test, source, false));
        } else {
            test.parts().forEach(row -> source.parts().forEach(column -> divide(row, column, n, blocks)));
        }
    }

    /** The numbers that all the weights take at a degree, with the transfers and the leaves' moments. */
    double storage(int degree) {
        double nodes = Math.pow(degree + 1.0, 2);
        double numbers = (clusters.size() - 1) * nodes * nodes + panels * nodes;
        for (int n = 0; n <= Math.round(1 / step); n++) {
            numbers += partition(n).stream()
                    .mapToDouble(block -> block.interpolated ? nodes * nodes : 1)
                    .sum();
        }
        return numbers;
    }
}
