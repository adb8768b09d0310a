package org.wavemarch.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Meshes with known faults, and measures that do not use the code under test. */
public final class TestMeshes {
    static final Vec3 ORIGIN = new Vec3(0, 0, 0);
    static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private TestMeshes() {}

    public static double volume(Mesh mesh) {
        return triangles(mesh).stream()
                .mapToDouble(t -> t.a().dot(t.b().cross(t.c())) / 6)
                .sum();
    }

    public static double area(Mesh mesh, String group) {
        return mesh.groups().stream()
                .filter(candidate -> candidate.name().equals(group))
                .flatMapToInt(found -> Arrays.stream(found.triangles()))
                .mapToDouble(t -> mesh.triangle(t).area())
                .sum();
    }

    static List<Triangle> triangles(Mesh mesh) {
        return IntStream.range(0, mesh.triangleCount()).mapToObj(mesh::triangle).toList();
    }

    static double worstAspect(Mesh mesh) {
        return triangles(mesh).stream().mapToDouble(Triangle::aspect).max().orElseThrow();
    }

    static Mesh cube(double size, Vec3 centre) {
        return Shapes.box(new Vec3(size, size, size), centre, 0.4 * size);
    }

    /** Triangles that share no vertices, as in an STL file. */
    static Mesh soup(List<Triangle> triangles) {
        MeshBuilder builder = new MeshBuilder();
        for (Triangle t : triangles) {
            builder.addTriangle(builder.addVertex(t.a()), builder.addVertex(t.b()), builder.addVertex(t.c()));
        }
        return builder.build(List.of());
    }

    static Mesh union(Mesh... parts) {
        List<Triangle> all = new ArrayList<>();
        List<Mesh.Group> groups = new ArrayList<>();
        for (Mesh part : parts) {
            for (Mesh.Group group : part.groups()) {
                groups.add(new Mesh.Group(
                        group.name(),
                        groups.size() + 1,
                        Arrays.stream(group.triangles())
                                .map(t -> t + all.size())
                                .toArray()));
            }
            all.addAll(triangles(part));
        }
        Mesh soup = soup(all);
        return Welding.exactly(new Mesh(soup.coordinates(), soup.corners(), groups));
    }

    static Mesh moved(Mesh mesh, UnaryOperator<Vec3> move) {
        MeshBuilder builder = new MeshBuilder();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            builder.addVertex(move.apply(mesh.vertex(vertex)));
        }
        return mesh.withCoordinates(builder.build(List.of()).coordinates());
    }

    /** A prism as CAD exports it: needles along the side and fans at the ends, which are the groups "bottom" and "top". */
    static Mesh cadCylinder(double[] angles, double height) {
        MeshBuilder builder = new MeshBuilder();
        int count = angles.length;
        for (int i = 0; i < 2 * count; i++) {
            builder.addVertex(
                    new Vec3(Math.cos(angles[i % count]), Math.sin(angles[i % count]), i < count ? 0 : height));
        }
        for (int i = 2; i < count; i++) {
            builder.addTriangle(0, i, i - 1);
        }
        for (int i = 2; i < count; i++) {
            builder.addTriangle(count, count + i - 1, count + i);
        }
        for (int i = 0; i < count; i++) {
            builder.addTriangle(i, (i + 1) % count, count + i);
            builder.addTriangle((i + 1) % count, count + (i + 1) % count, count + i);
        }
        return builder.build(List.of(
                new Mesh.Group("bottom", 1, IntStream.range(0, count - 2).toArray()),
                new Mesh.Group(
                        "top", 2, IntStream.range(count - 2, 2 * count - 4).toArray())));
    }
}
