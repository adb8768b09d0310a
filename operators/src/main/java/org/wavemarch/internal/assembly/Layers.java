package org.wavemarch.internal.assembly;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;

/**
 * A formulation's integrals between supports that lie apart, in the plain form that needs no regularisation. An entry is
 * a point kernel with the row's moments taken in its first argument, and the column's in its second.
 */
public interface Layers {
    /** The corner of a moment whose weight is 1 all over its facet. */
    int CONSTANT = -1;

    /**
     * The integral over a facet of a corner's linear function times {@code (plain + rate s) f + gradient . grad f}, for
     * one component of f.
     *
     * @param index the row or column; {@link Unknowns#NONE} is skipped
     */
    record Moment(int index, int corner, int component, double plain, double rate, Vec3 gradient) {}

    /** The kernel at one frequency. Threads may share it. */
    @FunctionalInterface
    interface PointKernel {
        /** At the target less the source. The tensor goes by test component, then source component, in complex pairs. */
        void evaluate(double x, double y, double z, double[] tensor);
    }

    List<Moment> tests(Facet facet);

    /** The moments of the linear field's unknowns. */
    List<Moment> doubleLayer(Facet facet);

    /** The moments of the columns that make up the facet's flux or traction. */
    List<Moment> singleLayer(Facet facet);

    /** What a moment's rate is multiplied by: the wave number, which is s unless the medium relaxes. */
    default Complex rate(Complex s) {
        return s;
    }

    /** The kernel, which is about 1 / (4 pi r) in size where s is 0. */
    PointKernel kernel(Complex s);

    /** The kernel as the shells give it, up to some distance. A march must see the same one in its history and its step. */
    default PointKernel kernelOfShells(Complex s, double reach) {
        return kernel(s);
    }
}
