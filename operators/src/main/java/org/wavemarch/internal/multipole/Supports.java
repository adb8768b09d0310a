package org.wavemarch.internal.multipole;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.assembly.Unknowns;
import org.wavemarch.internal.mesh.Vec3;

/** Where the unknowns and the triangles lie. Each goes whole into the leaf that holds the middle of its support. */
public final class Supports {
    /** In smaller leaves, the boxes would be mostly margin. */
    private static final double LEAST_MARGINS = 1.5;

    private static final double REFINEMENT = 1.2;

    final Formulation formulation;
    final List<Vec3> ofUnknowns;
    final List<Vec3> ofTriangles;

    /** No support reaches further from its middle, along any axis. */
    private final double margin;

    /** Around all the middles. */
    private final Box bounds;

    private record Box(Vec3 lower, Vec3 upper) {
        static Box around(List<Vec3> points) {
            List<DoubleSummaryStatistics> axes = IntStream.range(0, 3)
                    .mapToObj(axis -> points.stream()
                            .mapToDouble(point -> point.along(axis))
                            .summaryStatistics())
                    .toList();
            return new Box(
                    new Vec3(
                            axes.get(0).getMin(),
                            axes.get(1).getMin(),
                            axes.get(2).getMin()),
                    new Vec3(
                            axes.get(0).getMax(),
                            axes.get(1).getMax(),
                            axes.get(2).getMax()));
        }

        Vec3 middle() {
            return lower.towards(upper, 0.5);
        }

        double longest() {
            Vec3 sides = upper.minus(lower);
            return Math.max(sides.x(), Math.max(sides.y(), sides.z()));
        }
    }

    public Supports(Formulation formulation) {
        this.formulation = formulation;
        Surface surface = formulation.surface();
        Unknowns unknowns = formulation.columns().unknowns();
        List<Box> supports = IntStream.range(0, unknowns.count())
                .mapToObj(unknown -> around(surface, unknowns.support(unknown)))
                .toList();
        List<Box> triangles = IntStream.range(0, surface.mesh.triangleCount())
                .mapToObj(triangle -> around(surface, triangle))
                .toList();
        ofUnknowns = supports.stream().map(Box::middle).toList();
        ofTriangles = triangles.stream().map(Box::middle).toList();
        List<Box> all = Stream.concat(supports.stream(), triangles.stream()).toList();
        margin = all.stream().mapToDouble(Box::longest).max().orElseThrow() / 2;
        bounds = Box.around(all.stream().map(Box::middle).toList());
    }

    private static Box around(Surface surface, int... triangles) {
        return Box.around(Arrays.stream(triangles)
                .mapToObj(triangle -> surface.triangle(0, triangle))
                .flatMap(triangle -> Stream.of(triangle.a(), triangle.b(), triangle.c()))
                .toList());
    }

    /** The grids that are worth a look, from coarse to fine. The leaves of each just span the body. */
    public List<Grid> grids() {
        return IntStream.iterate(1, leaves -> bounds.longest() / leaves >= LEAST_MARGINS * margin, leaves ->
                        (int) Math.ceil(REFINEMENT * leaves))
                .mapToObj(leaves -> grid((1 + 1e-9) * bounds.longest() / leaves))
                .toList();
    }

    /** A ground lies in the middle of the cube, so that the image of a leaf is a leaf. */
    private Grid grid(double edge) {
        boolean mirrored = formulation.surface().copies() > 1;
        double extent = Math.max(bounds.longest(), mirrored ? 2 * bounds.upper.z() : 0);
        int depth = 1;
        while (Math.scalb(edge, depth) <= extent) {
            depth++;
        }
        Vec3 lower = bounds.lower;
        return new Grid(
                mirrored ? new Vec3(lower.x(), lower.y(), -Math.scalb(edge, depth - 1)) : lower, edge, margin, depth);
    }
}
