package org.wavemarch.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Wave;

/** Checks that each source lies where its wave can start from rest. */
record Incidence(Boundary boundary, List<Probe> probes, Drives drives) {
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
        Vec3 direction = source.direction.direction(place + ".plane").unit();
        Vec3 through = source.point.at(place + ".through");
        requireUpstream(place + ".through", direction, through);
        return new Wave.Plane(direction, through, drives.signal(place + ".signal", source.signal));
    }

    private Vec3 point(String place, Point point) {
        Vec3 at = point.at(place);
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
        Mesh mesh = boundary.mesh();
        Double ground = boundary.groundZ();
        Vec3 first = Stream.concat(
                        IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::vertex),
                        probes.stream().map(Probe::point))
                .map(point -> ground != null && direction.z() > 0
                        ? new Vec3(point.x(), point.y(), 2 * ground - point.z())
                        : point)
                .min(Comparator.comparingDouble(direction::dot))
                .orElseThrow();
        double lead = through.minus(first).dot(direction);
        if (lead > tolerance()) {
            throw Checks.fault(
                    place,
                    through + " must lie upstream of every surface and probe"
                            + (ground != null && direction.z() > 0 ? ", and of their mirror images in the ground" : "")
                            + ", but the wave passes " + first + " earlier. Move it back by " + Checks.brief(lead)
                            + " m or more, for example to " + through.minus(direction.times(1.25 * lead)) + ".");
        }
    }

    private double tolerance() {
        return TOLERANCE * boundary.mesh().diagonal();
    }
}
