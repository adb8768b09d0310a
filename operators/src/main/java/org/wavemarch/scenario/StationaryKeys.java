package org.wavemarch.scenario;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.internal.scene.Storage;

/** The keys of stationary problems: how they are read, and which others they go with. */
final class StationaryKeys {
    private static final String MAKE_CONDUCTOR = "give \"medium\": {\"type\": \"conductor\", \"conductivity\": ...}";
    private static final String GIVE_FREQUENCY = "give \"stationary\": {\"frequency\": ...}";

    @Nullable
    Double frequency;

    @Nullable
    Double accuracy;

    /** Call it once the medium is known. */
    static void read(Json json, ScenarioBuilder builder) {
        json.only("frequency", "accuracy");
        Optional<Json> hertz =
                builder.medium.isConductor() ? json.find("frequency") : Optional.of(json.get("frequency"));
        hertz.map(Json::number).ifPresent(builder::frequency);
        json.find("accuracy").map(Json::number).ifPresent(builder::stationaryAccuracy);
    }

    /** The condition of an entry that has a conductor's keys. */
    static Optional<Condition> condition(Json json) {
        if (Stream.of("inflow", "transfer", "ambient", "loss")
                .allMatch(key -> json.find(key).isEmpty())) {
            return Optional.empty();
        }
        json.members().forEach((key, value) -> {
            if (Stream.of("on", "inflow", "transfer", "ambient", "loss").noneMatch(key::equals)) {
                throw value.fault(
                        "it cannot stand beside a conductor's inflow, transfer, ambient or loss. Leave it out.");
            }
        });
        Condition condition =
                Condition.inflow(json.find("inflow").map(ScenarioReader::value).orElse(Value.NONE));
        condition = json.find("ambient")
                .map(ScenarioReader::value)
                .map(condition::withAmbient)
                .orElse(condition);
        condition = json.find("transfer")
                .map(Json::formula)
                .map(condition::withTransfer)
                .orElse(condition);
        return Optional.of(
                json.find("loss").map(Json::formula).map(condition::withLoss).orElse(condition));
    }

    static boolean isStationary(ScenarioBuilder given) {
        return given.stationary.frequency != null || given.medium.isConductor();
    }

    /** Refuses the keys of one kind of problem in the other. */
    static void requireFitting(ScenarioBuilder given) {
        boolean conductor = given.medium.isConductor();
        boolean tone = given.stationary.frequency != null;
        refuse(tone && conductor, "stationary.frequency", "a conductor's field is steady. Leave it out.");
        refuse(
                tone && given.medium.material instanceof Solid,
                "stationary.frequency",
                "a single frequency is solved only for sound. Leave it out, and march in time.");
        refuse(
                given.stationary.accuracy != null && !tone && !conductor,
                "stationary.accuracy",
                "this scenario marches in time. Leave it out, or " + GIVE_FREQUENCY + ".");
        for (int i = 0; i < given.boundary.size(); i++) {
            refuse(
                    conductor != (given.boundary.get(i).condition().heat != null),
                    "boundary[" + i + "]",
                    conductor
                            ? "a conductor takes inflow, transfer, ambient and loss. For a fixed temperature, give it"
                                    + " as the ambient with a large transfer."
                            : "inflow, transfer, ambient and loss are for a conductor: " + MAKE_CONDUCTOR + ".");
        }
        refuse(conductor && !given.sources.isEmpty(), "sources", "a conductor has none. Give its boundary an inflow.");
        for (int i = 0; i < given.sources.size(); i++) {
            refuse(
                    !tone && given.sources.get(i).degrees != null,
                    "sources[" + i + "].angle",
                    "only a stationary wave can turn. Give a \"plane\" direction, or " + GIVE_FREQUENCY + ".");
        }
        given.quantities.forEach((name, quantity) -> refuse(
                !tone && quantity == Quantity.FAR_FIELD,
                "probes." + name,
                "a far field belongs to one frequency. Use a distant point, or " + GIVE_FREQUENCY + "."));
        if (tone || conductor) {
            refuseKeysOfTime(given);
        }
    }

    private static void refuseKeysOfTime(ScenarioBuilder given) {
        refuse(
                given.scheme != null || !given.time.isPlain(),
                "time",
                "a stationary problem has no scheme and no steps. Keep only end, and step for the usual time between samples.");
        refuse(!given.storage.equals(Storage.DEFAULT), "compression", "a stationary problem has none. Leave it out.");
        refuse(given.spaceDegree != null, "space", "a stationary problem chooses its own resolution. Leave it out.");
        refuse(given.ground != null, "ground", "a stationary problem has none. Leave it out, or march in time.");
        given.channels.forEach((name, channel) -> refuse(
                channel.highpass() > 0,
                "channels." + name + ".highpass",
                "a stationary problem takes each sample as it is. Leave it out."));
        refuse(
                !given.observation.levels.isEmpty(),
                "levels",
                "they measure a signal in time, and a stationary problem has none. Leave them out.");
        refuse(
                !given.observation.alarms.isEmpty() && given.step == null,
                "alarms",
                "they count time in steps. Give time.step, as the time between two samples.");
    }

    static void refuse(boolean wrong, String place, String message) {
        if (wrong) {
            throw Checks.fault(place, message);
        }
    }
}
