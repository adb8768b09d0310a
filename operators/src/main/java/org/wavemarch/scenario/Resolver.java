package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wavemarch.internal.formula.Sites;
import org.wavemarch.internal.mesh.Border;
import org.wavemarch.internal.mesh.Elements;
import org.wavemarch.internal.mesh.Prepared;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Material;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.internal.scene.Wave;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Scheme;

/** Holds what a builder was given against the mesh, and makes a scene of it. */
final class Resolver {
    /** The default distance that the slowest wave covers in a step, in mean edges. */
    private static final double EDGES_PER_STEP = 2;

    /** A scheme of second order needs shorter steps to resolve what the mesh does. */
    private static final double GALERKIN_EDGES_PER_STEP = 0.5;

    /** Outside this range of edges per step, the step, the speed or the mesh is in the wrong unit. */
    private static final double FEWEST_EDGES_PER_STEP = 1e-3;

    private static final double MOST_EDGES_PER_STEP = 1e6;

    private final ScenarioBuilder given;
    private final Material material;
    private final MediumRules rules;
    private final Geometry geometry;
    private final Prepared prepared;
    private final Border boundary;
    private final Elements mesh;

    Resolver(ScenarioBuilder given, Geometry geometry) {
        this.given = given;
        this.geometry = geometry;
        material = given.medium.material;
        StationaryKeys.requireFitting(given);
        rules = new MediumRules(given);
        prepared = geometry.prepare(given.ground, given.let);
        rules.requireDimensions(prepared.mesh().dimensions());
        if (material instanceof Solid
                && geometry.sliverKey().isPresent()
                && prepared.mesh().dimensions() == 3) {
            throw Checks.fault(
                    geometry.sliverKey().get(), "it is for thin screens in a fluid. Leave it out for a solid.");
        }
        try {
            boundary = rules.border(prepared.mesh());
        } catch (InvalidInputException fault) {
            throw new InvalidInputException(
                    "mesh: " + (geometry.file == null ? "" : geometry.file + ": ") + fault.getMessage(), fault);
        }
        mesh = boundary.mesh();
    }

    ResolvedScenario resolve() {
        if (StationaryKeys.isStationary(given)) {
            return finish(new StationaryResolver(given, boundary, cover(), this::centres).resolve());
        }
        double step = step();
        Double end = given.time.end(given.end);
        if (end != null && end < step / 2) {
            throw Checks.fault(
                    "time.end",
                    "it leaves no room for one step of " + Checks.brief(step)
                            + " s. Give a later end, or a shorter step.");
        }
        Drives drives = new Drives(given, step);
        int[] entryOf = cover();
        int components = material instanceof Solid ? mesh.dimensions() : 1;
        int[] wallOf = new int[components * entryOf.length];
        Arrays.fill(wallOf, Scene.RIGID);
        List<Wall> walls = new ArrayList<>();
        for (int i = 0; i < given.boundary.size(); i++) {
            int entry = i;
            int[] elements = IntStream.range(0, entryOf.length)
                    .filter(element -> entryOf[element] == entry)
                    .toArray();
            walls("boundary[" + i + "]", given.boundary.get(i).condition(), centres(elements), drives)
                    .forEach((component, wall) -> {
                        Arrays.stream(elements)
                                .forEach(element -> wallOf[components * element + component] = walls.size());
                        walls.add(wall);
                    });
        }
        List<Probe> probes = rules.probes(boundary);
        Incidence incidence = new Incidence(boundary, probes, drives);
        List<Wave> waves = IntStream.range(0, given.sources.size())
                .mapToObj(i -> incidence.wave("sources[" + i + "]", given.sources.get(i)))
                .toList();
        if (mesh.dimensions() == 2) {
            given.time.requirePlainSteps("a 2D scene");
        } else if (walls.stream().anyMatch(wall -> wall.kind().isOneSided())) {
            given.time.requirePlainSteps("contact or a punch");
        }
        Scene scene = new Scene(
                boundary,
                material,
                given.chosenScheme(mesh.dimensions()),
                step,
                // With channels a run lasts as long as its input, even if that is longer than the list of times.
                drives.channels().isEmpty() ? end : given.end,
                drives.channels(),
                List.copyOf(walls),
                wallOf,
                waves,
                probes,
                given.storage,
                given.time.resolve(given.chosenScheme(mesh.dimensions()), step, end));
        return finish(scene);
    }

