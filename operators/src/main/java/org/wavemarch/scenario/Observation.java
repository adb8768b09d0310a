package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.monitor.Alarm;
import org.wavemarch.monitor.Level;
import org.wavemarch.monitor.Monitor;

/** What a builder is told to watch and to picture. None of it changes the waves. */
final class Observation {
    final List<Level> levels = new ArrayList<>();
    final List<Alarm> alarms = new ArrayList<>();
    private final List<Frame> lattices = new ArrayList<>();

    /** A slice or a grid, before the scene's dimensions are known. */
    private record Frame(String name, Point corner, List<Point> sides, double spacing) {}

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
        lattices.add(new Frame(name, corner, sides, Checks.positive(place + ".spacing", spacing, "metres")));
    }

    private static Lattice lattice(Frame frame, int dimensions) {
        String place = "fields." + frame.name;
        if (frame.sides.size() > dimensions) {
            throw Checks.fault(place + ".sides", "a 2D scene has no grids. Give two vectors, for a slice.");
        }
        return new Lattice(
                frame.name,
                frame.corner.at(place + ".corner", dimensions),
                frame.sides.stream()
                        .map(side -> side.direction(place + ".sides", dimensions))
                        .toList(),
                frame.spacing);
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
        return new Pictures(
                scene,
                lattices.stream()
                        .map(frame -> lattice(frame, scene.dimensions()))
                        .toList(),
                fieldInterval);
    }
}
