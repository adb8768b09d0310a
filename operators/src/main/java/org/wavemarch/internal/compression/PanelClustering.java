package org.wavemarch.internal.compression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Layers;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.mesh.Vec3;

/**
 * Polynomial interpolation in each cluster's box: Kress and Sauter, "Numerical treatment of retarded boundary integral
 * equations by sparse panel clustering". As there, a cluster may be only a few steps wide. Here one partition serves all
 * lags, so the two sides must also lie apart.
 */
public final class PanelClustering implements Interpolation {
    private static final int MOST_NODES = 400;

    /** A box is at least this thick, against its length, so that it has a derivative across it. */
    private static final double THINNEST = 0.1;

    /** A side needs a further point for each so many shells that it spans. */
    private static final double SHELLS_PER_POINT = 3;

    private final double spacing;
    private final double digits;

    public PanelClustering(Shells shells, double accuracy) {
        spacing = shells.spacing();
        digits = -Math.log10(accuracy);
    }

    @Override
    public double gap() {
        return 1;
    }

    @Override
    public int nodesFor(Cluster cluster) {
        return (int) Math.min(
                1e9, Arrays.stream(counts(cluster.sides)).asDoubleStream().reduce(1, (a, b) -> a * b));
    }

    @Override
    public boolean serves(Cluster cluster) {
        return nodesFor(cluster) <= MOST_NODES;
    }

    @Override
    public Nodes nodes(Cluster cluster, List<Partition.Partner> far, Layers layers) {
        Vec3 sides = cluster.sides;
        double least = THINNEST * sides.length();
        Vec3 padded = new Vec3(Math.max(least, sides.x()), Math.max(least, sides.y()), Math.max(least, sides.z()));
        return new ChebyshevNodes(cluster.ball.centre(), padded, counts(sides));
    }

    private int[] counts(Vec3 sides) {
        return IntStream.range(0, 3)
                .map(axis -> (int) Math.round(2
                        + digits * Math.sqrt(Math.max(THINNEST, sides.along(axis) / sides.length()))
                        + sides.along(axis) / (SHELLS_PER_POINT * spacing)))
                .toArray();
    }
}
