package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.field.Field;
import org.wavemarch.field.Fields;
import org.wavemarch.internal.mesh.Border;
import org.wavemarch.internal.mesh.Elements;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.model.Canvas;
import org.wavemarch.internal.model.Models;
import org.wavemarch.internal.model.Numerics;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Conduction;
import org.wavemarch.internal.scene.Fingerprint;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wave;

/** A scene's surface, slices and grids, as fields. */
final class Pictures {
    private static final List<Vec3> AXES = List.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

    /** The default slice costs about so many point-element pairs, within these numbers of cells along a side. */
    private static final double DEFAULT_PAIRS = 4e6;

    private static final int FEWEST_CELLS = 28;
    private static final int MOST_CELLS = 56;

    private final Scene scene;
    private final Elements mesh;
    private final List<Lattice> lattices;
    private final int every;

    Pictures(Scene scene, List<Lattice> lattices, int every) {
        this.scene = scene;
        this.mesh = scene.border().mesh();
        this.lattices = lattices;
        this.every = every;
        for (Lattice lattice : lattices) {
            if (!touchesMedium(lattice)) {
                throw Checks.fault(
                        lattice.place(),
                        "none of its points lies in the medium"
                                + (Physics.isSolid(scene)
                                        ? ", off its surface"
                                        : " and downstream of every plane wave's \"through\"")
                                + ". Move it.");
            }
        }
    }

    private boolean touchesMedium(Lattice lattice) {
        return lattice.nodes().anyMatch(node -> hasField(lattice.point(node), lattice.spacing));
    }

    /** The field has no single value on a wall, none at a source, and is not known before a plane wave's start. */
    private boolean hasField(Vec3 point, double spacing) {
        Border boundary = scene.border();
        return boundary.inMedium(point)
                && boundary.distanceToWall(point) > 1e-3 * Math.min(spacing, mesh.meanEdge())
                && scene.waves().stream().allMatch(wave -> reaches(wave, point, spacing));
    }

    private static boolean reaches(Wave wave, Vec3 point, double spacing) {
        return wave instanceof Wave.Plane plane
                ? point.minus(plane.through()).dot(plane.direction()) >= -1e-9 * spacing
                : point.distance(((Wave.Point) wave).at()) > spacing / 4;
    }

    Field surface() {
        List<Vec3> vertices =
                IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::vertex).toList();
        return field("surface", vertices, mesh.dimensions(), mesh.corners().clone());
    }

    private Field field(String name, List<Vec3> points, int corners, int[] cells) {
        double[] coordinates = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray();
        if (scene.stationary() instanceof Conduction) {
            return new Field(name, "temperature", "K", 1, coordinates, corners, cells);
        }
        return Physics.isSolid(scene)
                ? new Field(name, "displacement", "m", 3, coordinates, corners, cells)
                : new Field(name, "pressure", "Pa", 1, coordinates, corners, cells);
    }

    Fields all(DoubleConsumer progress) {
        // A curve alone is no picture of a 2D scene.
        return scene.isPlanar() ? overview(progress) : assemble(lattices, progress);
    }

    Fields overview(DoubleConsumer progress) {
        List<Lattice> slices = lattices.stream().filter(Lattice::isSlice).toList();
        return assemble(
                slices.isEmpty()
                        ? Stream.of(defaultSlice()).filter(this::touchesMedium).toList()
                        : slices,
                progress);
    }

    private Fields assemble(List<Lattice> chosen, DoubleConsumer progress) {
        Numerics numerics = Physics.of(scene);
        if (!scene.isPlanar()) {
            Models.requireMarchable(scene);
        }
        numerics.fieldObstacle().ifPresent(reason -> {
            throw Checks.fault("fields", "there are none, since " + reason + ". Use probes.");
        });
        List<Field> parts = new ArrayList<>(List.of(surface()));
        for (Lattice lattice : chosen) {
            Predicate<Vec3> known = point -> hasField(point, lattice.spacing);
            Lattice.Cut cut =
                    scene.isPlanar() ? Slits.of(lattice.cut(known), scene.section(), known) : lattice.cut(known);
            parts.add(field(lattice.name, cut.points(), lattice.corners(), cut.cells()));
        }
        Fields fields = numerics.fields(new Canvas(List.copyOf(parts), every, Fingerprint.of(scene)), progress);
        progress.accept(1);
        return fields;
    }

    /** Through the middle of the body, in the plane of two axes that comes nearest to the probes and sources. */
    private Lattice defaultSlice() {
        Vec3 centre = mesh.lower().towards(mesh.upper(), 0.5);
        Vec3 size = mesh.upper().minus(mesh.lower());
        List<Vec3> marks = Stream.concat(
                        scene.probes().stream().map(Probe::point),
                        scene.waves().stream()
                                .map(wave -> wave instanceof Wave.Plane plane
                                        ? centre.plus(plane.direction().times(mesh.diagonal()))
                                        : ((Wave.Point) wave).at()))
                .toList();
        boolean halfSpace = scene.border().isHalfSpace();
        int up = scene.dimensions() - 1;
        int normal = scene.isPlanar()
                ? 2
                : (halfSpace ? Stream.of(1, 0) : Stream.of(1, 0, 2))
                        .filter(axis -> size.along(axis) > 1e-3 * mesh.diagonal())
                        .min(Comparator.comparingDouble(axis -> marks.stream()
                                .mapToDouble(mark -> Math.abs(mark.minus(centre).along(axis)))
                                .sum()))
                        .orElse(1);
        double cells = Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, Math.sqrt(DEFAULT_PAIRS / mesh.elementCount())));
        // As wide as leaves five points to the shortest wave, but always wider than the body.
        double resolved = cells * scene.medium().speed() / Physics.of(scene).usableHertz() / 5;
        double width = Math.max(1.5 * mesh.diagonal(), Math.min(4 * mesh.diagonal(), resolved));
        if (scene.isPlanar()) {
            width = Math.max(width, widthOver(marks, centre));
        }
        Double ground = scene.border().ground();
        Vec3 corner = AXES.get(normal).times(centre.along(normal));
        List<Vec3> sides = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            if (axis != normal) {
                double half = (scene.border().interior() || halfSpace ? size.along(axis) : width) / 2;
                double low = centre.along(axis) - half;
                low = axis == up && ground != null ? Math.max(ground, low) : low;
                low -= axis == 2 && halfSpace ? mesh.diagonal() / 4 : 0;
                corner = corner.plus(AXES.get(axis).times(low));
                sides.add(AXES.get(axis).times(centre.along(axis) + half - low));
            }
        }
        return new Lattice(
                "slice",
                corner,
                sides,
                Math.max(sides.get(0).length(), sides.get(1).length()) / cells);
    }

    /** In 2D the slice is the whole picture, so it takes in the probes and sources that are not far away. */
    private double widthOver(List<Vec3> marks, Vec3 centre) {
        return marks.stream()
                .map(mark -> mark.minus(centre))
                .mapToDouble(arm -> 2.2 * Math.max(Math.abs(arm.x()), Math.abs(arm.y())))
                .filter(width -> width <= 10 * mesh.diagonal())
                .max()
                .orElse(0);
    }
}
