package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.scene.Wall;

/** Reads the keys that only a solid has. */
final class SolidReader {
    private static final List<String> MODULI = List.of("young", "poisson");
    private static final List<String> SPEEDS = List.of("pressureSpeed", "shearSpeed");
    private static final String EITHER = "\"young\" and \"poisson\", or \"pressureSpeed\" and \"shearSpeed\"";

    private SolidReader() {}

    private static Optional<Json> findAny(Json json, List<String> keys) {
        return keys.stream().flatMap(key -> json.find(key).stream()).findFirst();
    }

    /** Refuses a solid's keys in a medium that is not called elastic. */
    static void requireFluid(Json medium) {
        Stream.of(MODULI, SPEEDS, List.of("relaxation"))
                .flatMap(keys -> findAny(medium, keys).stream())
                .findFirst()
                .ifPresent(key -> {
                    throw key.fault("only a solid has this. Write \"type\": \"elastic\", or leave it out.");
                });
    }

    static Medium medium(Json json) {
        json.find("speed").ifPresent(speed -> {
            throw speed.fault("a solid has two wave speeds. Give " + EITHER + ".");
        });
        json.only("type", "density", "young", "poisson", "pressureSpeed", "shearSpeed", "relaxation");
        boolean bySpeeds = findAny(json, SPEEDS).isPresent();
        if (bySpeeds == findAny(json, MODULI).isPresent()) {
            throw json.fault("give either " + EITHER + ".");
        }
        double density = json.get("density").number();
        List<String> keys = bySpeeds ? SPEEDS : MODULI;
        double first = json.get(keys.get(0)).number();
        double second = json.get(keys.get(1)).number();
        Medium elastic =
                bySpeeds ? Medium.elasticBySpeeds(density, first, second) : Medium.elastic(density, first, second);
        return json.find("relaxation").map(times -> relaxed(elastic, times)).orElse(elastic);
    }

    private static Medium relaxed(Medium elastic, Json json) {
        json.only("p", "q", "bulk", "shear");
        if (findAny(json, List.of("bulk", "shear")).isEmpty()) {
            return elastic.withRelaxation(json.get("p").number(), json.get("q").number());
        }
        if (findAny(json, List.of("p", "q")).isPresent()) {
            throw json.fault(
                    "give either \"p\" and \"q\" for both moduli, or \"bulk\" and \"shear\" with a pair each.");
        }
        Medium medium = elastic;
        for (String modulus : json.members().keySet()) {
            Json times = json.get(modulus).only("p", "q");
            double p = times.get("p").number();
            double q = times.get("q").number();
            medium = modulus.equals("bulk") ? medium.withBulkRelaxation(p, q) : medium.withShearRelaxation(p, q);
        }
        return medium;
    }

    /** The condition of an entry of {@code boundary}, if it has a displacement or a traction. */
    static Optional<Condition> condition(Json json) {
        Optional<Json> vector = findAny(json, List.of("displacement", "traction"));
        if (vector.isEmpty()) {
            return Optional.empty();
        }
        findAny(json, List.of("acceleration", "velocity", "flux", "pressure", "impedance", "contact", "punch"))
                .ifPresent(acoustic -> {
                    throw acoustic.fault("a condition for sound cannot stand beside displacement or traction,"
                            + " which are for a solid. Keep those of the medium.");
                });
        List<Condition.Component> components = new ArrayList<>();
        for (Wall.Kind kind : List.of(Wall.Kind.DISPLACEMENT, Wall.Kind.TRACTION)) {
            json.find(ScenarioReader.key(kind))
                    .ifPresent(given -> components.addAll(Condition.components(kind, values(given))));
        }
        return Optional.of(Condition.onSolid(
                json.find("displacement").isPresent() ? Wall.Kind.DISPLACEMENT : Wall.Kind.TRACTION, components));
    }

    private static @Nullable Value[] values(Json vector) {
        if (!vector.node().isArray()
                || vector.node().size() < 2
                || vector.node().size() > 3) {
            throw vector.expected(
                    "3 values, [x, y, z], or 2 in a 2D scene, with null for a component that is left free");
        }
        List<Json> items = vector.items();
        @Nullable Value[] values = new Value[items.size()];
        for (int axis = 0; axis < values.length; axis++) {
            values[axis] = items.get(axis).node().isNull() ? null : ScenarioReader.value(items.get(axis));
        }
        return values;
    }

    /** A point, or an object that also says what is reported there. */
    static void probe(String name, Json json, ScenarioBuilder builder) {
        if (json.node().isObject() && json.find("far").isPresent()) {
            builder.probe(name, json.only("far").get("far").point(), Quantity.FAR_FIELD);
            return;
        }
        Point point = json.node().isObject()
                ? json.only("point", "quantity", "far").get("point").point()
                : json.point();
        Optional<Json> quantity = json.node().isObject() ? json.find("quantity") : Optional.empty();
        if (quantity.isEmpty()) {
            builder.probe(name, point);
        } else {
            builder.probe(
                    name,
                    point,
                    quantity.get()
                            .choice(List.copyOf(EnumSet.complementOf(EnumSet.of(Quantity.FAR_FIELD))), Enum::name));
        }
    }
}
