package org.wavemarch.internal.compression;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.internal.assembly.Ball;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;

/** Consecutive unknowns, and the triangles that go with them. */
public final class Cluster {
    /** Its place in the tree's list, where children come before their parent. */
    public final int index;

    public final int from;
    public final int to;

    /** None, or two. */
    public final List<Cluster> children;

    /** The supports of its unknowns, and the triangles whose single layer it carries. */
    final List<Facet> facets;

    final Ball ball;

    /** Of its bounding box, whose centre is the ball's. */
    final Vec3 sides;

    final double area;
    final double largestArea;

    /** The generations between it and its furthest leaf. */
    final int height;

    Cluster(int index, int from, int to, List<Cluster> children, List<Facet> facets) {
        this.index = index;
        this.from = from;
        this.to = to;
        this.children = children;
        this.facets = facets;
        List<Vec3> corners = facets.stream()
                .flatMap(facet -> Stream.of(facet.triangle.a(), facet.triangle.b(), facet.triangle.c()))
                .toList();
        ball = Ball.around(corners);
        double[] extents = IntStream.range(0, 3)
                .mapToDouble(axis -> 2
                        * corners.stream()
                                .mapToDouble(corner ->
                                        corner.along(axis) - ball.centre().along(axis))
                                .max()
                                .orElse(0))
                .toArray();
        sides = new Vec3(extents[0], extents[1], extents[2]);
        largestArea = facets.stream().mapToDouble(facet -> facet.area).max().orElse(0);
        area = facets.stream().mapToDouble(facet -> facet.area).sum();
        height = children.stream().mapToInt(child -> child.height + 1).max().orElse(0);
    }

    public boolean isLeaf() {
        return children.isEmpty();
    }

    double radius() {
        return ball.radius();
    }
}
