package org.wavemarch.internal.lightcone;

import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;

/** A source triangle in a frame of its own plane, whose origin is its first corner. */
public final class Panel {
    public final Facet facet;

    final Vec3 origin;
    final Vec3 alongU;
    final Vec3 alongV;

    /** By corner, or by the edge that starts there. An edge's outward normal is (tangentV, -tangentU). */
    final double[] u = new double[3];

    final double[] v = new double[3];
    final double[] tangentU = new double[3];
    final double[] tangentV = new double[3];
    final double[] length = new double[3];
    final double[] slopeU = new double[3];
    final double[] slopeV = new double[3];

    /** A point nearer than this to the plane lies in it, but for rounding. */
    final double flat;

    public Panel(Facet facet) {
        this.facet = facet;
        Triangle triangle = facet.triangle;
        origin = triangle.a();
        alongU = triangle.b().minus(origin).unit();
        alongV = triangle.normal().cross(alongU);
        flat = 1e-11 * (origin.length() + facet.radius);
        for (int corner = 0; corner < 3; corner++) {
            Vec3 offset = triangle.corner(corner).minus(origin);
            Vec3 edge = triangle.corner((corner + 1) % 3).minus(triangle.corner(corner));
            u[corner] = offset.dot(alongU);
            v[corner] = offset.dot(alongV);
            length[corner] = edge.length();
            tangentU[corner] = edge.dot(alongU) / length[corner];
            tangentV[corner] = edge.dot(alongV) / length[corner];
            slopeU[corner] = facet.gradient(corner).dot(alongU);
            slopeV[corner] = facet.gradient(corner).dot(alongV);
        }
    }
}
