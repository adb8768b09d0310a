package org.wavemarch.scenario;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.stream.Channel;

/** Turns the JSON of a scenario into calls of the builder, which judges the values. */
final class ScenarioReader {
    static final String ACOUSTIC_CONDITIONS = "acceleration, velocity, flux, pressure, impedance, contact or punch";

    private ScenarioReader() {}

    static ResolvedScenario read(Json root, Path directory) {
        root.find("version").filter(version -> version.integer() != 1).ifPresent(version -> {
            throw version.fault("this Wavemarch reads version 1 only. Use a newer Wavemarch for this file.");
        });
        root.only(
                "$schema", // For editors.
                "version",
                "mesh",
                "medium",
                "domain",
                "ground",
                "time",
                "stationary",
                "space",
                "compression",
                "let",
                "channels",
                "boundary",
                "sources",
                "probes",
                "levels",
                "alarms",
                "fields");
        ScenarioBuilder builder = Scenario.builder();
        root.find("medium").map(ScenarioReader::medium).ifPresent(builder::medium);
        root.find("domain").map(ScenarioReader::domain).ifPresent(builder::domain);
        root.find("ground").ifPresent(json -> ground(json, builder));
        root.find("time").ifPresent(time -> TimeKeys.read(time, builder));
        root.find("stationary").ifPresent(json -> StationaryKeys.read(json, builder));
        root.find("space")
                .ifPresent(space ->
                        builder.spaceDegree(space.only("degree").get("degree").integer()));
        root.find("compression").ifPresent(json -> compression(json, builder));
        builder.mesh(geometry(root.get("mesh"), directory));
        root.find("let").ifPresent(let -> let.members().forEach((name, value) -> builder.let(name, value.formula())));
        root.find("channels")
                .ifPresent(all -> all.members().forEach((name, json) -> builder.channel(channel(name, json))));
        for (Json entry : root.find("boundary").map(Json::items).orElse(List.of())) {
            Condition condition = condition(entry);
            builder.boundary(region(entry.get("on")), condition);
        }
        root.find("sources").ifPresent(all -> all.items().forEach(json -> builder.source(source(json))));
        root.find("probes")
                .ifPresent(all -> all.members().forEach((name, json) -> SolidReader.probe(name, json, builder)));
        ObservationReader.read(root, builder);
        return builder.resolve();
    }

    private static void compression(Json json, ScenarioBuilder builder) {
        boolean word = json.node().isString();
        Optional<Json> method =
                word ? Optional.of(json) : json.only("method", "accuracy").find("method");
        method.ifPresent(name -> builder.compression(name.choice(List.of(Compression.values()), Enum::name)));
        if (!word) {
            json.find("accuracy").map(Json::number).ifPresent(builder::compressionAccuracy);
        }
    }

    private static Geometry geometry(Json json, Path directory) {
        if (json.node().isString()) {
            return Geometry.file(path(json, directory));
        }
        if (json.node().isArray()) {
            return CurveReader.list(json, item -> geometry(item, directory));
        }
        if (!json.node().isObject()) {
            throw json.expected("a path in quotation marks, or an object with a \"file\" or a \"shape\"");
        }
        if (json.find("file").isEmpty() && json.find("shape").isEmpty()) {
            throw json.fault(
                    "give a \"file\", or a \"shape\": sphere, box, cylinder, disc or rectangle; or in 2D, circle,"
                            + " ellipse, segment, polygon, polyline or curve.");
        }
        Geometry geometry =
                CurveReader.divided(json.find("shape").isPresent() ? shape(json) : file(json, directory), json);
        geometry = json.find("maxEdge")
                .map(Json::number)
                .map(geometry::withMaxEdge)
                .orElse(geometry);
        geometry =
                json.find("cells").map(Json::integer).map(geometry::withCells).orElse(geometry);
        geometry = json.find("grading")
                .map(Json::number)
                .map(geometry::withGrading)
                .orElse(geometry);
        return json.find("keepSlivers").filter(Json::flag).isPresent() ? geometry.keepingSlivers() : geometry;
    }

