package org.wavemarch.internal.compression;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;

/** Draws points around a cluster, and around the sources that are far from it. The seed is the cluster's own. */
final class Sites {
    /** The points fill a slab around the surface, so that derivatives across it are right too. Half its thickness, in radii. */
    private static final double SLAB = 0.07;

    final SplittableRandom random;
    private final Cluster cluster;
    private final List<Partition.Partner> far;

    /** Running sums of the partners' chances. The near ones need the most nodes, and are drawn most often. */
    private final double[] chances;

    Sites(Cluster cluster, List<Partition.Partner> far) {
        this.cluster = cluster;
        this.far = far;
        random = new SplittableRandom(cluster.index);
        chances = far.stream()
                .mapToDouble(partner ->
                        Math.pow(partner.cluster().radius() / partner.centre().distance(cluster.ball.centre()), 2)
                                / partner.centre().distance(cluster.ball.centre()))
                .toArray();
        Arrays.parallelPrefix(chances, Double::sum);
    }

    Vec3 near() {
        return around(cluster);
    }

    Vec3 far() {
        int drawn = Arrays.binarySearch(chances, random.nextDouble(chances[chances.length - 1]));
        Partition.Partner partner = far.get(drawn < 0 ? -drawn - 1 : drawn);
        Vec3 best = Surface.inCopy(partner.copy(), around(partner.cluster()));
        for (int tries = random.nextInt(4); tries > 0; tries--) {
            Vec3 other = Surface.inCopy(partner.copy(), around(partner.cluster()));
            best = other.distance(cluster.ball.centre()) < best.distance(cluster.ball.centre()) ? other : best;
        }
        return best;
    }

    /** Where the triangles differ in size, half of the draws favour the large ones. */
    private Vec3 around(Cluster where) {
        Facet facet = where.facets.get(random.nextInt(where.facets.size()));
        boolean byArea = random.nextBoolean();
        while (byArea && facet.area < random.nextDouble(where.largestArea)) {
            facet = where.facets.get(random.nextInt(where.facets.size()));
        }
        int corner = random.nextInt(3);
        Vec3 foot = facet.triangle
                .corner(corner)
                .towards(facet.triangle.corner((corner + 1) % 3), random.nextDouble())
                .towards(facet.centre, Math.pow(random.nextDouble(), 2));
        return foot.plus(facet.normal.times(SLAB * where.radius() * Math.cos(random.nextDouble(Math.PI))));
    }
}
