package org.wavemarch.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.mesh.Vec3;

/**
 * The numbering of the unknowns: the components of a field that is linear between vertices, and of one that is constant
 * on triangles. Each unknown is a column, and is also the row that its own basis function tests.
 */
public final class Unknowns {
    /** The number of a value that is not unknown. */
    public static final int NONE = -1;

    private final Surface surface;
    private final int components;
    private final int[] numbers;

    /** By number: the place in {@link #numbers}, where the vertices come before the triangles. */
    private final int[] slots;

    /** Says which values are unknown. */
    @FunctionalInterface
    public interface Choice {
        boolean isUnknown(int vertexOrTriangle, int component);
    }

    public Unknowns(Surface surface, int components, Choice onVertices, Choice onTriangles) {
        this.surface = surface;
        this.components = components;
        int vertices = surface.mesh.vertexCount();
        numbers = new int[components * (vertices + surface.mesh.triangleCount())];
        Arrays.fill(numbers, NONE);
        int[] chosen = new int[numbers.length];
        List<Vec3> places = new ArrayList<>();
        for (int slot = 0; slot < numbers.length; slot++) {
            int carrier = slot / components;
            boolean onVertex = carrier < vertices;
            if (onVertex
                    ? surface.trianglesAround(carrier).length > 0 && onVertices.isUnknown(carrier, slot % components)
                    : onTriangles.isUnknown(carrier - vertices, slot % components)) {
                chosen[places.size()] = slot;
                places.add(
                        onVertex
                                ? surface.vertex(carrier)
                                : surface.triangle(0, carrier - vertices).centre());
            }
        }
        slots = Arrays.stream(SpatialOrder.of(places)).map(i -> chosen[i]).toArray();
        for (int number = 0; number < slots.length; number++) {
            numbers[slots[number]] = number;
        }
    }

    public int components() {
        return components;
    }

    public int count() {
        return slots.length;
    }

    public int ofVertex(int vertex, int component) {
        return numbers[vertex * components + component];
    }

    public int ofCorner(int triangle, int corner, int component) {
        return ofVertex(surface.mesh.corner(triangle, corner), component);
    }

    public int ofTriangle(int triangle, int component) {
        return numbers[(surface.mesh.vertexCount() + triangle) * components + component];
    }

    boolean isOnVertex(int unknown) {
        return slots[unknown] / components < surface.mesh.vertexCount();
    }

    int componentOf(int unknown) {
        return slots[unknown] % components;
    }

    /** The unknown for a component at the same vertex or triangle. */
    int beside(int unknown, int component) {
        return numbers[slots[unknown] - componentOf(unknown) + component];
    }

    /** The triangles on which an unknown's basis function is not zero. */
    public int[] support(int unknown) {
        int carrier = slots[unknown] / components;
        int vertices = surface.mesh.vertexCount();
        return carrier < vertices ? surface.trianglesAround(carrier) : new int[] {carrier - vertices};
    }
}
