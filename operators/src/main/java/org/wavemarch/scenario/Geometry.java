package org.wavemarch.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.MeshBuilder;
import org.wavemarch.internal.mesh.Meshes;
import org.wavemarch.internal.mesh.PreparedMesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.meshfile.MeshFiles;
import org.wavemarch.stream.InvalidInputException;

/** Where a scenario's mesh comes from: a file, which is read when the scenario is built, or a built-in shape. Lengths are in metres. */
public final class Geometry {
    /** A shape that is given no longest edge gets one that makes about so many triangles. */
    private static final int DEFAULT_TRIANGLES = 600;

    /** The unit of a file's coordinates. */
    public enum Unit {
        /** Metres. */
        M(1),
        /** Centimetres. */
        CM(0.01),
        /** Millimetres. */
        MM(0.001),
        /** Inches. */
        IN(0.0254),
        /** Feet. */
        FT(0.3048);

        private final double metres;

        Unit(double metres) {
            this.metres = metres;
        }
    }

    final @Nullable Path file;
    final @Nullable Unit unit;
    final double maxEdge;
    private final DoubleFunction<PreparedMesh> maker;

    private Geometry(@Nullable Path file, @Nullable Unit unit, double maxEdge, DoubleFunction<PreparedMesh> maker) {
        this.file = file;
        this.unit = unit;
        this.maxEdge = maxEdge;
        this.maker = maker;
    }

    /** A Gmsh, STL, PLY, OBJ or OFF file in metres. */
    public static Geometry file(Path path) {
        return read(path, null);
    }

    /** A Gmsh, STL, PLY, OBJ or OFF file in the given unit. */
    public static Geometry file(Path path, Unit unit) {
        return read(path, Objects.requireNonNull(unit, "unit"));
    }

    private static Geometry read(Path path, @Nullable Unit unit) {
        Objects.requireNonNull(path, "path");
        return new Geometry(
                path,
                unit,
                Double.POSITIVE_INFINITY,
                edge -> MeshFiles.load(path, unit == null ? 1 : unit.metres, edge));
    }

    /** An icosphere of 20 x 4^refine triangles, in the group "sphere". */
    public static Geometry sphere(Point centre, double radius, int refine) {
        Vec3 at = centre.at("mesh.centre");
        length("radius", radius);
        return new Geometry(
                null, null, Double.POSITIVE_INFINITY, edge -> Meshes.prepare(Shapes.sphere(radius, refine, at), edge));
    }

    /** A box along the axes, with the groups "xmin", "xmax", "ymin", "ymax", "zmin" and "zmax". */
    public static Geometry box(Point centre, Point size) {
        Vec3 at = centre.at("mesh.centre");
        Vec3 sides = size.at("mesh.size");
        double x = length("size", sides.x());
        double y = length("size", sides.y());
        double z = length("size", sides.z());
        return shape(2 * (x * y + y * z + z * x), edge -> Shapes.box(sides, at, edge));
    }

    /** A closed cylinder with the groups "side", "start" and "end". The axis points from the start to the end. */
    public static Geometry cylinder(Point centre, double radius, double length, Point axis) {
        Vec3 at = centre.at("mesh.centre");
        Vec3 along = axis.direction("mesh.axis");
        double area = 2 * Math.PI * length("radius", radius) * (radius + length("length", length));
        return shape(area, edge -> Shapes.cylinder(radius, length, at, along, edge));
    }

    /** A thin round screen with the normal +z, in the group "disc". */
    public static Geometry disc(Point centre, double radius) {
        Vec3 at = centre.at("mesh.centre");
        return shape(Math.PI * length("radius", radius) * radius, edge -> Shapes.disc(radius, at, edge));
    }

    /** A thin screen with the normal sideA x sideB, in the group "rectangle". */
    public static Geometry rectangle(Point corner, Point sideA, Point sideB) {
        Vec3 at = corner.at("mesh.corner");
        Vec3 a = sideA.direction("mesh.sides[0]");
        Vec3 b = sideB.direction("mesh.sides[1]");
        return shape(a.length() * b.length(), edge -> Shapes.rectangle(at, a, b, edge));
    }

    /**
     * A mesh that a program has made. It is repaired as a file's is.
     *
     * @param coordinates x, y and z of each vertex
     * @param corners the three vertices of each triangle, from 0
     */
    public static Geometry triangles(double[] coordinates, int[] corners) {
        if (coordinates.length % 3 != 0
                || corners.length % 3 != 0
                || Arrays.stream(corners).anyMatch(vertex -> vertex < 0 || vertex >= coordinates.length / 3)) {
            throw Checks.fault(
                    "mesh", "give three coordinates for each vertex, and three of these vertices for each triangle.");
        }
        MeshBuilder builder = new MeshBuilder();
        for (int at = 0; at < coordinates.length; at += 3) {
            builder.addVertex(Point.of(coordinates[at], coordinates[at + 1], coordinates[at + 2])
                    .at("mesh"));
        }
        for (int at = 0; at < corners.length; at += 3) {
            builder.addTriangle(corners[at], corners[at + 1], corners[at + 2]);
        }
        Mesh mesh = builder.build(List.of());
        return new Geometry(null, null, Double.POSITIVE_INFINITY, edge -> Meshes.prepare(mesh, edge));
    }

    private static Geometry shape(double area, DoubleFunction<Mesh> mesher) {
        double edge = Math.sqrt(4 * area / DEFAULT_TRIANGLES);
        return new Geometry(
                null, null, edge, longest -> Meshes.prepare(mesher.apply(longest), Double.POSITIVE_INFINITY));
    }

    private static double length(String key, double metres) {
        return Checks.positive("mesh." + key, metres, "metres");
    }

    /** This geometry with no edge longer than so many metres. */
    public Geometry withMaxEdge(double metres) {
        return new Geometry(file, unit, length("maxEdge", metres), maker);
    }

    PreparedMesh prepare() {
        try {
            return maker.apply(maxEdge);
        } catch (InvalidInputException fault) {
            throw new InvalidInputException("mesh: " + fault.getMessage(), fault);
        }
    }
}
