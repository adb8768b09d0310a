package org.wavemarch.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.mesh.Grading;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.MeshBuilder;
import org.wavemarch.internal.mesh.Meshes;
import org.wavemarch.internal.mesh.PreparedMesh;
import org.wavemarch.internal.mesh.RimStrips;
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

    /** Beyond this exponent the order of convergence rises no further. */
    private static final double MOST_GRADING = 3;

    /** What is asked of a mesh. Without a longest edge it is infinite, and without a count the cells are 0. */
    private record Fineness(double maxEdge, double grading, int cells, boolean keepsSlivers) {
        static final Fineness ANY = new Fineness(Double.POSITIVE_INFINITY, 1, 0, false);
    }

    private enum Kind {
        TRIANGLES,
        BODY,
        SCREEN
    }

    private interface Maker {
        PreparedMesh make(Fineness fineness, Grading grading);
    }

    final @Nullable Path file;
    final @Nullable Unit unit;
    private final Kind kind;
    private final Fineness fineness;
    private final Maker maker;

    private Geometry(@Nullable Path file, @Nullable Unit unit, Kind kind, Fineness fineness, Maker maker) {
        this.file = file;
        this.unit = unit;
        this.kind = kind;
        this.fineness = fineness;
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
                Kind.TRIANGLES,
                Fineness.ANY,
                (fineness, grading) ->
                        MeshFiles.load(path, unit == null ? 1 : unit.metres, raw -> repaired(raw, fineness, grading)));
    }

    /** An icosphere of 20 x 4^refine triangles, in the group "sphere". */
    public static Geometry sphere(Point centre, double radius, int refine) {
        Vec3 at = centre.at("mesh.centre");
        length("radius", radius);
        return new Geometry(
                null,
                null,
                Kind.BODY,
                Fineness.ANY,
                (fineness, grading) -> Meshes.prepare(Shapes.sphere(radius, refine, at), fineness.maxEdge));
    }

    /** A box along the axes, with the groups "xmin", "xmax", "ymin", "ymax", "zmin" and "zmax". */
    public static Geometry box(Point centre, Point size) {
        Vec3 at = centre.at("mesh.centre");
        Vec3 sides = size.at("mesh.size");
        double x = length("size", sides.x());
        double y = length("size", sides.y());
        double z = length("size", sides.z());
        return shape(Kind.BODY, 2 * (x * y + y * z + z * x), (edge, grading) -> Shapes.box(sides, at, edge));
    }

    /** A closed cylinder with the groups "side", "start" and "end". The axis points from the start to the end. */
    public static Geometry cylinder(Point centre, double radius, double length, Point axis) {
        Vec3 at = centre.at("mesh.centre");
        Vec3 along = axis.direction("mesh.axis");
        double area = 2 * Math.PI * length("radius", radius) * (radius + length("length", length));
        return shape(Kind.BODY, area, (edge, grading) -> Shapes.cylinder(radius, length, at, along, edge));
    }

    /** A thin round screen with the normal +z, in the group "disc". */
    public static Geometry disc(Point centre, double radius) {
        Vec3 at = centre.at("mesh.centre");
        return shape(
                Kind.SCREEN,
                Math.PI * length("radius", radius) * radius,
                (edge, grading) -> Shapes.disc(radius, at, edge, grading));
    }

    /** A thin screen with the normal sideA x sideB, in the group "rectangle". */
    public static Geometry rectangle(Point corner, Point sideA, Point sideB) {
        Vec3 at = corner.at("mesh.corner");
        Vec3 a = sideA.direction("mesh.sides[0]");
        Vec3 b = sideB.direction("mesh.sides[1]");
        return shape(
                Kind.SCREEN, a.length() * b.length(), (edge, grading) -> Shapes.rectangle(at, a, b, edge, grading));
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
        return new Geometry(
                null, null, Kind.TRIANGLES, Fineness.ANY, (fineness, grading) -> repaired(mesh, fineness, grading));
    }

    private static PreparedMesh repaired(Mesh raw, Fineness fineness, Grading grading) {
        return fineness.keepsSlivers
                ? Meshes.keepingSlivers(raw)
                : RimStrips.of(Meshes.prepare(raw, fineness.maxEdge), grading);
    }

    private static Geometry shape(Kind kind, double area, BiFunction<Double, Grading, Mesh> mesher) {
        return new Geometry(null, null, kind, Fineness.ANY, (fineness, grading) -> {
            double edge = Double.isFinite(fineness.maxEdge)
                    ? fineness.maxEdge
                    : grading.exponent() * Math.sqrt(4 * area / DEFAULT_TRIANGLES);
            Mesh mesh = mesher.apply(edge, grading);
            // Such a mesh is sound as it is made, and its slivers are meant.
            return grading.isGraded() || grading.cells() > 0
                    ? new PreparedMesh(mesh, mesh, List.of())
                    : Meshes.prepare(mesh, Double.POSITIVE_INFINITY);
        });
    }

    private static double length(String key, double metres) {
        return Checks.positive("mesh." + key, metres, "metres");
    }

    /** This geometry with no edge longer than so many metres. */
    public Geometry withMaxEdge(double metres) {
        return with(new Fineness(length("maxEdge", metres), fineness.grading, fineness.cells, fineness.keepsSlivers));
    }

    /**
     * This geometry with cells that narrow towards the rims of its screens, where the field is singular.
     *
     * @param exponent from 1, for equal cells, to 3. Line k of N lies (k / N)^exponent of the way to the middle.
     */
    public Geometry withGrading(double exponent) {
        if (!(exponent >= 1 && exponent <= MOST_GRADING)) {
            throw Checks.fault(
                    "mesh.grading", "it must be from 1, for equal cells, to 3, not " + exponent + ". 2 is usual.");
        }
        if (kind == Kind.BODY && exponent > 1) {
            throw Checks.fault(
                    "mesh.grading",
                    "it narrows the cells towards the rim of a screen, but this shape is closed. Leave it out.");
        }
        return with(new Fineness(fineness.maxEdge, exponent, fineness.cells, fineness.keepsSlivers));
    }

    /** This {@link #disc} or {@link #rectangle} with so many cells from the rim to the middle, in place of a longest edge. */
    public Geometry withCells(int count) {
        if (kind != Kind.SCREEN) {
            throw Checks.fault("mesh.cells", "only a disc or a rectangle takes a count of cells. Give a maxEdge.");
        }
        if (count < 1) {
            throw Checks.fault("mesh.cells", "it counts the cells from the rim to the middle. Give 1 or more.");
        }
        return with(new Fineness(fineness.maxEdge, fineness.grading, count, fineness.keepsSlivers));
    }

    /** This {@link #file} or these {@link #triangles} without remeshing, for a mesh that is already graded. */
    public Geometry keepingSlivers() {
        if (kind != Kind.TRIANGLES) {
            throw Checks.fault("mesh.keepSlivers", "it is for a file. A graded shape keeps its slivers anyway.");
        }
        return with(new Fineness(fineness.maxEdge, fineness.grading, fineness.cells, true));
    }

    private Geometry with(Fineness asked) {
        boolean limited = Double.isFinite(asked.maxEdge);
        if (limited && asked.cells > 0) {
            throw Checks.fault("mesh", "cells and maxEdge both say how fine the mesh is. Keep one.");
        }
        if (asked.keepsSlivers && (limited || asked.grading > 1)) {
            throw Checks.fault(
                    "mesh.keepSlivers", "it leaves the triangles as they are, so it takes no maxEdge and no grading.");
        }
        return new Geometry(file, unit, kind, asked, maker);
    }

    /** Whether the triangles are Wavemarch's own, or the user asked for more than they gave. */
    boolean isRefined() {
        return Double.isFinite(fineness.maxEdge) || fineness.grading > 1 || kind != Kind.TRIANGLES;
    }

    /** The key by which the mesh may have slivers, if there is one. */
    Optional<String> sliverKey() {
        return fineness.grading > 1
                ? Optional.of("mesh.grading")
                : fineness.keepsSlivers ? Optional.of("mesh.keepSlivers") : Optional.empty();
    }

    /** The edge of a mesh from this geometry against which a step is long or short. */
    double typicalEdge(Mesh mesh) {
        return sliverKey().isPresent() ? mesh.meanEdgeByArea() : mesh.meanEdge();
    }

    PreparedMesh prepare(@Nullable Double groundZ) {
        try {
            return maker.make(fineness, new Grading(fineness.grading, fineness.cells, groundZ));
        } catch (InvalidInputException fault) {
            throw new InvalidInputException("mesh: " + fault.getMessage(), fault);
        }
    }
}
