package org.wavemarch.internal.assembly;

import java.util.List;
import org.wavemarch.internal.march.Tap;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.stream.TransferFunction;

/**
 * The seam for physics: which integrals and local terms make the equations and the outputs of a scene. The assembler
 * brings the loops, the threads and the storage.
 */
public interface Formulation {
    Surface surface();

    Columns columns();

    Shells shells();

    /** The longest distance, less any whole delay, at which the equations evaluate a kernel. */
    double reach();

    /** The functions of s that multiply the first so many shells. */
    List<TransferFunction> filters(int count);

    /** Whether steady data may rightly pump the solution up without bound. */
    boolean accumulates();

    /** The sums of rows that have a false factor s. */
    List<Conservation> conservations();

    /** A fresh integrator, for one thread. */
    Integrator integrator();

    /** The outputs that need no boundary integral, such as the sound that comes straight from a source. */
    List<Tap> directTaps(List<Vec3> probes);

    /** Adds the element integrals to rows. */
    interface Integrator {
        /** Adds what a source facet gives to those of a test facet's rows that the buffer holds. */
        void addPair(Facet test, Facet source, RowBuffer rows);

        /** Adds the test facet's own terms: identities, conditions and incident waves. */
        void addLocal(Facet test, RowBuffer rows);

        /** Adds what a source facet gives to the field at a point, one row for each component. */
        void addField(Vec3 point, int delay, Facet source, RowBuffer rows);
    }
}
