package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wavemarch.internal.curve.Body;
import org.wavemarch.internal.curve.Curve;
import org.wavemarch.internal.curve.Outline;
import org.wavemarch.internal.curve.PreparedCurve;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.stream.InvalidInputException;

/**
 * The geometries of 2D scenes, in metres. A Gmsh file of lines is one too: see {@link Geometry#file}. A closed curve's
 * normal points outwards, and an open one's to the right of the way from its start to its end.
 */
public final class Curves {
    private interface Drawing {
        Outline draw(String group, Geometry.Setting setting);
    }

    private Curves() {}

    /** A circle, in the group "circle". */
    public static Geometry circle(Point centre, double radius) {
        Vec3 at = centre.at("mesh.centre", 2);
        Checks.positive("mesh.radius", radius, "metres");
        return shape("circle", (group, setting) -> Outline.ellipse(group, at, radius, radius));
    }

    /** An ellipse with these radii along x and y, in the group "ellipse". */
    public static Geometry ellipse(Point centre, double alongX, double alongY) {
        Vec3 at = centre.at("mesh.centre", 2);
        Checks.positive("mesh.radii[0]", alongX, "metres");
        Checks.positive("mesh.radii[1]", alongY, "metres");
        return shape("ellipse", (group, setting) -> Outline.ellipse(group, at, alongX, alongY));
    }

    /** A straight screen or crack, in the group "segment". */
    public static Geometry segment(Point from, Point to) {
        return straight("segment", List.of(from.at("mesh.from", 2), to.at("mesh.to", 2)), false);
    }

    /** A closed polygon, in the group "polygon". The side from its first point is also "side1", and so on. */
    public static Geometry polygon(List<Point> points) {
        return straight("polygon", inPlane(points), true);
    }

    /** An open line through points, in the group "polyline". The side from its first point is also "side1", and so on. */
    public static Geometry polyline(List<Point> points) {
        return straight("polyline", inPlane(points), false);
    }

    /**
     * The curve (x(t), y(t)) between two values of its parameter t, in the group "curve". It is closed if it ends where
     * it starts. The formulas may use the scenario's named ones.
     */
    public static Geometry formulas(String x, String y, double from, double to) {
        return formulas(x, y, "" + Checks.finite("mesh.from", from), "" + Checks.finite("mesh.to", to));
    }

    static Geometry formulas(String x, String y, String from, String to) {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        return shape("curve", (group, setting) -> {
            double start = constant("mesh.from", from, setting.let());
            double end = constant("mesh.to", to, setting.let());
            if (start == end) {
                throw Checks.fault("mesh.to", "the parameter ends where it starts. Give it a range.");
            }
            return Outline.ofFormulas(
                    group,
                    ofParameter("mesh.x", x, setting.let()),
                    ofParameter("mesh.y", y, setting.let()),
                    start,
                    end);
        });
    }

    /** Several curves, which must lie apart. Each keeps its own elements, and groups of the same name merge. */
    public static Geometry together(List<Geometry> curves) {
        List<Geometry> parts = List.copyOf(curves);
        if (parts.isEmpty()) {
            throw Checks.fault("mesh", "the list is empty. Give a curve.");
        }
        for (int i = 0; i < parts.size(); i++) {
            if (!parts.get(i).isBuiltInCurve()) {
                throw Checks.fault(
                        "mesh[" + i + "]", "a list holds only built-in curves. Put other bodies into one mesh file.");
            }
        }
        return Geometry.ofCurves(setting -> {
            List<Body> bodies = new ArrayList<>();
            for (int i = 0; i < parts.size(); i++) {
                try {
                    Curve part =
                            (Curve) parts.get(i).prepare(null, setting.let()).mesh();
                    bodies.addAll(part.bodies());
                } catch (InvalidInputException fault) {
                    throw inList(i, fault);
                }
            }
            return new PreparedCurve(Curve.of(bodies), List.of());
        });
    }

    /** A fault of one geometry, with its place in a list of them. */
    static InvalidInputException inList(int index, InvalidInputException fault) {
        return new InvalidInputException(
                String.valueOf(fault.getMessage()).replaceFirst("^mesh(?=[.:])", "mesh[" + index + "]"), fault);
    }

    private static Formula ofParameter(String place, String text, Map<String, Formula> let) {
        Formula formula = Formula.parse(place, text, let);
        if (formula.dependsOnPosition()) {
            throw Checks.fault(place, "a curve depends on its parameter t alone. Leave x, y and the normal out of it.");
        }
        return formula;
    }

    private static double constant(String place, String text, Map<String, Formula> let) {
        Formula formula = Formula.parse(place, text, let);
        if (formula.dependsOnTime() || formula.dependsOnPosition()) {
            throw Checks.fault(place, "give a number, or a formula without variables, such as \"2*pi\".");
        }
        return Checks.finite(place, formula.at(0));
    }

    private static List<Vec3> inPlane(List<Point> points) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> points.get(i).at("mesh.points[" + i + "]", 2))
                .toList();
    }

    private static Geometry straight(String name, List<Vec3> points, boolean closed) {
        return shape(
                name,
                (group, setting) ->
                        Outline.polygon(group, group.equals(name) ? "side" : group + ".side", points, closed));
    }

    private static Geometry shape(String name, Drawing drawing) {
        return Geometry.ofCurve(setting -> {
            Outline outline = drawing.draw(Objects.requireNonNullElse(setting.group(), name), setting);
            return new PreparedCurve(Curve.of(setting.fineness().division().divide(List.of(outline))), List.of());
        });
    }
}
