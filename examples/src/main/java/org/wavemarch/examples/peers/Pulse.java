package org.wavemarch.examples.peers;

import org.hipparchus.complex.Complex;

/** A Gaussian plane wave along z with c = 1, which passes the origin at the time {@code arrival}. */
record Pulse(double width, double arrival) {
    double at(double z, double time) {
        return Math.exp(-Math.pow((time - arrival - z) / width, 2));
    }

    /** Its Fourier transform at the origin. */
    Complex spectrum(double omega) {
        return new Complex(-Math.pow(omega * width / 2, 2), -omega * arrival)
                .exp()
                .multiply(width * Math.sqrt(Math.PI));
    }

    /** As a scenario's source, which starts just early enough to be silent. */
    String json() {
        double lead = 3 * width;
        return "{\"plane\": [0, 0, 1], \"through\": [0, 0, " + (lead - arrival) + "], \"signal\": \"exp(-((t - " + lead
                + ") / " + width + ")^2)\"}";
    }
}
