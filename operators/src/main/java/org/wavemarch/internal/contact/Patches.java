package org.wavemarch.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.galerkin.Discretisation;
import org.wavemarch.internal.galerkin.Equation;
import org.wavemarch.internal.galerkin.Equations;
import org.wavemarch.internal.lightcone.Space;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.InvalidInputException;

/**
 * The triangles under contact or a punch, and their vertices that have an unknown, which are the nodes.
 *
 * <p>A reaction acts on its own node's equation alone, with that node's share of the area. This is the Galerkin
 * inequality over the linear functions that are nowhere negative: it has one solution on any mesh, and the contact can
 * only take energy out. The reaction is the force of contact, in Pa/m, or the gap under a punch, in Pa.
 */
final class Patches {
    private final Discretisation discretisation;
    private final Scene scene;
    private final Mesh mesh;
    private final Space space;
    private final boolean punch;

    /** By unknown, in square metres. */
    private final double[] areas;

    /** By node, and rising. */
    private final int[] unknowns;

    Patches(Discretisation discretisation) {
        this.discretisation = discretisation;
        scene = discretisation.scene();
        mesh = scene.boundary().mesh();
        space = discretisation.space();
        punch = discretisation.equation() == Equation.PUNCH;
        areas = areas(triangles().filter(triangle -> covers(scene, triangle)));
        unknowns = IntStream.range(0, areas.length).filter(i -> areas[i] > 0).toArray();
    }

    static boolean covers(Scene scene, int triangle) {
        int wall = scene.wallOf()[triangle];
        return wall != Scene.RIGID && scene.walls().get(wall).kind().isOneSided();
    }

    int nodes() {
        return unknowns.length;
    }

    /** Refuses a condition or a probe that would do nothing. */
    void requireEffect() {
        triangles()
                .filter(triangle -> covers(scene, triangle))
                .map(triangle -> scene.wallOf()[triangle])
                .distinct()
                .filter(wall -> under(wall).noneMatch(space::touches))
                .findFirst()
                .ifPresent(wall -> {
                    throw new InvalidInputException(
                            scene.walls().get(wall).place()
                                    + ": all its vertices lie on a rim, where nothing can move. Give the mesh a smaller maxEdge.");
                });
        gauges();
    }

    Bounds bounds(Equations equations) {
        double unit = discretisation.surface().unit;
        // The equations are in steps of travel, and so is a derivative's denominator.
        double scale = (punch ? 1 : unit) / (unit * unit);
        return new Bounds(
                unknowns,
                Arrays.stream(unknowns)
                        .mapToDouble(row -> equations.rowScale(row) * areas[row] * scale)
                        .toArray(),
                gauges());
    }

    private List<Bounds.Gauge> gauges() {
        List<Bounds.Gauge> gauges = new ArrayList<>();
        for (int output = 0; output < scene.probes().size(); output++) {
            Probe probe = scene.probes().get(output);
            if (probe.quantity().isOfContact()) {
                int triangle = triangleUnder(probe);
                double[] weights = probe.quantity() == Probe.Quantity.FORCE
                        ? shapes(triangle, probe.point())
                        : areas(under(scene.wallOf()[triangle]));
                int[] nodes = IntStream.range(0, unknowns.length)
                        .filter(node -> weights[unknowns[node]] > 0)
                        .toArray();
                double scale = punch ? 1 / discretisation.surface().unit : 1;
                gauges.add(new Bounds.Gauge(
                        output,
                        !punch,
                        nodes,
                        Arrays.stream(nodes)
                                .mapToDouble(node -> scale * weights[unknowns[node]])
                                .toArray()));
            }
        }
        return gauges;
    }

    /** A point on a patch's border counts as on the patch. */
    private int triangleUnder(Probe probe) {
        Vec3 point = probe.point();
        int nearest = triangles()
                .filter(triangle -> covers(scene, triangle))
                .boxed()
                .min(Comparator.comparingDouble(triangle -> distance(triangle, point)))
                .orElseThrow();
        double slack = 1e-6 * mesh.triangle(nearest).longestEdge();
        if (distance(nearest, point) > scene.boundary().distanceToWall(point) + slack) {
            throw new InvalidInputException("probes." + probe.name() + ": there is no contact or punch at " + point
                    + ", and so no force. Move the probe onto that condition's triangles, as to "
                    + mesh.triangle(nearest).centre() + ".");
        }
        return nearest;
    }

    private double distance(int triangle, Vec3 point) {
        return mesh.triangle(triangle).nearest(point).distance(point);
    }

    /** By unknown, its function's value at a triangle's nearest point. */
    private double[] shapes(int index, Vec3 point) {
        Triangle triangle = mesh.triangle(index);
        Vec3 foot = triangle.nearest(point);
        double[] values = new double[space.size()];
        for (int corner = 0; corner < 3; corner++) {
            int function = space.function(index, corner);
            if (function >= 0) {
                values[function] = 1 + triangle.gradient(corner).dot(foot.minus(triangle.corner(corner)));
            }
        }
        return values;
    }

    /** By unknown, its function's integral over some triangles. */
    private double[] areas(IntStream triangles) {
        double[] sums = new double[space.size()];
        triangles.forEach(triangle -> {
            for (int corner = 0; corner < 3; corner++) {
                int function = space.function(triangle, corner);
                if (function >= 0) {
                    sums[function] += mesh.triangle(triangle).area() / 3;
                }
            }
        });
        return sums;
    }

    private IntStream under(int wall) {
        return triangles().filter(triangle -> scene.wallOf()[triangle] == wall);
    }

    private IntStream triangles() {
        return IntStream.range(0, mesh.triangleCount());
    }
}
