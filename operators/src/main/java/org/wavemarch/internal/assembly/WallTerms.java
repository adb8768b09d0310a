package org.wavemarch.internal.assembly;

import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.quadrature.Facet;

/**
 * The local terms of one component on one triangle. With p linear and q constant, the field u = D p - S q must vanish
 * behind a wall. The linear functions test its flux there, or the flux plus eta u. Where q is unknown too, a constant
 * tests u itself. The integral operators give principal values, and these terms add the jumps and the conditions.
 */
public final class WallTerms {
    private final Entries rows;
    private final int[] corners = new int[3];
    private final int constant;
    private final double area;

    public WallTerms(Entries rows, Unknowns unknowns, Facet test, int component) {
        this.rows = rows;
        for (int corner = 0; corner < 3; corner++) {
            corners[corner] = unknowns.ofCorner(test.index, corner, component);
        }
        constant = unknowns.ofTriangle(test.index, component);
        area = test.area;
    }

    /** A wall where p = g is given: u = g - p, and g - p takes the place of u in eta u. That keeps the form coercive. */
    public void addHeld(Term[] flux, Term[] given, double damping) {
        addMass(damping, 1);
        addToConstant(given);
        addToCorners(flux, 0.5, 0);
        addToCorners(given, -damping, -1);
        addMean(-0.5);
    }

    /** A wall where q is given in terms of p. If the triangle has an unknown r of its own, u = r. */
    public void addDriven(Term[] flux, Trace trace, double damping) {
        Term[] own = {new Term(constant, 1, 0)};
        addMass(trace.plain() / 2, trace.rate() / 2);
        addToConstant(own);
        addToCorners(flux, 0.5, 0);
        addToCorners(own, -damping, -1);
        addMean(0.5);
    }

    /** Adds p times {@code plain + rate s} to the linear functions' equations. */
    public void addMass(double plain, double rate) {
        for (int corner = 0; corner < 3; corner++) {
            for (int other = 0; other < 3; other++) {
                double mass = area / (corner == other ? 6 : 12);
                rows.addLocal(corners[corner], corners[other], plain * mass, rate * mass);
            }
        }
    }

    /** Adds terms times {@code plain + rate s} to those equations. Either that or the terms must be free of s. */
    public void addToCorners(Term[] terms, double plain, double rate) {
        for (int row : corners) {
            for (Term term : terms) {
                rows.addLocal(
                        row,
                        term.column(),
                        area / 3 * plain * term.plain(),
                        area / 3 * (plain * term.rate() + rate * term.plain()));
            }
        }
    }

    /** Adds terms to the constant's equation, if there is one. */
    public void addToConstant(Term[] terms) {
        for (Term term : terms) {
            rows.addLocal(constant, term.column(), area * term.plain(), area * term.rate());
        }
    }

    private void addMean(double factor) {
        for (int column : corners) {
            rows.addLocal(constant, column, factor * area / 3, 0);
        }
    }
}
