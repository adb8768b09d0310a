package org.wavemarch.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wave;

/** The exact pressure that a scene's sources would make without its mesh, but with its ground. */
final class FreeField {
    private FreeField() {}

    /** What arrives at a point at the given times along each path: from each source, and from its image in the ground. */
    static List<double[]> paths(Scene scene, Vec3 point, double[] times) {
        Double ground = scene.boundary().groundZ();
        List<double[]> paths = new ArrayList<>();
        for (Wave wave : scene.waves()) {
            paths.add(arrival(wave, point, scene.medium().speed(), times));
            if (ground != null) {
                Vec3 image = new Vec3(point.x(), point.y(), 2 * ground - point.z());
                paths.add(arrival(wave, image, scene.medium().speed(), times));
            }
        }
        return paths;
    }

    private static double[] arrival(Wave wave, Vec3 point, double speed, double[] times) {
        double travel = wave instanceof Wave.Plane plane
                ? point.minus(plane.through()).dot(plane.direction())
                : point.distance(((Wave.Point) wave).at());
        double spreading = wave instanceof Wave.Plane ? 1 : travel;
        return Arrays.stream(times)
                .map(time -> signal(wave, time - travel / speed) / spreading)
                .toArray();
    }

    private static double signal(Wave wave, double time) {
        return time <= 0
                ? 0
                : wave.signal().stream()
                        .mapToDouble(
                                drive -> ((Drive.OfFormula) drive).formula().at(time))
                        .sum();
    }
}
