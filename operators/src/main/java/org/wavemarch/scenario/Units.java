package org.wavemarch.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wavemarch.internal.scene.Conduction;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Tone;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.internal.scene.Wave;

/** The units of a scene's signals. */
final class Units {
    private static final String UNKNOWN = "SI";

    private Units() {}

    static List<String> ofProbes(Scene scene) {
        return scene.probes().stream()
                .flatMap(probe -> probe.outputs().stream().map(name -> switch (probe.quantity()) {
                    case PRESSURE -> "Pa";
                    // A probe in Pa is taken for sound, and shown in dB.
                    case TRACTION -> "N/m²";
                    case DISPLACEMENT -> "m";
                    case VELOCITY -> "m/s";
                    case ACCELERATION -> "m/s²";
                    case FORCE -> "Pa/m";
                    case RESULTANT -> "Pa m";
                    case AMPLITUDE -> "Pa peak";
                    case FAR_FIELD -> "Pa m^0.5";
                    case TEMPERATURE -> "K";
                }))
                .toList();
    }

    /** From what they drive, taking a shape for a pure number. */
    static List<String> ofChannels(Scene scene) {
        Map<Integer, String> units = new HashMap<>();
        if (scene.stationary() instanceof Conduction conduction) {
            conduction.exchanges().forEach(exchange -> note(units, exchange.inflow(), "W/m²"));
            conduction.exchanges().forEach(exchange -> note(units, exchange.ambient(), "K"));
        } else {
            scene.walls().forEach(wall -> note(units, wall.drives(), unit(wall.kind())));
        }
        if (scene.stationary() instanceof Tone tone) {
            tone.sources().forEach(source -> note(units, source.signal().terms(), "Pa"));
            tone.sources().forEach(source -> note(units, source.degrees(), "degrees"));
        }
        scene.waves()
                .forEach(wave ->
                        note(units, wave.signal(), wave instanceof Wave.Plane || scene.isPlanar() ? "Pa" : "Pa m"));
        return IntStream.range(0, scene.channels().size())
                .mapToObj(channel -> units.getOrDefault(channel, UNKNOWN))
                .toList();
    }

    private static String unit(Wall.Kind kind) {
        return switch (kind) {
            case ACCELERATION -> "m/s²";
            case VELOCITY -> "m/s";
            case FLUX, CONTACT -> "Pa/m";
            case PRESSURE, TRACTION, PUNCH -> "Pa";
            case DISPLACEMENT -> "m";
        };
    }

    private static void note(Map<Integer, String> units, List<Drive> drives, String unit) {
        for (Drive drive : drives) {
            if (drive instanceof Drive.OfChannel driven) {
                units.merge(driven.channel(), unit, (first, second) -> first.equals(second) ? first : UNKNOWN);
            }
        }
    }
}
