package org.wavemarch.internal.mesh;

import java.util.List;

/** The flat pieces of a boundary: triangles in space, or lines in the plane z = 0. */
public interface Elements {
    /** 3 for triangles, and 2 for lines. An element has as many vertices. */
    int dimensions();

    int elementCount();

    int vertexCount();

    Vec3 vertex(int vertex);

    /** x, y and z of each vertex. Not to be changed. */
    double[] coordinates();

    /** The vertices of each element. Not to be changed. */
    int[] corners();

    List<Mesh.Group> groups();

    Vec3 centre(int element);

    Vec3 normal(int element);

    Vec3 lower();

    Vec3 upper();

    double diagonal();

    double meanEdge();

    /** The mean edge, with each element weighted by its size, so that the tiny ones of a graded mesh hardly count. */
    double meanEdgeByArea();

    double longestEdge();

    /** What a message calls one element. */
    default String noun() {
        return dimensions() == 2 ? "element" : "triangle";
    }

    /** A point as a message shows it. */
    default String show(Vec3 point) {
        return dimensions() == 2 ? point.inPlane() : point.toString();
    }
}
