package org.wavemarch.internal.mesh;

import org.jspecify.annotations.Nullable;

/** The free edges of a mesh: those with one triangle that do not lie on the ground. */
final class Rims {
    /** A flat screen's rim is at least 3.5 times the root of its area, and a hemisphere's 2.5 times. */
    private static final double HOLE_RIM_PER_ROOT_AREA = 1.5;

    private final Mesh mesh;
    private final boolean[] vertices;
    private final double[] lengths;
    private final double[] areas;
    private final int[] someSide;
    private final boolean[] hasInnerVertex;

    Rims(Mesh mesh, Topology topology, @Nullable Double groundZ) {
        this.mesh = mesh;
        vertices = new boolean[mesh.vertexCount()];
        lengths = new double[topology.bodyCount()];
        areas = new double[lengths.length];
        someSide = new int[lengths.length];
        hasInnerVertex = new boolean[lengths.length];
        for (int side = mesh.corners().length - 1; side >= 0; side--) {
            if (topology.isOpenSide(side) && (groundZ == null || !Ground.holds(mesh, side, groundZ))) {
                vertices[mesh.corners()[side]] = true;
                vertices[mesh.corners()[Sides.next(side)]] = true;
                lengths[topology.bodyOf(side / 3)] += mesh.start(side).distance(mesh.end(side));
                someSide[topology.bodyOf(side / 3)] = side;
            }
        }
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            for (int corner = 0; corner < 3; corner++) {
                hasInnerVertex[topology.bodyOf(triangle)] |= !vertices[mesh.corner(triangle, corner)];
            }
            if (isScreen(topology.bodyOf(triangle))) {
                areas[topology.bodyOf(triangle)] += mesh.triangle(triangle).area();
            }
        }
    }

    boolean contains(int vertex) {
        return vertices[vertex];
    }

    boolean isScreen(int body) {
        return lengths[body] > 0;
    }

    boolean isAllRim(int body) {
        return !hasInnerVertex[body];
    }

    /** Whether a screen's rim is so short that it is more likely a hole in a body. */
    boolean looksHoled(int body) {
        return lengths[body] < HOLE_RIM_PER_ROOT_AREA * Math.sqrt(areas[body]);
    }

    /** Where a screen is open, for a message. */
    String describe(int body) {
        return "an open edge from " + mesh.start(someSide[body]) + " to " + mesh.end(someSide[body]);
    }
}
