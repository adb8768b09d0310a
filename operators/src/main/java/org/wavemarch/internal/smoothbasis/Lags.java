package org.wavemarch.internal.smoothbasis;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Cells of distance, in each of which every correlation of two functions of time is a short Chebyshev series. So the
 * surface is integrated over once, against the Chebyshev polynomials, whatever the number of steps.
 */
final class Lags {
    /** From 0 up. */
    final double[] edges;

    /** The terms of each series. */
    final int terms;

    /** By term and then node: what turns the values at Chebyshev's nodes into a series. */
    private final double[][] transform;

    /** Cells for the distances up to a reach. */
    Lags(SmoothBasis basis, double reach) {
        DoubleStream.Builder cuts = DoubleStream.builder().add(0);
        double span = basis.node(basis.steps());
        double lag = 0;
        while (lag < Math.min(reach, span)) {
            lag = Math.min(span, lag + width(basis, lag));
            cuts.add(lag);
        }
        edges = cuts.build().toArray();
        terms = 12 + basis.degree();
        transform = new double[terms][terms];
        for (int term = 0; term < terms; term++) {
            for (int node = 0; node < terms; node++) {
                transform[term][node] = (term == 0 ? 1.0 : 2.0) / terms * Math.cos(term * angle(node));
            }
        }
    }

    /**
     * The widest cell that may start at a lag. What two steps add to a correlation is as smooth as the longer of them,
     * except at the end of the grid, which cuts the test functions off as a step of no length would.
     */
    private static double width(SmoothBasis basis, double lag) {
        int steps = basis.steps();
        double width = Double.POSITIVE_INFINITY;
        for (int early = 0; early < steps && basis.node(early) + lag < basis.node(steps); early++) {
            double length = basis.node(early + 1) - basis.node(early);
            for (int late = basis.stepAt(basis.node(early) + lag); late <= steps; late++) {
                double untilTheyMeet = basis.node(late) - basis.node(early + 1) - lag;
                if (untilTheyMeet >= width) {
                    break;
                }
                double longer = Math.max(length, basis.end(late) - basis.node(late));
                width = Math.min(width, Math.max(longer, untilTheyMeet));
            }
        }
        return width;
    }

    /** The interval between rising edges that holds a value, or else the nearest. */
    static int indexIn(double[] edges, double value) {
        int found = Arrays.binarySearch(edges, value);
        return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
    }

    int cellAt(double lag) {
        return indexIn(edges, lag);
    }

    /** Nothing further off than this counts. */
    double reach() {
        return edges[edges.length - 1];
    }

    private double angle(int node) {
        return Math.PI * (node + 0.5) / terms;
    }

    /** Adds a weight times the polynomials at a lag to moments that start with those of some cell. */
    void accumulate(double lag, double weight, int firstCell, double[] moments) {
        int cell = firstCell;
        int at = 0;
        while (lag > edges[cell + 1] && at + terms < moments.length) {
            cell++;
            at += terms;
        }
        double z = 2 * (lag - edges[cell]) / (edges[cell + 1] - edges[cell]) - 1;
        double before = weight * z;
        double polynomial = weight;
        for (int term = 0; term < terms; term++) {
            moments[at + term] += polynomial;
            double next = 2 * z * polynomial - before;
            before = polynomial;
            polynomial = next;
        }
    }

    /** The series of two patches' correlations, by pair of functions, and then by cell and term. */
    double[][] series(SmoothBasis basis, int test, int trial, int firstCell, int cells) {
        double[][] series = new double[basis.size(test) * basis.size(trial)][cells * terms];
        for (int cell = 0; cell < cells; cell++) {
            double from = edges[firstCell + cell];
            double half = (edges[firstCell + cell + 1] - from) / 2;
            for (int node = 0; node < terms; node++) {
                double[] values = basis.correlations(test, trial, from + half * (1 + Math.cos(angle(node))));
                for (int pair = 0; pair < values.length; pair++) {
                    for (int term = 0; term < terms; term++) {
                        series[pair][cell * terms + term] += transform[term][node] * values[pair];
                    }
                }
            }
        }
        return series;
    }
}