    private static Geometry file(Json json, Path directory) {
        Path path = path(
                json.only("file", "unit", "maxEdge", "grading", "keepSlivers", "elements", "ratio")
                        .get("file"),
                directory);
        return json.find("unit")
                .map(unit -> Geometry.file(path, unit.choice(List.of(Geometry.Unit.values()), Enum::name)))
                .orElseGet(() -> Geometry.file(path));
    }

    private static Path path(Json json, Path directory) {
        try {
            // A scenario written on Windows has to work elsewhere too.
            return directory.resolve(json.text().replace('\\', '/'));
        } catch (InvalidPathException impossible) {
            throw json.fault(
                    "this cannot be a path: " + impossible.getReason() + ". Rename the file, or use a UTF-8 locale.");
        }
    }

    private static Geometry shape(Json json) {
        String shape = json.get("shape")
                .word(
                        "sphere",
                        "box",
                        "cylinder",
                        "disc",
                        "rectangle",
                        "circle",
                        "ellipse",
                        "segment",
                        "polygon",
                        "polyline",
                        "curve");
        Point centre = json.find("centre").map(Json::point).orElse(Point.ORIGIN);
        switch (shape) {
            case "sphere" -> {
                json.only("shape", "radius", "refine", "centre", "maxEdge");
                return Geometry.sphere(
                        centre,
                        json.number("radius", 1),
                        json.find("refine").map(Json::integer).orElse(3));
            }
            case "box" -> {
                json.only("shape", "size", "centre", "maxEdge");
                return Geometry.box(centre, json.get("size").point());
            }
            case "cylinder" -> {
                json.only("shape", "radius", "length", "centre", "axis", "maxEdge");
                Point axis = json.find("axis").map(Json::point).orElse(Point.of(0, 0, 1));
                return Geometry.cylinder(
                        centre, json.get("radius").number(), json.get("length").number(), axis);
            }
            case "disc" -> {
                json.only("shape", "radius", "centre", "maxEdge", "cells", "grading");
                return Geometry.disc(centre, json.get("radius").number());
            }
            case "rectangle" -> {
                List<Json> sides = json.only("shape", "corner", "sides", "maxEdge", "cells", "grading")
                        .get("sides")
                        .items();
                if (sides.size() != 2) {
                    throw json.get("sides").expected("two vectors, such as [[2, 0, 0], [0, 0, 1]]");
                }
                return Geometry.rectangle(
                        json.get("corner").point(),
                        sides.get(0).point(),
                        sides.get(1).point());
            }
            default -> {
                return CurveReader.shape(shape, json);
            }
        }
    }

    private static Medium medium(Json json) {
        String type = json.find("type")
                .map(word -> word.word("acoustic", "elastic", "conductor"))
                .orElse("acoustic");
        if (type.equals("conductor")) {
            return Medium.conductor(
                    json.only("type", "conductivity").get("conductivity").number());
        }
        if (type.equals("elastic")) {
            return SolidReader.medium(json);
        }
        SolidReader.requireFluid(json);
        json.only("type", "speed", "density");
        if (json.find("speed").isEmpty() && json.find("density").isEmpty()) {
            return Medium.AIR;
        }
        // Water's speed with air's density would be wrong in silence, so one needs the other.
        return Medium.acoustic(json.get("speed").number(), json.get("density").number());
    }

    private static Domain domain(Json json) {
        return json.choice(List.of(Domain.values()), Enum::name);
    }

    private static void ground(Json json, ScenarioBuilder builder) {
        if (json.only("z", "y").find("y").isEmpty()) {
            builder.ground(json.get("z").number());
        } else if (json.find("z").isEmpty()) {
            builder.groundY(json.get("y").number());
        } else {
            throw json.fault("give \"z\" in 3D or \"y\" in 2D, but not both.");
        }
    }

