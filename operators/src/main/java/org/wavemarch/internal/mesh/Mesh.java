package org.wavemarch.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A surface of triangles, in metres. Nobody changes the arrays once the mesh is made.
 *
 * @param coordinates x, y and z of each vertex in turn
 * @param corners three vertices for each triangle, anticlockwise when seen from the side that the normal points to
 * @param groups named sets of triangles, which may overlap and need not cover the mesh
 */
public record Mesh(double[] coordinates, int[] corners, List<Group> groups) implements Elements {
    /**
     * A set of triangles, or of a curve's elements, that a condition can name.
     *
     * @param name its name, or its number as text if it has none
     * @param number its number in the file, or its position counted from 1 if the format has none
     */
    public record Group(String name, int number, int[] triangles) {}

    @Override
    public int vertexCount() {
        return coordinates.length / 3;
    }

    @Override
    public int dimensions() {
        return 3;
    }

    @Override
    public int elementCount() {
        return triangleCount();
    }

    @Override
    public Vec3 centre(int element) {
        return triangle(element).centre();
    }

    @Override
    public Vec3 normal(int element) {
        return triangle(element).normal();
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    @Override
    public Vec3 vertex(int vertex) {
        return new Vec3(coordinates[3 * vertex], coordinates[3 * vertex + 1], coordinates[3 * vertex + 2]);
    }

    /** The vertex at corner 0, 1 or 2 of a triangle. */
    public int corner(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    public Triangle triangle(int triangle) {
        return new Triangle(vertex(corner(triangle, 0)), vertex(corner(triangle, 1)), vertex(corner(triangle, 2)));
    }

    public double area() {
        return IntStream.range(0, triangleCount())
                .mapToDouble(t -> triangle(t).area())
                .sum();
    }

    /** The lowest corner of the bounding box. */
    @Override
    public Vec3 lower() {
        return extreme(Math::min, Double.POSITIVE_INFINITY);
    }

    /** The highest corner of the bounding box. */
    @Override
    public Vec3 upper() {
        return extreme(Math::max, Double.NEGATIVE_INFINITY);
    }

    /** The length of the bounding box's diagonal. */
    @Override
    public double diagonal() {
        return upper().distance(lower());
    }

    /** The mean length of the triangles' sides. */
    @Override
    public double meanEdge() {
        return sideLengths().average().orElse(0);
    }

    /** The mean side with each triangle counted by its area, so that a graded mesh's many slivers count for little. */
    @Override
    public double meanEdgeByArea() {
        return IntStream.range(0, corners.length)
                        .mapToDouble(
                                side -> triangle(side / 3).area() * start(side).distance(end(side)))
                        .sum()
                / (3 * area());
    }

    @Override
    public double longestEdge() {
        return sideLengths().max().orElse(0);
    }

    /** The same triangles on the same vertices, moved. */
    Mesh withCoordinates(double[] moved) {
        return new Mesh(moved, corners, groups);
    }

    /** The triangles that pass a test. */
    Mesh select(IntPredicate keep) {
        int[] kept = IntStream.range(0, triangleCount()).filter(keep).toArray();
        int[] keptCorners = new int[3 * kept.length];
        Arrays.setAll(keptCorners, side -> corner(kept[side / 3], side % 3));
        return derive(coordinates, keptCorners, kept);
    }

    /** New triangles, each in the groups of its parent in this mesh. Vertices that none of them uses are dropped. */
    Mesh derive(double[] newCoordinates, int[] newCorners, int[] parents) {
        Buckets children = Buckets.of(triangleCount(), parents.length, child -> parents[child]);
        List<Group> inherited = new ArrayList<>();
        for (Group group : groups) {
            IntStream.Builder members = IntStream.builder();
            for (int parent : group.triangles()) {
                children.forEach(parent, members);
            }
            inherited.add(new Group(
                    group.name(), group.number(), members.build().sorted().toArray()));
        }
        return new Mesh(newCoordinates, newCorners, List.copyOf(inherited)).withoutUnusedVertices();
    }

    Mesh withoutUnusedVertices() {
        boolean[] used = new boolean[vertexCount()];
        for (int vertex : corners) {
            used[vertex] = true;
        }
        int[] renamed = new int[used.length];
        int count = 0;
        for (int vertex = 0; vertex < used.length; vertex++) {
            renamed[vertex] = used[vertex] ? count++ : -1;
        }
        if (count == used.length) {
            return this;
        }
        double[] kept = new double[3 * count];
        for (int vertex = 0; vertex < used.length; vertex++) {
            if (used[vertex]) {
                System.arraycopy(coordinates, 3 * vertex, kept, 3 * renamed[vertex], 3);
            }
        }
        return new Mesh(kept, corners, groups).renamed(renamed);
    }

    /** The same triangles with each vertex v replaced by {@code names[v]}. */
    Mesh renamed(int[] names) {
        int[] newCorners = new int[corners.length];
        Arrays.setAll(newCorners, side -> names[corners[side]]);
        return new Mesh(coordinates, newCorners, groups);
    }

    /** The same mesh with the normals of some triangles turned round. */
    Mesh reversed(IntPredicate chosen) {
        int[] turned = corners.clone();
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            if (chosen.test(triangle)) {
                turned[3 * triangle + 1] = corner(triangle, 2);
                turned[3 * triangle + 2] = corner(triangle, 1);
            }
        }
        return new Mesh(coordinates, turned, groups);
    }

    /** Where a side starts. Side 3 t + k runs from corner k of triangle t to the next corner. */
    Vec3 start(int side) {
        return vertex(corners[side]);
    }

    Vec3 end(int side) {
        return start(Sides.next(side));
    }

    private DoubleStream sideLengths() {
        return IntStream.range(0, corners.length)
                .mapToDouble(side -> start(side).distance(end(side)));
    }

    private Vec3 extreme(DoubleBinaryOperator pick, double neutral) {
        double[] best = {neutral, neutral, neutral};
        for (int i = 0; i < coordinates.length; i++) {
            best[i % 3] = pick.applyAsDouble(best[i % 3], coordinates[i]);
        }
        return new Vec3(best[0], best[1], best[2]);
    }
}
