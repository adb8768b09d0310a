package org.wavemarch.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.stream.InvalidInputException;

/** Built-in meshes. Closed ones face outwards, and no edge is longer than {@code maxEdge}. */
public final class Shapes {
    private static final double GOLDEN = (1 + Math.sqrt(5)) / 2;
    private static final double[] ICOSAHEDRON_POINTS = {
        -1, GOLDEN, 0, 1, GOLDEN, 0, -1, -GOLDEN, 0, 1, -GOLDEN, 0, 0, -1, GOLDEN, 0, 1, GOLDEN, 0, -1, -GOLDEN, 0, 1,
        -GOLDEN, GOLDEN, 0, -1, GOLDEN, 0, 1, -GOLDEN, 0, -1, -GOLDEN, 0, 1
    };
    private static final int[] ICOSAHEDRON_CORNERS = {
        0, 11, 5, 0, 5, 1, 0, 1, 7, 0, 7, 10, 0, 10, 11, 1, 5, 9, 5, 11, 4, 11, 10, 2, 10, 7, 6, 7, 1, 8,
        3, 9, 4, 3, 4, 2, 3, 2, 6, 3, 6, 8, 3, 8, 9, 4, 9, 5, 2, 4, 11, 6, 2, 10, 8, 6, 7, 9, 8, 1
    };

    /** The longest edge of a disc of hexagonal rings, over the distance between rings, stays below this. */
    private static final double RING_STRETCH = 1.45;

    /** A circle has at least 18 sides, which keep 98% of its area. */
    private static final int FEWEST_RINGS = 3;

    private final MeshBuilder builder = new MeshBuilder();
    private final List<Mesh.Group> groups = new ArrayList<>();
    private int grouped;

    private Shapes() {}

    /** An icosphere of 20 x 4^refine triangles, in the group "sphere". */
    public static Mesh sphere(double radius, int refine, Vec3 centre) {
        Meshes.requireLength("The sphere's radius", radius);
        if (refine < 0) {
            throw new InvalidInputException("The sphere's refine is " + refine + ". Give 0 or more.");
        }
        Meshes.requireCount(20 * Math.pow(4, refine), "A sphere with refine " + refine, "Lower refine.");
        Mesh unit = new Mesh(ICOSAHEDRON_POINTS, ICOSAHEDRON_CORNERS, List.of());
        for (int level = 0; level < refine; level++) {
            unit = quartered(unit);
        }
        Shapes shape = new Shapes();
        for (int vertex = 0; vertex < unit.vertexCount(); vertex++) {
            shape.builder.addVertex(centre.plus(unit.vertex(vertex).unit().times(radius)));
        }
        for (int t = 0; t < unit.triangleCount(); t++) {
            shape.builder.addTriangle(unit.corner(t, 0), unit.corner(t, 1), unit.corner(t, 2));
        }
        return shape.endGroup("sphere").build();
    }