    private ResolvedScenario finish(Scene scene) {
        Physics.of(scene).requireSolvable();
        return new ResolvedScenario(scene, geometry, prepared, given.observation);
    }

    private double step() {
        double crossing = geometry.typicalEdge(mesh) / material.speed();
        boolean galerkin = given.chosenScheme(mesh.dimensions()) == Scheme.GALERKIN;
        int degree = given.spaceDegree == null ? 1 : Math.max(1, given.spaceDegree);
        double suggested = Checks.round((galerkin ? GALERKIN_EDGES_PER_STEP : EDGES_PER_STEP) * crossing / degree);
        List<Double> times = given.time.times;
        if (given.step == null) {
            return times.isEmpty() ? suggested : times.get(times.size() - 1) / times.size();
        }
        double edges = given.step / crossing;
        boolean solid = material instanceof Solid;
        // A solid's shortest step is set by its stability, which is judged with the whole scene.
        if ((edges < FEWEST_EDGES_PER_STEP && !solid) || edges > MOST_EDGES_PER_STEP) {
            throw Checks.fault(
                    "time.step",
                    "in " + Checks.brief(given.step) + " s " + MediumRules.slowestWave(solid) + " covers "
                            + Checks.brief(edges)
                            + " of the mesh's edges, which are " + Checks.brief(geometry.typicalEdge(mesh))
                            + " m long. Use a step near "
                            + Checks.brief(suggested) + " s, or check the medium, mesh.unit and mesh.maxEdge.");
        }
        return given.step;
    }

    /** For each element, the last entry of the boundary that covers it. */
    private int[] cover() {
        int[] entryOf = new int[mesh.elementCount()];
        Arrays.fill(entryOf, Scene.RIGID);
        if (given.boundary.isEmpty()) {
            return entryOf;
        }
        Region.Surface surface = new Region.Surface(
                mesh, centres(IntStream.range(0, entryOf.length).toArray()), given.let);
        for (int i = 0; i < given.boundary.size(); i++) {
            int entry = i;
            given.boundary.get(i).region().select("boundary[" + i + "].on", surface).stream()
                    .forEach(element -> entryOf[element] = entry);
        }
        return entryOf;
    }

    /** A condition's walls, by the component of the field that each is for. */
    private static Map<Integer, Wall> walls(String place, Condition condition, Sites centres, Drives drives) {
        if (!condition.isForSolid()) {
            return Map.of(0, wall(place, condition, centres, drives));
        }
        Map<Integer, Wall> walls = new TreeMap<>();
        condition.components.stream()
                .sorted(Comparator.comparingInt(Condition.Component::axis))
                .forEachOrdered(part -> walls.put(
                        part.axis(),
                        new Wall(
                                place,
                                part.kind(),
                                drives.onWall(part.place(place), part.value(), centres),
                                Double.POSITIVE_INFINITY)));
        return walls;
    }

    private static Wall wall(String place, Condition condition, Sites centres, Drives drives) {
        String key = ScenarioReader.key(condition.kind);
        double impedance = condition.impedance.orElse(Double.POSITIVE_INFINITY);
        if (condition.impedance.isPresent()) {
            if (condition.kind != Wall.Kind.VELOCITY && condition.kind != Wall.Kind.ACCELERATION) {
                throw Checks.fault(
                        place + ".impedance",
                        "it cannot stand beside " + key + ". Use it alone, or with velocity or acceleration.");
            }
            Checks.positive(place + ".impedance", impedance, "Pa s/m (for a soft wall, give a pressure of 0 instead)");
        }
        String data = place + "." + key + (condition.kind.isOneSided() ? ".load" : "");
        return new Wall(place, condition.kind, drives.onWall(data, condition.value, centres), impedance);
    }

    private Sites centres(int[] elements) {
        double[][] columns = new double[6][elements.length];
        for (int i = 0; i < elements.length; i++) {
            Vec3 centre = mesh.centre(elements[i]);
            Vec3 normal = mesh.normal(elements[i]);
            for (int axis = 0; axis < 3; axis++) {
                columns[axis][i] = centre.along(axis);
                // Rounding must not let {"where": "nz"} pick triangles of an upright wall.
                columns[3 + axis][i] = Math.abs(normal.along(axis)) < 1e-12 ? 0 : normal.along(axis);
            }
        }
        return new Sites(columns[0], columns[1], columns[2], columns[3], columns[4], columns[5]);
    }
}
