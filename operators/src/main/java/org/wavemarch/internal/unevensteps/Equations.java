package org.wavemarch.internal.unevensteps;

import org.wavemarch.internal.assembly.Columns;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.quadrature.Facet;

/** The seam for physics: the equations A(s) [unknowns; data] = 0 and the outputs, as sums over {@link Knots}. */
public interface Equations {
    Surface surface();

    /** Their feeds may be delayed, and differentiated once. */
    Columns columns();

    /** The longest distance at which an equation or an output evaluates a kernel. */
    double reach();

    int outputs();

    /** A fresh integrator, for one thread. */
    Integrator integrator(Knots knots);

    /** Adds the element integrals to those rows that a buffer holds. */
    interface Integrator {
        void addPair(Facet test, Facet source, KnotRows rows);

        /** Adds the test facet's own terms: identities, conditions and incident waves. */
        void addLocal(Facet test, KnotRows rows);

        /** Fills the row whose number is the output's. */
        void addOutput(int output, KnotRows rows);
    }
}
