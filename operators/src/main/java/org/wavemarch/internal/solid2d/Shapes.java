package org.wavemarch.internal.solid2d;

/**
 * The polynomials on an element. Discontinuous ones are Legendre's. Continuous ones are the hats of the start and the
 * end, and then integrals of Legendre's, which vanish at both.
 */
record Shapes(int degree, boolean continuous) {
    int count() {
        return degree + 1;
    }

    /** The values at a share of the way along. */
    void values(double share, double[] out) {
        legendre(2 * share - 1, out);
        if (continuous) {
            for (int k = degree; k >= 2; k--) {
                out[k] = (out[k] - out[k - 2]) / (2 * k - 1);
            }
            out[0] = 1 - share;
            out[1] = share;
        }
    }

    /** The derivatives of continuous shapes along x, on an element that advances so far along it. */
    void slopes(double share, double advance, double[] out) {
        legendre(2 * share - 1, out);
        for (int k = degree; k >= 2; k--) {
            out[k] = 2 * out[k - 1] / advance;
        }
        out[0] = -1 / advance;
        out[1] = 1 / advance;
    }

    private void legendre(double x, double[] out) {
        out[0] = 1;
        for (int k = 1; k <= degree; k++) {
            out[k] = ((2 * k - 1) * x * out[k - 1] - (k == 1 ? 0 : (k - 1) * out[k - 2])) / k;
        }
    }
}
