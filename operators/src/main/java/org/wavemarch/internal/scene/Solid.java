package org.wavemarch.internal.scene;

import org.hipparchus.complex.Complex;

/** An isotropic solid. The moduli are in Pa, and are those for slow loads. */
public record Solid(double density, double bulk, double shear, Relaxation bulkRelaxation, Relaxation shearRelaxation)
        implements Material {
    /** Multiplies a modulus by (1 + q s)/(1 + p s). The times are in seconds, and 0 &lt; p &lt;= q unless both are 0. */
    public record Relaxation(double p, double q) {
        public static final Relaxation NONE = new Relaxation(0, 0);

        public boolean isNone() {
            return p == q;
        }

        public Complex at(Complex s) {
            return s.multiply(q).add(1).divide(s.multiply(p).add(1));
        }
    }

    /** That of shear waves. */
    @Override
    public double speed() {
        return Math.sqrt(shear / density);
    }

    /** The speed of pressure waves, at low frequencies. */
    public double pressureSpeed() {
        return Math.sqrt((bulk + 4 * shear / 3) / density);
    }

    @Override
    public int components() {
        return 3;
    }
}
