package org.wavemarch.internal.sound2d;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.assembly.Assembler;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.cq.Tailed;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.March;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Scheme;
import org.wavemarch.stream.TransferFunction;

/**
 * A kernel over a range of distances, as real functions of the distance times its own values on some rings:
 *
 * <pre>K0(s r) = sum over j of shape_j(r) K0(s r_j)</pre>
 *
 * The six nearest rings are interpolated by 1, r^2 and r^4, each alone and times log r. Those are the first terms of
 * K0, so the singularity is exact and lies in the shapes, where the quadrature meets it. The rings are as far apart as
 * the {@link Shells}, and close in towards r = 0. A plane wave, exp(-s r), takes polynomials on even rings.
 *
 * <p>The filters come in families, one for each power of s. Each family starts with the bare power, for local terms.
 */
final class Rings {
    /** The rings that serve one distance. */
    static final int SPAN = 6;

    /** The place of the bare power in a family. */
    static final int LOCAL = 0;

    /** Near r = 0 each ring is exp(1 / BEND) times as large as the last. */
    private static final double BEND = 1.5;

    /** The number of the ring at which they become even. */
    private static final int KNEE = 5;

    /** Beyond so many spacings, a polynomial matches the logarithm better than rounding lets it be told from one. */
    private static final double FAR = 28;

    /** A run keeps a few dozen numbers for each step of travel and each unknown. */
    private static final int WIDEST_STEPS = 1500;

    final double spacing;
    final int families;

    /** The whole steps that the filters leave out of the travel. */
    final int delay;

    /** The filters in a family. */
    final int stride;

    private final Scheme scheme;
    private final boolean plane;
    private final int firstRing;
    private final double[] radii;

    /** For each first ring of six: from the basis to the shapes. */
    private final double[][] inverses;

    /**
     * The rings between two distances.
     *
     * @param what how a refusal names the thing that is so far or so wide
     */
    Rings(Scheme scheme, boolean plane, double nearest, double furthest, int families, String what) {
        this.scheme = scheme;
        this.plane = plane;
        this.families = families;
        spacing = Shells.of(scheme).spacing();
        if (furthest - nearest > WIDEST_STEPS) {
            throw new InvalidInputException(what + ": a wave would need " + Math.round(furthest - nearest)
                    + " steps to cross it, and sound in 2D takes at most " + WIDEST_STEPS
                    + ". Take a longer time.step, and check the mesh's unit and the medium's speed.");
        }
        Assembler.wholeDelay(what, furthest);
        firstRing = firstOfSix(nearest);
        inverses = new double[firstOfSix(furthest) - firstRing + 1][];
        radii = new double[inverses.length + SPAN - 1];
        for (int ring = 0; ring < radii.length; ring++) {
            double place = (firstRing + ring - KNEE) / BEND;
            double bent = Math.max(0, place) + Math.log1p(Math.exp(-Math.abs(place)));
            radii[ring] = spacing * (plane ? firstRing + ring : BEND * bent);
        }
        delay = Assembler.wholeDelay(what, radii[0]);
        stride = (radii.length + Kernels.PANEL) / Kernels.PANEL * Kernels.PANEL;
        for (int cell = 0; cell < inverses.length; cell++) {
            inverses[cell] = invert(cell);
        }
    }

    private int firstOfSix(double distance) {
        double place = Math.max(0, distance) / spacing;
        if (!plane && place < FAR) {
            place = BEND * Math.log(Math.expm1(place / BEND));
        }
        return (int) Math.max(0, (plane ? place : place + KNEE) - (SPAN / 2.0 - 1));
    }

    private double[] invert(int cell) {
        DMatrixRMaj matrix = new DMatrixRMaj(SPAN, SPAN);
        double[] values = new double[2 * SPAN];
        for (int ring = 0; ring < SPAN; ring++) {
            basis(cell, radii[cell + ring], values);
            for (int function = 0; function < SPAN; function++) {
                matrix.set(function, ring, values[function]);
            }
        }
        CommonOps_DDRM.invert(matrix);
        return matrix.data;
    }

    /** The six functions, and then their slopes. */
    private void basis(int cell, double distance, double[] out) {
        double centre = radii[cell + SPAN / 2];
        double scale = plane ? 1 / spacing : 1 / (2 * centre * Math.min(centre, spacing));
        double x = (distance - centre) * (plane ? 1 : distance + centre) * scale;
        double slope = plane ? scale : 2 * distance * scale;
        int powers = plane || centre > FAR * spacing ? SPAN : SPAN / 2;
        out[0] = 1;
        out[SPAN] = 0;
        for (int power = 1; power < powers; power++) {
            out[power] = out[power - 1] * x;
            out[SPAN + power] = power * out[power - 1] * slope;
        }
        if (powers < SPAN) {
            double log = Math.log(distance / centre);
            double inverse = 1 / distance;
            for (int power = 0; power < powers; power++) {
                out[powers + power] = out[power] * log;
                out[SPAN + powers + power] = out[SPAN + power] * log + out[power] * inverse;
            }
        }
    }

    /**
     * Writes the six shapes at a distance and then their slopes, and returns the first one's place in a family.
     *
     * @param scratch as long as {@code out}
     */
    int shapes(double distance, double[] scratch, double[] out) {
        int cell = Math.max(0, Math.min(inverses.length - 1, firstOfSix(distance) - firstRing));
        basis(cell, distance, scratch);
        double[] inverse = inverses[cell];
        for (int ring = 0; ring < SPAN; ring++) {
            double value = 0;
            double slope = 0;
            for (int function = 0; function < SPAN; function++) {
                value += inverse[ring * SPAN + function] * scratch[function];
                slope += inverse[ring * SPAN + function] * scratch[SPAN + function];
            }
            out[ring] = value;
            out[SPAN + ring] = slope;
        }
        return 1 + cell;
    }

    /** When the slowest filter responds. */
    double reach() {
        return radii[radii.length - 1] - delay;
    }

    Layout layout(int rows, int columns, int stages) {
        return new Layout(rows, columns, families * stride, stages);
    }

    List<TransferFunction> filters() {
        List<TransferFunction> filters = new ArrayList<>();
        for (int family = 0; family < families; family++) {
            int order = family;
            filters.add(delay > 0 ? s -> Complex.ZERO : s -> power(s, order));
            for (double radius : radii) {
                filters.add(
                        plane
                                ? s -> power(s, order)
                                        .multiply(s.multiply(delay - radius).exp())
                                : new Cylindrical(radius, order, delay));
            }
            while (filters.size() % stride != 0) {
                filters.add(s -> Complex.ZERO);
            }
        }
        return filters;
    }

    List<Tailed> weights() {
        return Tailed.of(TimeRule.of(scheme), filters(), March.NEGLIGIBLE_WEIGHT, reach());
    }

    static Complex power(Complex s, int order) {
        return order == 0 ? Complex.ONE : s.multiply(power(s, order - 1));
    }
}
