package org.wavemarch.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;

/**
 * A boundary in the march's units: centred, and measured in the distance that a wave goes in one step. A millimetre in
 * water and a kilometre in air then give the same numbers. Copy 0 is the boundary itself; copy 1, if there is a
 * ground, is its mirror image.
 */
public final class Surface {
    public final Boundary boundary;
    public final Mesh mesh;

    /** The metres in one unit. */
    public final double unit;

    private final Vec3 origin;
    private final Vec3[] vertices;
    private final int[] firstAround;
    private final int[] trianglesAround;
    private final double[] bodyDiameters;

    public Surface(Boundary boundary, double unit) {
        this.boundary = boundary;
        this.mesh = boundary.mesh();
        this.unit = unit;
        Vec3 middle = mesh.lower().plus(mesh.upper()).times(0.5);
        Double ground = boundary.groundZ();
        origin = ground == null ? middle : new Vec3(middle.x(), middle.y(), ground);
        vertices = new Vec3[mesh.vertexCount()];
        Arrays.setAll(vertices, vertex -> scaled(mesh.vertex(vertex)));
        firstAround = new int[vertices.length + 1];
        Arrays.stream(mesh.corners()).forEach(vertex -> firstAround[vertex]++);
        for (int vertex = 1; vertex < firstAround.length; vertex++) {
            firstAround[vertex] += firstAround[vertex - 1];
        }
        trianglesAround = new int[mesh.corners().length];
        for (int corner = trianglesAround.length - 1; corner >= 0; corner--) {
            trianglesAround[--firstAround[mesh.corners()[corner]]] = corner / 3;
        }
        List<List<Vec3>> bodies = new ArrayList<>();
        IntStream.range(0, boundary.bodyCount()).forEach(body -> bodies.add(new ArrayList<>()));
        for (int vertex = 0; vertex < vertices.length; vertex++) {
            if (firstAround[vertex] < firstAround[vertex + 1]) {
                bodies.get(boundary.bodyOf(trianglesAround[firstAround[vertex]]))
                        .add(vertices[vertex]);
            }
        }
        bodyDiameters = bodies.stream()
                .mapToDouble(body -> 2 * Ball.around(body).radius())
                .toArray();
    }

    /** A point given in metres. */
    public Vec3 scaled(Vec3 point) {
        return point.minus(origin).times(1 / unit);
    }

    public int copies() {
        return boundary.groundZ() == null ? 1 : 2;
    }

    /** A scaled point or a direction, as it is in a copy. */
    public static Vec3 inCopy(int copy, Vec3 point) {
        return copy == 0 ? point : new Vec3(point.x(), point.y(), -point.z());
    }

    public Vec3 vertex(int vertex) {
        return vertices[vertex];
    }

    public Triangle triangle(int copy, int triangle) {
        return new Triangle(
                inCopy(copy, vertices[mesh.corner(triangle, 0)]),
                inCopy(copy, vertices[mesh.corner(triangle, 1)]),
                inCopy(copy, vertices[mesh.corner(triangle, 2)]));
    }

    public Facet facet(int copy, int triangle) {
        int side = boundary.side(triangle) < 0 ? -1 : 1;
        return new Facet(
                triangle, triangle(copy, triangle), copy == 0 ? side : -side); // A mirror reverses the winding.
    }

    /** All the facets of a copy, by triangle. */
    public List<Facet> facets(int copy) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(triangle -> facet(copy, triangle))
                .toList();
    }

    public int[] trianglesAround(int vertex) {
        return Arrays.copyOfRange(trianglesAround, firstAround[vertex], firstAround[vertex + 1]);
    }

    /** A ball around some triangles. */
    public Ball around(int... triangles) {
        List<Vec3> corners = new ArrayList<>();
        for (int triangle : triangles) {
            for (int corner = 0; corner < 3; corner++) {
                corners.add(vertices[mesh.corner(triangle, corner)]);
            }
        }
        return Ball.around(corners);
    }

    /** The part of eta that does not depend on s. Without it a steady field behind a wall would never decay. */
    public double damping(int triangle) {
        return 2 / bodyDiameters[boundary.bodyOf(triangle)];
    }

    /** No two points of any copies are further apart. */
    public double diameter() {
        return 2 * Arrays.stream(vertices).mapToDouble(Vec3::length).max().orElse(0);
    }
}
