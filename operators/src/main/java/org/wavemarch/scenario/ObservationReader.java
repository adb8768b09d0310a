package org.wavemarch.scenario;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wavemarch.monitor.Alarm;
import org.wavemarch.monitor.Level;
import org.wavemarch.monitor.Weighting;

/** Reads the keys {@code levels}, {@code alarms} and {@code fields}. */
final class ObservationReader {
    private ObservationReader() {}

    static void read(Json root, ScenarioBuilder builder) {
        root.find("levels")
                .ifPresent(all -> named(
                        all,
                        every -> builder.levelsEvery(every.number()),
                        (name, json) -> builder.level(level(name, json))));
        root.find("alarms").ifPresent(all -> all.members().forEach((name, json) -> builder.alarm(alarm(name, json))));
        root.find("fields")
                .ifPresent(all -> named(
                        all,
                        every -> builder.fieldsEvery(every.integer()),
                        (name, json) -> field(name, json, builder)));
    }

    private static void named(Json all, Consumer<Json> every, BiConsumer<String, Json> member) {
        Map<String, Json> members = all.members();
        all.find("every").ifPresent(every);
        members.remove("every");
        members.forEach(member);
    }

    private static Level level(String name, Json json) {
        json.only("type", "of", "weighting", "time", "over", "reference", "from", "to");
        String probe = json.get("of").text();
        Level level = switch (json.get("type").word("rms", "peak", "ppv", "spl", "lmax", "leq", "octaves", "thirds")) {
            case "rms" -> Level.rms(name, probe);
            case "peak" -> Level.peak(name, probe);
            case "ppv" -> Level.ppv(name, probe);
            case "spl" -> Level.spl(name, probe);
            case "lmax" -> Level.lmax(name, probe);
            case "leq" -> Level.leq(name, probe);
            case "octaves" -> Level.octaves(name, probe);
            default -> Level.thirds(name, probe);
        };
        level = level.weighted(json.find("weighting")
                .map(word -> word.choice(List.of(Weighting.values()), Enum::name))
                .orElse(Weighting.Z));
        if (json.find("time").isPresent()) {
            Level slow = level.slow(); // Also refuses "fast" where there is no time constant.
            level = json.get("time").word("fast", "slow").equals("slow") ? slow : level;
        }
        level = json.find("over").map(Json::number).map(level::over).orElse(level);
        level = json.find("reference")
                .map(Json::number)
                .map(level::withReference)
                .orElse(level);
        return json.find("from").isPresent() || json.find("to").isPresent()
                ? level.between(json.number("from", 0), json.number("to", Double.POSITIVE_INFINITY))
                : level;
    }

    private static Alarm alarm(String name, Json json) {
        json.only("on", "above", "below", "silent", "hysteresis", "delay", "hold");
        List<String> kinds = Stream.of("above", "below", "silent")
                .filter(key -> json.find(key).isPresent())
                .toList();
        if (kinds.size() != 1) {
            throw json.fault("give exactly one of \"above\", \"below\" and \"silent\".");
        }
        double limit = json.get(kinds.get(0)).number();
        Alarm alarm = switch (kinds.get(0)) {
            case "above" -> Alarm.above(name, json.get("on").text(), limit);
            case "below" -> Alarm.below(name, json.get("on").text(), limit);
            default -> Alarm.silent(name, json.find("on").map(Json::text).orElse(""), limit);
        };
        return alarm.withHysteresis(json.number("hysteresis", 0))
                .withDelay(json.number("delay", 0))
                .withHold(json.number("hold", 0));
    }

    private static void field(String name, Json json, ScenarioBuilder builder) {
        json.only("corner", "sides", "spacing");
        Point corner = json.get("corner").point();
        List<Point> sides = json.get("sides").items().stream().map(Json::point).toList();
        double spacing = json.get("spacing").number();
        switch (sides.size()) {
            case 2 -> builder.slice(name, corner, sides.get(0), sides.get(1), spacing);
            case 3 -> builder.grid(name, corner, sides.get(0), sides.get(1), sides.get(2), spacing);
            default -> throw json.get("sides").expected("two vectors for a slice, or three for a grid");
        }
    }
}
