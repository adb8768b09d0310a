package org.wavemarch.internal.assembly;

import java.util.List;
import org.wavemarch.internal.march.Sensitivity;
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

    /** The functions of s that multiply the first so many shells, by family and then shell. */
    List<TransferFunction> filters(int count);

    /** Whether steady data may rightly pump the solution up without bound. */
    boolean accumulates();

    default Sensitivity sensitivity() {
        return Sensitivity.PLAIN;
    }

    /** The sums of rows that have a false factor s. */
    default List<Conservation> conservations() {
        return List.of();
    }

    /** A fresh integrator, for one thread. */
    Integrator integrator();

    /** Its far pairs, as a sum of so many parts. With none it cannot be compressed. */
    default List<Layers> layers() {
        return List.of();
    }

    /** The outputs that need no boundary integral, such as the sound that comes straight from a source. */
    default List<Tap> directTaps(List<Vec3> probes) {
        return List.of();
    }

    /** The field, in SI units, where its columns are 1. */
    default double fieldUnit() {
        return 1;
    }

    /** Whether waves keep their shape, so that whole steps of their travel can be an exact delay. */
    default boolean hasWholeDelays() {
        return true;
    }

    /** Adds the element integrals to rows. */
    interface Integrator {
        /** Adds what a source facet gives to those of a test facet's rows that the buffer holds. */
        void addPair(Facet test, Facet source, RowBuffer rows);

        /** The same for those of a group of up to 64 sources whose bits are set. A group serves many tests in a row. */
        default void addPairs(Facet test, Facet[] group, long wanted, RowBuffer rows) {
            for (long left = wanted; left != 0; left &= left - 1) {
                addPair(test, group[Long.numberOfTrailingZeros(left)], rows);
            }
        }

        /** Adds the test facet's own terms: identities, conditions and incident waves. */
        void addLocal(Facet test, RowBuffer rows);

        /** Adds what a source facet gives to the field at a point, one row for each component. */
        void addField(Vec3 point, int delay, Facet source, RowBuffer rows);
    }
}
