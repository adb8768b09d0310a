package org.wavemarch.internal.bessel;

/**
 * The modified Bessel functions K0 and K1 of a complex z = x + i y with x >= 0, to a relative error of 1e-14. Nothing is
 * allocated: each method writes Re K0, Im K0, Re K1 and Im K1 to the start of an array. At z = 0 they are not finite.
 *
 * <p>Small arguments take the power series. For the others, sqrt(2z/pi) exp(z) K0(z) is a Stieltjes function, so a few
 * poles on the negative axis match it in the whole half plane, and K1 follows from its derivative.
 */
public final class BesselK {
    /** Euler's constant. */
    public static final double GAMMA = 0.5772156649015329;

    /** The series loses one digit to cancellation at this |z|, and more beyond it. */
    private static final double SERIES_RADIUS = 2;

    private static final int MOST_TERMS = 16;
    private static final double NEGLIGIBLE = 1e-17;

    /**
     * The function is 1 - sum of RESIDUES[j] / (z + POLES[j]). They interpolate it, in 60 digits, at 1/z = 0.5 i ((k +
     * 0.5)/10)^1.5 for k = 0..9, at 1/z = 0.5 exp(i a pi/2) for a = 0.97, 0.82, 0.56, 0.2, and at the conjugates.
     */
    private static final double[] POLES = {
        0.027352479819521613,
        0.12030471954807684,
        0.2807040292130668,
        0.5083817520447143,
        0.8046053598329355,
        1.174297215567963,
        1.627905123859752,
        2.1829454752416373,
        2.8656462361207047,
        3.7136698405963293,
        4.781809410433386,
        6.155313109863596,
        7.9868913540215205,
        10.644868068377518
    };

    private static final double[] RESIDUES = {
        0.009009826331214105,
        0.02222060908104819,
        0.028269401476395343,
        0.025938368063562877,
        0.018975931557866768,
        0.011486655644339667,
        0.005778210855521591,
        0.002365171810670374,
        0.0007532901682672955,
        0.00017399085574514082,
        2.6260164779617647e-05,
        2.2055782151091855e-06,
        7.78114357470964e-08,
        6.009381691768415e-10
    };

    private BesselK() {}

    /** K0(z) and K1(z). */
    public static void plain(double x, double y, double[] out) {
        if (isSmall(x, y)) {
            series(x, y, out);
        } else {
            rational(x, y, out);
            timesExp(-x, -y, out);
        }
    }

    /** The same times exp(z), which neither underflow nor oscillate. */
    public static void scaled(double x, double y, double[] out) {
        if (isSmall(x, y)) {
            series(x, y, out);
            timesExp(x, y, out);
        } else {
            rational(x, y, out);
        }
    }

    private static boolean isSmall(double x, double y) {
        if (x < 0) {
            throw new IllegalArgumentException("The real part " + x + " is negative");
        }
        return x * x + y * y <= SERIES_RADIUS * SERIES_RADIUS;
    }

    private static void timesExp(double x, double y, double[] out) {
        double size = x == 0 ? 1 : Math.exp(x);
        double re = size * Math.cos(y);
        double im = size * Math.sin(y);
        for (int i = 0; i < 4; i += 2) {
            double real = out[i] * re - out[i + 1] * im;
            out[i + 1] = out[i] * im + out[i + 1] * re;
            out[i] = real;
        }
    }

    /** With L = log(z/2) + gamma and the harmonic numbers H, K0 = sum of (H_k - L) (z/2)^2k / k!^2, and K1 = -K0'. */
    private static void series(double x, double y, double[] out) {
        double square = x * x + y * y;
        double radius = square > 1e-290 ? Math.sqrt(square) : Math.hypot(x, y);
        double logRe = Math.log(radius / 2) + GAMMA;
        double logIm = Math.atan2(y, x);
        double quarterRe = (x - y) * (x + y) / 4;
        double quarterIm = x * y / 2;
        double termRe = 1;
        double termIm = 0;
        double harmonic = 0;
        double zeroRe = 0;
        double zeroIm = 0;
        double oneRe = 0;
        double oneIm = 0;
        for (int k = 1; k <= MOST_TERMS && Math.abs(termRe) + Math.abs(termIm) > NEGLIGIBLE; k++) {
            double inverse = 1.0 / k;
            double factor = harmonic - logRe;
            zeroRe += termRe * factor + termIm * logIm;
            zeroIm += termIm * factor - termRe * logIm;
            factor += inverse / 2;
            oneRe += inverse * (termRe * factor + termIm * logIm);
            oneIm += inverse * (termIm * factor - termRe * logIm);
            harmonic += inverse;
            double next = (termRe * quarterRe - termIm * quarterIm) * (inverse * inverse);
            termIm = (termRe * quarterIm + termIm * quarterRe) * (inverse * inverse);
            termRe = next;
        }
        out[0] = zeroRe;
        out[1] = zeroIm;
        out[2] = x / radius / radius - (x * oneRe - y * oneIm) / 2;
        out[3] = -y / radius / radius - (x * oneIm + y * oneRe) / 2;
    }

    private static void rational(double x, double y, double[] out) {
        double sumRe = 0;
        double sumIm = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        for (int j = 0; j < POLES.length; j++) {
            double shifted = x + POLES[j];
            double inverse = 1 / (shifted * shifted + y * y);
            double re = shifted * inverse;
            double im = -y * inverse;
            sumRe += RESIDUES[j] * re;
            sumIm += RESIDUES[j] * im;
            slopeRe += RESIDUES[j] * (re * re - im * im);
            slopeIm += RESIDUES[j] * (2 * re * im);
        }
        double square = x * x + y * y;
        double zeroRe = 1 - sumRe;
        double zeroIm = -sumIm;
        double factorRe = 1 + x / (2 * square);
        double factorIm = -y / (2 * square);
        double oneRe = zeroRe * factorRe - zeroIm * factorIm - slopeRe;
        double oneIm = zeroRe * factorIm + zeroIm * factorRe - slopeIm;
        // sqrt(pi / 2z), without cancellation since x >= 0.
        double radius = square < 1e290 ? Math.sqrt(square) : Math.hypot(x, y);
        double rootRe = Math.sqrt(Math.PI / 4 * (radius + x)) / radius;
        double rootIm = -rootRe * y / (radius + x);
        out[0] = zeroRe * rootRe - zeroIm * rootIm;
        out[1] = zeroRe * rootIm + zeroIm * rootRe;
        out[2] = oneRe * rootRe - oneIm * rootIm;
        out[3] = oneRe * rootIm + oneIm * rootRe;
    }
}
