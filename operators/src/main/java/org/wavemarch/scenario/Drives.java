package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.formula.Sites;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.text.Spelling;
import org.wavemarch.stream.Channel;

/** Resolves a scenario's values, and numbers its channels: the declared ones first, then the others as they are met. */
final class Drives {
    private final Map<String, Formula> let;
    private final double step;
    private final List<Channel> channels;
    private final Set<String> used = new LinkedHashSet<>();

    Drives(ScenarioBuilder given, double step) {
        this.let = given.let;
        this.step = step;
        this.channels = new ArrayList<>(given.channels.values());
    }

    /** A value on the boundary. It is tried at the given sites, so that a broken formula shows before assembly. */
    List<Drive> onWall(String place, Value value, Sites sites) {
        return resolve(
                place,
                value,
                (where, formula) -> formula.bind(sites).evaluator().evaluate(step, new double[sites.size()]));
    }

    List<Drive> signal(String place, Value value) {
        return resolve(place, value, (where, formula) -> {
            if (formula.dependsOnPosition()) {
                throw Checks.fault(
                        where, "a source's signal depends on t alone. Leave x, y, z and the normal out of it.");
            }
            formula.at(step);
        });
    }

    private List<Drive> resolve(String place, Value value, BiConsumer<String, Formula> trial) {
        List<Drive> drives = new ArrayList<>();
        for (int i = 0; i < value.terms.size(); i++) {
            String channel = value.terms.get(i).channel();
            String term = value.terms.size() > 1 ? place + "[" + i + "]" : place;
            if (value.terms.get(i).imaginary()) {
                throw Checks.fault(
                        place, "only a pressure or a signal at one stationary.frequency is complex. Leave \"im\" out.");
            }
            String where = channel == null ? term : term + ".shape";
            Formula formula = Formula.parse(where, value.terms.get(i).formula(), let);
            if (channel != null && formula.dependsOnTime()) {
                throw Checks.fault(where, "a shape depends on position alone. Leave t out of it.");
            }
            trial.accept(where, formula);
            if (channel != null) {
                drives.add(new Drive.OfChannel(index(term + ".channel", channel), formula));
            } else if (!formula.isZero()) {
                drives.add(new Drive.OfFormula(formula));
            }
        }
        return List.copyOf(drives);
    }

    private int index(String place, String name) {
        if (name.isBlank()) {
            throw Checks.fault(place, "a channel needs a name. Use that of its column in the input.");
        }
        used.add(name);
        int index = channels.stream().map(Channel::name).toList().indexOf(name);
        if (index >= 0) {
            return index;
        }
        channels.add(Channel.named(name));
        return channels.size() - 1;
    }

    /** All the channels, once every value is resolved. */
    List<Channel> channels() {
        for (Channel channel : channels) {
            String place = "channels." + channel.name();
            // A misspelt declaration would otherwise leave the real channel without its scale.
            if (!used.contains(channel.name())) {
                throw Checks.fault(
                        place,
                        "no condition or source uses this channel. "
                                + (used.isEmpty() ? "Use it or remove it." : Spelling.advice(channel.name(), used)));
            }
            if (channel.highpass() * step >= 0.5) {
                throw Checks.fault(
                        place + ".highpass",
                        "the filter would remove all that the step can carry. Keep it well below "
                                + Checks.brief(0.5 / step) + " Hz, or shorten time.step.");
            }
        }
        return List.copyOf(channels);
    }
}