    /** A box along the axes, with the groups "xmin", "xmax", "ymin", "ymax", "zmin" and "zmax". */
    public static Mesh box(Vec3 size, Vec3 centre, double maxEdge) {
        Meshes.requireMaxEdge(maxEdge);
        double[] cells = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            Meshes.requireLength("The box's size along " + "xyz".charAt(axis), size.along(axis));
            cells[axis] = pieces(size.along(axis), maxEdge / Math.sqrt(2));
        }
        requireCount(4 * (cells[0] * cells[1] + cells[1] * cells[2] + cells[2] * cells[0]), "box");
        Shapes shape = new Shapes();
        for (int face = 0; face < 6; face++) {
            int axis = face / 2;
            int high = face % 2;
            int first = (axis + 2 - high) % 3;
            int second = (axis + 1 + high) % 3;
            shape.grid((int) cells[first], (int) cells[second], (u, v) -> {
                double[] at = new double[3];
                at[axis] = high - 0.5;
                at[first] = u - 0.5;
                at[second] = v - 0.5;
                return centre.plus(new Vec3(at[0] * size.x(), at[1] * size.y(), at[2] * size.z()));
            });
            shape.endGroup("xyz".charAt(axis) + (high == 0 ? "min" : "max"));
        }
        return Welding.exactly(shape.build());
    }

    /** An open parallelogram with the normal sideA x sideB, in the group "rectangle". */
    public static Mesh rectangle(Vec3 corner, Vec3 sideA, Vec3 sideB, double maxEdge) {
        return rectangle(corner, sideA, sideB, maxEdge, Grading.NONE);
    }

    /** The same on a grid that is graded towards the rim. */
    public static Mesh rectangle(Vec3 corner, Vec3 sideA, Vec3 sideB, double maxEdge, Grading grading) {
        Meshes.requireMaxEdge(maxEdge);
        Meshes.requireLength("The length of the rectangle's first side", sideA.length());
        Meshes.requireLength("The length of the rectangle's second side", sideB.length());
        if (sideA.unit().cross(sideB.unit()).length() < 1e-6) {
            throw new InvalidInputException(
                    "The rectangle's sides " + sideA + " and " + sideB + " are parallel. Give two directions.");
        }
        double spacing = maxEdge / Math.sqrt(2 + 2 * Math.abs(sideA.unit().dot(sideB.unit())));
        double alongA = cellsAcross(sideA.length(), spacing, grading);
        double alongB = cellsAcross(sideB.length(), spacing, grading);
        requireCount(2 * alongA * alongB, "rectangle", grading);
        Vec3 far = corner.plus(sideA).plus(sideB);
        double size = far.distance(corner);
        boolean startA = grading.isRim(corner, corner.plus(sideB), size);
        boolean endA = grading.isRim(corner.plus(sideA), far, size);
        boolean startB = grading.isRim(corner, corner.plus(sideA), size);
        boolean endB = grading.isRim(corner.plus(sideB), far, size);
        Shapes shape = new Shapes();
        // A single row of cells would have no vertex off the rim, and so no unknown.
        shape.grid(
                (int) Math.max(2, alongA),
                (int) Math.max(2, alongB),
                (u, v) -> corner.plus(sideA.times(grading.across(u, startA, endA)))
                        .plus(sideB.times(grading.across(v, startB, endB))));
        return grading.requireThickness(shape.endGroup("rectangle").build());
    }

    /** The widest of a grading's cells is less than its exponent times their mean. */
    private static double cellsAcross(double length, double spacing, Grading grading) {
        if (grading.cells() > 0) {
            return 2.0 * grading.cells();
        }
        return grading.isGraded() ? 2 * pieces(grading.exponent() * length / 2, spacing) : pieces(length, spacing);
    }

    /** An open disc with the normal +z, in the group "disc". */
    public static Mesh disc(double radius, Vec3 centre, double maxEdge) {
        return disc(radius, centre, maxEdge, Grading.NONE);
    }

    /** The same on rings that are graded towards the rim. */
    public static Mesh disc(double radius, Vec3 centre, double maxEdge, Grading grading) {
        Meshes.requireMaxEdge(maxEdge);
        Meshes.requireLength("The disc's radius", radius);
        double exponent = grading.exponent();
        double stretch = Math.sqrt(1 + (exponent * exponent - 1) / (RING_STRETCH * RING_STRETCH));
        double rings = grading.cells() > 0 ? grading.cells() : rings(stretch * radius, maxEdge);
        requireCount(12 * rings * rings * exponent / (exponent + 1), "disc", grading);
        Shapes shape = new Shapes();
        shape.cap(new Circle(centre, new Vec3(radius, 0, 0), new Vec3(0, radius, 0)), (int) rings, false, grading);
        return grading.requireThickness(shape.endGroup("disc").build());
    }

    /** A closed cylinder with the groups "side", "start" and "end". The axis points from the start to the end. */
    public static Mesh cylinder(double radius, double length, Vec3 centre, Vec3 axis, double maxEdge) {
        Meshes.requireMaxEdge(maxEdge);
        Meshes.requireLength("The cylinder's radius", radius);
        Meshes.requireLength("The cylinder's length", length);
        Meshes.requireLength("The length of the cylinder's axis", axis.length());
        double rings = rings(radius, maxEdge);
        double chord = 2 * radius * Math.sin(Math.PI / (6 * rings));
        double rows = pieces(length, Math.min(3 * chord, Math.sqrt(maxEdge * maxEdge - chord * chord)));
        requireCount(12 * rings * (rings + rows), "cylinder");
        Vec3 u = axis.perpendicular().times(radius);
        Vec3 v = axis.unit().cross(u);
        List<Circle> circles = IntStream.rangeClosed(0, (int) rows)
                .mapToObj(row -> new Circle(centre.plus(axis.unit().times(length * (row / rows - 0.5))), u, v))
                .toList();
        Shapes shape = new Shapes();
        int around = 6 * (int) rings;
        int[] below = shape.ring(circles.get(0), 1, around);
        for (Circle circle : circles.subList(1, circles.size())) {
            int[] above = shape.ring(circle, 1, around);
            shape.band(above, below, false);
            below = above;
        }
        shape.endGroup("side").cap(circles.get(0), (int) rings, true, Grading.NONE);
        shape.endGroup("start").cap(circles.get((int) rows), (int) rings, false, Grading.NONE);
        return Welding.exactly(shape.endGroup("end").build());
    }

    private static Mesh quartered(Mesh mesh) {
        MeshBuilder finer = new MeshBuilder();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            finer.addVertex(mesh.vertex(vertex).unit());
        }
        int[] twins = Sides.twins(mesh);
        int[] middles = new int[twins.length];
        for (int side = 0; side < twins.length; side++) {
            middles[side] = twins[side] < side
                    ? middles[twins[side]]
                    : finer.addVertex(mesh.start(side).plus(mesh.end(side)).unit());
        }
        for (int side = 0; side < twins.length; side++) {
            finer.addTriangle(mesh.corners()[side], middles[side], middles[Sides.previous(side)]);
            if (side % 3 == 2) {
                finer.addTriangle(middles[side - 2], middles[side - 1], middles[side]);
            }
        }
        return finer.build(List.of());
    }

    private static double pieces(double length, double longest) {
        return Math.max(1, Math.ceil(length / longest - 1e-9));
    }

    private static double rings(double radius, double maxEdge) {
        return Math.max(FEWEST_RINGS, pieces(radius, maxEdge / RING_STRETCH));
    }

    private static void requireCount(double triangles, String shape) {
        requireCount(triangles, shape, Grading.NONE);
    }

    private static void requireCount(double triangles, String shape, Grading grading) {
        Meshes.requireCount(triangles, "This " + shape, grading.cells() > 0 ? "Use fewer cells." : "Raise maxEdge.");
    }

    private void grid(int columns, int rows, Patch patch) {
        int first = builder.vertexCount();
        for (int row = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                builder.addVertex(patch.at((double) column / columns, (double) row / rows));
            }
        }
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int low = first + row * (columns + 1) + column;
                int high = low + columns + 1;
                // Diagonals point at the middle, which keeps the mirror symmetries and gives each corner two triangles.
                if ((2 * row < rows) == (2 * column < columns)) {
                    builder.addTriangle(low, low + 1, high + 1);
                    builder.addTriangle(low, high + 1, high);
                } else {
                    builder.addTriangle(low, low + 1, high);
                    builder.addTriangle(low + 1, high + 1, high);
                }
            }
        }
    }

    private void cap(Circle circle, int rings, boolean reversed, Grading grading) {
        int[] inner = {builder.addVertex(circle.centre())};
        for (int ring = 1; ring <= rings; ring++) {
            double scale = grading.isGraded() ? 1 - grading.depth(1 - (double) ring / rings) : (double) ring / rings;
            // Counting by the radius lines up the vertices of the closest rings, whose chords would otherwise cross.
            int[] outer = ring(circle, scale, 6 * (int) pieces(scale * rings, 1));
            band(inner, outer, reversed);
            inner = outer;
        }
    }

    private int[] ring(Circle circle, double scale, int count) {
        int[] vertices = new int[count];
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * i / count;
            Vec3 spoke = circle.u().times(StrictMath.cos(angle)).plus(circle.v().times(StrictMath.sin(angle)));
            vertices[i] = builder.addVertex(circle.centre().plus(spoke.times(scale)));
        }
        return vertices;
    }

    /** Joins two rings, always stepping on along the one whose next edge has its middle first. */
    private void band(int[] inner, int[] outer, boolean reversed) {
        int i = 0;
        int o = 0;
        int innerEdges = inner.length == 1 ? 0 : inner.length;
        while (i < innerEdges || o < outer.length) {
            int a = inner[i % inner.length];
            int b = outer[o % outer.length];
            boolean alongOuter =
                    i == innerEdges || (o < outer.length && (2L * o + 1) * inner.length <= (2L * i + 1) * outer.length);
            int c = alongOuter ? outer[++o % outer.length] : inner[++i % inner.length];
            builder.addTriangle(a, reversed ? c : b, reversed ? b : c);
        }
    }

    private Shapes endGroup(String name) {
        groups.add(new Mesh.Group(
                name,
                groups.size() + 1,
                IntStream.range(grouped, builder.triangleCount()).toArray()));
        grouped = builder.triangleCount();
        return this;
    }

    private Mesh build() {
        Mesh mesh = builder.build(groups);
        Meshes.requireSound(mesh);
        return mesh;
    }

    private record Circle(Vec3 centre, Vec3 u, Vec3 v) {}

    private interface Patch {
        Vec3 at(double u, double v);
    }
}
