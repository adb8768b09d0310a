package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wavemarch.stream.InvalidInputException;

/** Reads the keys of "mesh" that only a 2D scene has. */
final class CurveReader {
    private CurveReader() {}

    static Geometry shape(String shape, Json json) {
        Point centre = json.find("centre").map(Json::point).orElse(Point.ORIGIN);
        Geometry geometry = switch (shape) {
            case "circle" ->
                Curves.circle(centre, only(json, "radius", "centre").number("radius", 1));
            case "ellipse" -> {
                Json radii = only(json, "radii", "centre").get("radii");
                if (radii.items().size() != 2) {
                    throw radii.expected("two numbers, the radii along x and y");
                }
                yield Curves.ellipse(
                        centre,
                        radii.items().get(0).number(),
                        radii.items().get(1).number());
            }
            case "segment" ->
                Curves.segment(
                        only(json, "from", "to").get("from").point(),
                        json.get("to").point());
            case "polygon" -> Curves.polygon(points(json));
            case "polyline" -> Curves.polyline(points(json));
            default ->
                Curves.formulas(
                        only(json, "x", "y", "from", "to").get("x").formula(),
                        json.get("y").formula(),
                        json.find("from").map(Json::formula).orElse("0"),
                        json.find("to").map(Json::formula).orElse("2*pi"));
        };
        return json.find("group").map(Json::text).map(geometry::inGroup).orElse(geometry);
    }

    private static List<Point> points(Json json) {
        return only(json, "points").get("points").items().stream()
                .map(Json::point)
                .toList();
    }

    private static Json only(Json json, String... own) {
        return json.only(
                Stream.concat(Stream.of(own), Stream.of("shape", "group", "elements", "maxEdge", "grading", "ratio"))
                        .toArray(String[]::new));
    }

    /** The geometry with the keys "ratio" and "elements". */
    static Geometry divided(Geometry geometry, Json json) {
        Geometry graded =
                json.find("ratio").map(Json::number).map(geometry::withRatio).orElse(geometry);
        return json.find("elements")
                .map(counts -> counts.node().isArray() ? counts.items() : List.of(counts))
                .map(counts -> graded.withElements(
                        counts.stream().mapToInt(Json::integer).toArray()))
                .orElse(graded);
    }

    static Geometry list(Json json, Function<Json, Geometry> reader) {
        List<Geometry> parts = new ArrayList<>();
        for (Json item : json.items()) {
            if (item.node().isArray()) {
                throw item.expected("a built-in curve, such as {\"shape\": \"circle\"}");
            }
            try {
                parts.add(reader.apply(item));
            } catch (InvalidInputException fault) {
                throw Curves.inList(parts.size(), fault);
            }
        }
        return Curves.together(parts);
    }
}