    private static Channel channel(String name, Json json) {
        json.only("column", "scale", "highpass");
        return new Channel(
                name,
                json.find("column").map(Json::text).orElse(name),
                json.number("scale", 1),
                json.number("highpass", 0));
    }

    private static Region region(Json json) {
        if (json.node().isArray()) {
            return json.items().stream()
                    .map(ScenarioReader::region)
                    .reduce(Region::and)
                    .orElseThrow(() -> json.fault("the list is empty. Name a group, or use \"*\"."));
        }
        if (json.node().isObject()) {
            return Region.where(json.only("where").get("where").formula());
        }
        if (json.node().isNumber()) {
            return Region.group(json.integer());
        }
        return json.is("*") ? Region.all() : Region.group(json.text());
    }

    private static Condition condition(Json json) {
        json.only(
                "on",
                "acceleration",
                "velocity",
                "flux",
                "pressure",
                "impedance",
                "contact",
                "punch",
                "displacement",
                "traction",
                "inflow",
                "transfer",
                "ambient",
                "loss");
        return StationaryKeys.condition(json)
                .or(() -> SolidReader.condition(json))
                .orElseGet(() -> acousticCondition(json));
    }

    private static Condition acousticCondition(Json json) {
        List<Wall.Kind> kinds = Arrays.stream(Wall.Kind.values())
                .filter(kind -> json.find(key(kind)).isPresent())
                .toList();
        if (kinds.size() > 1) {
            throw json.fault(key(kinds.get(0)) + " and " + key(kinds.get(1)) + " cannot both be given. Keep one.");
        }
        if (kinds.isEmpty()) {
            return Condition.impedance(json.find("impedance")
                    .orElseThrow(() -> json.fault("there is no condition. Add " + ACOUSTIC_CONDITIONS
                            + "; or for a solid, displacement or traction."))
                    .number());
        }
        Json data = json.get(key(kinds.get(0)));
        Condition given = Condition.of(kinds.get(0), value(kinds.get(0).isOneSided() ? load(data) : data));
        return json.find("impedance")
                .map(impedance -> given.withImpedance(impedance.number()))
                .orElse(given);
    }

    private static Json load(Json json) {
        if (!json.node().isObject()) {
            throw json.expected("an object with a load, such as {\"load\": \"sin(pi*t)\"}");
        }
        return json.only("load").get("load");
    }

    static String key(Wall.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private static Source source(Json json) {
        if (json.only("point", "plane", "angle", "through", "signal")
                .find("angle")
                .isPresent()) {
            Value degrees = value(json.only("angle", "through", "signal").get("angle"));
            return Source.atAngle(degrees, json.get("through").point(), value(json.get("signal")));
        }
        boolean point = json.find("point").isPresent();
        if (point == json.find("plane").isPresent()) {
            throw json.fault("give either a \"point\", or a \"plane\" with \"through\".");
        }
        Value signal = value(json.get("signal"));
        return point
                ? Source.point(json.only("point", "signal").get("point").point(), signal)
                : Source.plane(json.get("plane").point(), json.get("through").point(), signal);
    }

    static Value value(Json json) {
        return new Value(terms(json).toList());
    }

    private static Stream<Value.Term> terms(Json json) {
        if (json.node().isArray()) {
            return json.items().stream().flatMap(ScenarioReader::terms);
        }
        if (json.node().isObject()
                && (json.find("re").isPresent() || json.find("im").isPresent())) {
            Value real =
                    json.only("re", "im").find("re").map(ScenarioReader::value).orElse(Value.NONE);
            return real
                    .plus(json.find("im")
                            .map(ScenarioReader::value)
                            .orElse(Value.NONE)
                            .timesI())
                    .terms
                    .stream();
        }
        if (json.node().isObject()) {
            String channel = json.only("channel", "shape").get("channel").text();
            return Stream.of(new Value.Term(
                    channel, json.find("shape").map(Json::formula).orElse("1")));
        }
        return Stream.of(new Value.Term(null, json.formula()));
    }
}
