package org.wavemarch.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.mesh.Elements;
import org.wavemarch.internal.mesh.Grading;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.MeshBuilder;
import org.wavemarch.internal.mesh.Meshes;
import org.wavemarch.internal.mesh.Prepared;
import org.wavemarch.internal.mesh.PreparedMesh;
import org.wavemarch.internal.mesh.RimStrips;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.meshfile.MeshFiles;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.stream.InvalidInputException;

/** Where a scenario's mesh comes from: a file, which is read when the scenario is built, or a built-in shape. Lengths are in metres. {@link Curves} has the shapes of 2D. */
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

    private enum Kind {
        /** A file, which may hold a curve, or a program's triangles. */
        GIVEN,
        BODY,
        SCREEN,
        CURVE,
        CURVES
    }

    /** What a mesh is made from, besides its shape. */
    record Setting(
            Fineness fineness,
            @Nullable String group,
            @Nullable Double ground,
            Map<String, Formula> let) {
        Grading grading() {
            return new Grading(fineness.grading(), fineness.cells(), ground);
        }
    }

    final @Nullable Path file;
    final @Nullable Unit unit;
    private final Kind kind;
    private final Fineness fineness;
    private final @Nullable String group;
    private final Function<Setting, Prepared> maker;

    private Geometry(@Nullable Path file, @Nullable Unit unit, Kind kind, Function<Setting, Prepared> maker) {
        this.file = file;
        this.unit = unit;
        this.kind = kind;
        this.maker = maker;
        fineness = Fineness.ANY;
        group = null;
    }

    private Geometry(Geometry other, Fineness fineness, @Nullable String group) {
        file = other.file;
        unit = other.unit;
        kind = other.kind;
        maker = other.maker;
        this.fineness = fineness;
        this.group = group;
    }

    static Geometry ofCurve(Function<Setting, Prepared> maker) {
        return new Geometry(null, null, Kind.CURVE, maker);
    }

    static Geometry ofCurves(Function<Setting, Prepared> maker) {
        return new Geometry(null, null, Kind.CURVES, maker);
    }

    /** A Gmsh, STL, PLY, OBJ or OFF file in metres. A Gmsh file that has only lines makes the scene 2D. */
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
                Kind.GIVEN,
                setting -> MeshFiles.load(
                        path,
                        unit == null ? 1 : unit.metres,
                        raw -> repaired(raw, setting),
                        setting.fineness.division()::divide));
    }

    /** An icosphere of 20 x 4^refine triangles, in the group "sphere". */
    public static Geometry sphere(Point centre, double radius, int refine) {
        Vec3 at = centre.at("mesh.centre");
        length("radius", radius);
        return new Geometry(
                null,
                null,
                Kind.BODY,
                setting -> Meshes.prepare(Shapes.sphere(radius, refine, at), setting.fineness.maxEdge()));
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
        return new Geometry(null, null, Kind.GIVEN, setting -> repaired(mesh, setting));
    }

    private static PreparedMesh repaired(Mesh raw, Setting setting) {
        setting.fineness.requireForSurface();
        return setting.fineness.keepsSlivers()
                ? Meshes.keepingSlivers(raw)
                : RimStrips.of(Meshes.prepare(raw, setting.fineness.maxEdge()), setting.grading());
    }

    private static Geometry shape(Kind kind, double area, BiFunction<Double, Grading, Mesh> mesher) {
        return new Geometry(null, null, kind, setting -> {
            Grading grading = setting.grading();
            double edge = Double.isFinite(setting.fineness.maxEdge())
                    ? setting.fineness.maxEdge()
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
        return with(fineness.withMaxEdge(length("maxEdge", metres)));
    }

    /**
     * This geometry with cells that narrow towards the rims of its screens, or a curve's corners and ends, where the
     * field is singular.
     *
     * @param exponent from 1, for equal cells, to 3, or on a curve 8. Line k of N lies (k / N)^exponent of the way to the
     *     middle.
     */
    public Geometry withGrading(double exponent) {
        Fineness graded = fineness.withGrading(exponent, mayBeCurve());
        if (kind == Kind.BODY && exponent > 1) {
            throw Checks.fault(
                    "mesh.grading",
                    "it narrows the cells towards the rim of a screen, but this shape is closed. Leave it out.");
        }
        return with(graded);
    }

    /** This {@link #disc} or {@link #rectangle} with so many cells from the rim to the middle, in place of a longest edge. */
    public Geometry withCells(int count) {
        if (kind != Kind.SCREEN) {
            throw Checks.fault("mesh.cells", "only a disc or a rectangle takes a count of cells. Give a maxEdge.");
        }
        return with(fineness.withCells(count));
    }

    /** This {@link #file} or these {@link #triangles} without remeshing, for a mesh that is already graded. */
    public Geometry keepingSlivers() {
        if (kind != Kind.GIVEN) {
            throw Checks.fault("mesh.keepSlivers", "it is for a file. A graded shape keeps its slivers anyway.");
        }
        return with(fineness.keepingSlivers());
    }

    /**
     * This curve with so many elements on each side. A side runs from one corner, end or change of group to the next.
     *
     * @param perSide one count for every side, or a count for each
     */
    public Geometry withElements(int... perSide) {
        requireCurve("elements");
        return with(fineness.withElements(Arrays.stream(perSide).boxed().toList()));
    }

    /**
     * This curve with a geometric grading: from each end of a side, its nodes lie 1, ratio, ratio² and so on of the way
     * to the middle. A longest edge, given after this, then splits the long elements.
     */
    public Geometry withRatio(double ratio) {
        requireCurve("ratio");
        return with(fineness.withRatio(ratio));
    }

    /** This built-in curve in a group of the given name. A polygon's sides are then also "name.side1" and so on. */
    public Geometry inGroup(String name) {
        if (kind != Kind.CURVE || name.isBlank()) {
            throw Checks.fault("mesh.group", "it gives a name, which cannot be blank, to one built-in curve.");
        }
        return new Geometry(this, fineness, name);
    }

    private boolean mayBeCurve() {
        return file != null || isBuiltInCurve();
    }

    private void requireCurve(String key) {
        if (!mayBeCurve()) {
            throw Checks.fault("mesh." + key, "only a curve takes this. Give a maxEdge.");
        }
    }

    private Geometry with(Fineness asked) {
        if (kind == Kind.CURVES) {
            throw Checks.fault("mesh", "each of several curves has its own elements. Say how fine each one is.");
        }
        return new Geometry(this, asked, group);
    }

    boolean isBuiltInCurve() {
        return kind == Kind.CURVE || kind == Kind.CURVES;
    }

    /** Whether the triangles are Wavemarch's own, or the user asked for more than they gave. */
    boolean isRefined() {
        return Double.isFinite(fineness.maxEdge()) || fineness.grading() > 1 || kind != Kind.GIVEN;
    }

    /** The key by which the mesh may have slivers, if there is one. */
    Optional<String> sliverKey() {
        return fineness.grading() > 1
                ? Optional.of("mesh.grading")
                : fineness.keepsSlivers() ? Optional.of("mesh.keepSlivers") : Optional.empty();
    }

    /** The edge of a mesh from this geometry against which a step is long or short. */
    double typicalEdge(Elements mesh) {
        return sliverKey().isPresent() || mesh.dimensions() == 2 ? mesh.meanEdgeByArea() : mesh.meanEdge();
    }

    Prepared prepare(@Nullable Double ground, Map<String, Formula> let) {
        try {
            return maker.apply(new Setting(fineness, group, ground, let));
        } catch (InvalidInputException fault) {
            // A curve's formula names its own key.
            boolean placed = file == null && String.valueOf(fault.getMessage()).matches("(?s)mesh[.\\[].*");
            throw placed ? fault : new InvalidInputException("mesh: " + fault.getMessage(), fault);
        }
    }
}
