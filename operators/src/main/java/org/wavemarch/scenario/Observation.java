package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.monitor.Alarm;
import org.wavemarch.monitor.Level;
import org.wavemarch.monitor.Monitor;

/** What a builder is told to watch and to picture. None of it changes the waves. */
final class Observation {
    final List<Level> levels = new ArrayList<>();
    final List<Alarm> alarms = new ArrayList<>();
    private final List<Lattice> lattices = new ArrayList<>();

    @Nullable
    Double levelInterval;

    int fieldInterval = 1;

    void addLattice(String name, Point corner, List<Point> sides, double spacing) {
        String place = "fields." + name;
        if (name.isBlank()
                || name.equals("surface")
                || lattices.stream().anyMatch(lattice -> lattice.name.equals(name))) {
            throw Checks.fault(place, "it needs a name that is not \"surface\" or another field's. Rename it.");
        }
        lattices.add(new Lattice(
                name,
                corner.at(place + ".corner"),
                sides.stream().map(side -> side.direction(place + ".sides")).toList(),
                Checks.positive(place + ".spacing", spacing, "metres")));
    }

    Monitor monitor(Scene scene, List<String> outputs) {
        if (scene.timing().isUneven() && !(levels.isEmpty() && alarms.isEmpty())) {
            throw Checks.fault(
                    levels.isEmpty() ? "alarms" : "levels",
                    "they need equal steps. Leave them out, or leave out time.grading and time.times.");
        }
        Monitor monitor = Monitor.of(
                        outputs,
                        scene.channels(),
                        scene.step(),
                        Physics.of(scene).usableHertz())
                .withUnits(Units.ofProbes(scene));
        monitor = levelInterval == null ? monitor : monitor.every(levelInterval);
        for (Level level : levels) {
            monitor = monitor.with(level);
        }
        for (Alarm alarm : alarms) {
            if (alarm.watchesSilence() && scene.channels().isEmpty()) {
                throw Checks.fault(
                        "alarms." + alarm.name(), "the scenario has no channel that could fall silent. Leave it out.");
            }
            monitor = monitor.with(alarm);
        }
        return monitor;
    }

    Pictures pictures(Scene scene) {
        return new Pictures(scene, List.copyOf(lattices), fieldInterval);
    }
}
