package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.wavemarch.internal.mesh.Elements;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.internal.scene.Storage;
import org.wavemarch.internal.scene.Tone;

/** What is allowed in a scenario, but seldom meant. */
final class Warnings {
    /** In metres. Few things are larger, and most things drawn in millimetres seem to be. */
    private static final double SUSPECT_LARGE = 150;

    private static final double SUSPECT_SMALL = 0.005;

    /** In edges that the slowest wave covers in a step. */
    private static final double SHORT_STEP = 0.1;

    /** That of the two wave speeds at a Poisson ratio just above 0.45. */
    private static final double LARGEST_SPEED_RATIO = 3.35;

    /** In m/s and kg/m³. Only gels are as slow and as dense, but any metal is whose modulus is given in MPa. */
    private static final double SUSPECT_SLOW = 5;

    private static final double DENSE = 100;

    private Warnings() {}

    static List<String> of(Scene scene, Geometry geometry) {
        List<String> warnings = new ArrayList<>();
        Elements mesh = scene.border().mesh();
        if (geometry.file != null) {
            unit(mesh.diagonal(), geometry, warnings);
            warnings.addAll(scene.border().notes());
        }
        double edges = scene.step() * scene.medium().speed() / geometry.typicalEdge(mesh);
        int degree = scene.isPlanar() ? Math.max(1, scene.section().degree().orElse(1)) : 1;
        if (edges * degree < SHORT_STEP && scene.stationary() == null) {
            warnings.add("In one step " + MediumRules.slowestWave(Physics.isSolid(scene)) + " covers only "
                    + Checks.brief(edges)
                    + " of a mean edge, which costs time and memory"
                    + " but resolves no more. Lengthen time.step, or check mesh.unit and refine with mesh.maxEdge.");
        }
        BitSet used = usedWalls(scene);
        for (int wall = used.nextClearBit(0); wall < scene.walls().size(); wall = used.nextClearBit(wall + 1)) {
            warnings.add(
                    scene.walls().get(wall).place() + " has no effect, since later conditions replace it everywhere."
                            + " Put the general condition first; to add two values, list them in one condition.");
        }
        boolean driven = used.stream()
                        .anyMatch(wall -> !scene.walls().get(wall).drives().isEmpty())
                || scene.waves().stream().anyMatch(wave -> !wave.signal().isEmpty())
                || (scene.stationary() instanceof Tone tone && !tone.sources().isEmpty());
        if (!driven && !scene.probes().isEmpty()) {
            warnings.add("Nothing moves and there is no source, so every probe will read 0.");
        }
        if (scene.medium() instanceof Solid solid) {
            solid(scene, solid, warnings);
        } else if (scene.isLossless()) {
            warnings.add("A closed room without losses rings for ever, and an offset in a signal pumps it up."
                    + " Give a wall an impedance, and a channel a highpass.");
        }
        if (scene.storage().method() == Storage.Method.MULTIPOLE
                && !scene.isPlanar()
                && Models.marchObstacle(scene).isEmpty()) {
            multipole(Physics.of(scene).forecast(), warnings);
        }
        warnings.addAll(Physics.of(scene).warnings());
        // A solid's condition has a wall for each component.
        return warnings.stream().distinct().toList();
    }

    private static void multipole(Forecast forecast, List<String> warnings) {
        if (forecast.usual().compression().equals(Storage.Method.MULTIPOLE.word())) {
            warnings.add("The multipole method resolves waves only up to " + Checks.brief(forecast.usableHertz())
                    + " Hz here, and higher ones in the data spoil those below. A long run may also grow without cause,"
                    + " above all where a pressure is given. The method cross has neither fault.");
        }
    }

    private static void solid(Scene scene, Solid solid, List<String> warnings) {
        if (solid.speed() < SUSPECT_SLOW && solid.density() > DENSE) {
            warnings.add(
                    "Shear waves travel at only " + Checks.brief(solid.speed())
                            + " m/s. Check the medium's units: a modulus is in Pa, such as 210e9 for steel, and a speed in m/s.");
        }
        if (solid.pressureSpeed() > LARGEST_SPEED_RATIO * solid.speed()) {
            warnings.add(
                    "The Poisson ratio is above 0.45. Linear elements are too stiff for a nearly incompressible solid, so compare the result with that on a finer mesh.");
        }
        warnings.addAll(Supports.missing(scene));
        if (scene.isLossless()) {
            warnings.add("A body without losses rings for ever."
                    + (scene.isPlanar() ? "" : " Give the medium a relaxation for a long run."));
        }
    }

    private static BitSet usedWalls(Scene scene) {
        BitSet used = new BitSet();
        Arrays.stream(scene.wallOf()).filter(wall -> wall != Scene.RIGID).forEach(used::set);
        return used;
    }

    private static void unit(double diagonal, Geometry geometry, List<String> warnings) {
        String size = "The mesh is " + Checks.brief(diagonal) + " m across. ";
        if (geometry.unit == null && diagonal > SUSPECT_LARGE) {
            warnings.add(
                    size
                            + "If its unit is millimetres, write \"mesh\": {\"file\": ..., \"unit\": \"mm\"}; \"unit\": \"m\" confirms the size.");
        } else if (geometry.unit != Geometry.Unit.M && diagonal < SUSPECT_SMALL) {
            warnings.add(size + "If that is too small, check mesh.unit: it names the unit that the file is in.");
        }
    }
}
