package org.wavemarch.internal.solid2d;

import java.util.stream.IntStream;

/**
 * The columns in which a kernel's lags are stored. The first lags have one each. Well after the slow front has passed,
 * the kernel is analytic in 1 / t², so a few more columns, at Chebyshev's points, interpolate all the endless rest.
 *
 * @param direct the lags that have their own column
 * @param endless whether the tail's columns follow; if not, only the direct lags can be had
 */
record Lags(Kernel kernel, int direct, boolean endless) {
    /** With the tail beginning at one and a half crossings, so many points err by 1e-10. */
    static final int TAIL = 12;

    private static final double CROSSINGS = 1.5;
    private static final double MOST = 1e9;

    private static final double[] POINTS = IntStream.range(0, TAIL)
            .mapToDouble(k -> (1 + StrictMath.cos(Math.PI * (k + 0.5) / TAIL)) / 2)
            .toArray();

    private static final double[] BARYCENTRIC = IntStream.range(0, TAIL)
            .mapToDouble(k -> (k % 2 == 0 ? 1 : -1) * StrictMath.sin(Math.PI * (k + 0.5) / TAIL))
            .toArray();

    /** For distances up to a reach, and a run of so many steps, which may be infinite. */
    static Lags of(Kernel kernel, double reach, double steps) {
        double direct = Math.min(MOST, Math.ceil(CROSSINGS * (reach + 2)));
        return new Lags(kernel, (int) Math.min(direct, steps), steps > direct);
    }

    int columns() {
        return direct + (endless ? TAIL : 0);
    }

    boolean covers(int steps) {
        return endless || steps <= direct;
    }

    /** A radial function's differences at a travel time, by column. */
    double[] differences(Radial radial, double travel) {
        double[] columns = new double[columns()];
        double before = 0;
        double now = 0;
        for (int lag = 0; lag < direct; lag++) {
            double next = radial.at(travel, lag + 1.0);
            columns[lag] = next - now - (kernel.differences() == 2 ? now - before : 0);
            before = now;
            now = next;
        }
        for (int column = direct; column < columns.length; column++) {
            double t = direct / Math.sqrt(POINTS[column - direct]);
            columns[column] = kernel.differences() == 2
                    ? radial.at(travel, t + 1) - 2 * radial.at(travel, t) + radial.at(travel, t - 1)
                    : radial.at(travel, t + 0.5) - radial.at(travel, t - 0.5);
        }
        return columns;
    }

    /** What each of the tail's columns weighs at a lag beyond the direct ones. */
    void tailWeights(int lag, double[] weights) {
        double ratio = direct / (kernel.differences() == 2 ? lag : lag + 0.5);
        double sum = 0;
        for (int k = 0; k < TAIL; k++) {
            double gap = ratio * ratio - POINTS[k];
            weights[k] = BARYCENTRIC[k] / (gap == 0 ? 1e-100 : gap);
            sum += weights[k];
        }
        for (int k = 0; k < TAIL; k++) {
            weights[k] *= (kernel.fades() ? ratio / Math.sqrt(POINTS[k]) : 1) / sum;
        }
    }
}
