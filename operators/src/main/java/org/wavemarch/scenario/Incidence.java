package org.wavemarch.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.internal.mesh.Border;
import org.wavemarch.internal.mesh.Elements;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Wave;

/** Checks that each source lies where its wave can start from rest. */
record Incidence(Border boundary, List<Probe> probes, Drives drives) {
    /** Of the mesh's size: closer than this, two points are the same. It covers coordinates saved as floats. */
    private static final double TOLERANCE = 1e-6;

    Wave wave(String place, Source source) {
        if (source.direction == null) {
            return new Wave.Point(
                    point(place + ".point", source.point), drives.signal(place + ".signal", source.signal));
        }
        if (boundary.interior()) {
            throw Checks.fault(
                    place + ".plane",
                    "a plane wave comes from afar, and cannot enter an interior domain. Use a point source, or move a wall.");
        }
        Vec3 direction =
                source.direction.direction(place + ".plane", dimensions()).unit();
        Vec3 through = source.point.at(place + ".through", dimensions());
        requireUpstream(place + ".through", direction, through);
        return new Wave.Plane(direction, through, drives.signal(place + ".signal", source.signal));
    }

    Vec3 point(String place, Point point) {
        Vec3 at = point.at(place, dimensions());
        boundary.requireInMedium(place, at);
        double tolerance = tolerance();
        for (Probe probe : probes) {
            if (probe.point().distance(at) <= tolerance) {
                throw Checks.fault(
                        place,
                        "it coincides with the probe \"" + probe.name()
                                + "\", where its pressure is infinite. Move one of them.");
            }
        }
        return at;
    }

    /** The reflected wave reaches a point when the direct one reaches its mirror image. */
    private void requireUpstream(String place, Vec3 direction, Vec3 through) {
        Elements mesh = boundary.mesh();
        Double ground = boundary.ground();
        boolean mirrored = ground != null && direction.along(dimensions() - 1) > 0;
        Vec3 first = Stream.concat(
                        IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::vertex),
                        probes.stream().map(Probe::point))
                .map(point -> ground != null && mirrored ? mirror(point, ground) : point)
                .min(Comparator.comparingDouble(direction::dot))
                .orElseThrow();
        double lead = through.minus(first).dot(direction);
        if (lead > tolerance()) {
            throw Checks.fault(
                    place,
                    mesh.show(through) + " must lie upstream of every surface and probe"
                            + (mirrored ? ", and of their mirror images in the ground" : "")
                            + ", but the wave passes " + mesh.show(first) + " earlier. Move it back by "
                            + Checks.brief(lead)
                            + " m or more, for example to " + mesh.show(through.minus(direction.times(1.25 * lead)))
                            + ".");
        }
    }

    private Vec3 mirror(Vec3 point, double ground) {
        return dimensions() == 2
                ? new Vec3(point.x(), 2 * ground - point.y(), 0)
                : new Vec3(point.x(), point.y(), 2 * ground - point.z());
    }

    private int dimensions() {
        return boundary.mesh().dimensions();
    }

    private double tolerance() {
        return TOLERANCE * boundary.mesh().diagonal();
    }
}
