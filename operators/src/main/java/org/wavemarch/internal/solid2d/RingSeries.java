package org.wavemarch.internal.solid2d;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The Chebyshev series of a kernel's radial functions on each ring, at every lag. Thread-safe. */
final class RingSeries {
    private record Key(Radial radial, int ring) {}

    private final Lags lags;
    private final Map<Key, double[][]> known = new ConcurrentHashMap<>();

    RingSeries(Lags lags) {
        this.lags = lags;
    }

    /** The heap that the series of so many rings take. */
    static double bytes(Lags lags, double rings) {
        return rings * lags.kernel().radials().size() * Rings.TERMS * Double.BYTES * (lags.columns() + 3.0);
    }

    /** By term and column. Not to be changed. */
    double[][] of(Radial radial, int ring) {
        return known.computeIfAbsent(new Key(radial, ring), this::fit);
    }

    private double[][] fit(Key key) {
        double[][] series = new double[Rings.TERMS][lags.columns()];
        for (int node = 0; node < Rings.TERMS; node++) {
            double angle = Math.PI * (node + 0.5) / Rings.TERMS;
            double[] values = lags.differences(key.radial, Rings.travel(key.ring, StrictMath.cos(angle)));
            for (int term = 0; term < Rings.TERMS; term++) {
                double weight = (term == 0 ? 1 : 2) * StrictMath.cos(term * angle) / Rings.TERMS;
                double[] row = series[term];
                for (int column = 0; column < row.length; column++) {
                    row[column] += weight * values[column];
                }
            }
        }
        return series;
    }
}
