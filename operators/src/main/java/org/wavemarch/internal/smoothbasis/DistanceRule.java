package org.wavemarch.internal.smoothbasis;

import java.util.HashMap;
import java.util.Map;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.GaussRules;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;

/**
 * Integrates f(r) / (4 pi r) over triangles, where f varies as the bumps do between some cuts, and is zero beyond the
 * last. Ordinary panel quadrature serves unless the cuts are close against the triangle; then {@link Rings} do. For one
 * thread.
 */
final class DistanceRule {
    /** Beyond a radius of so many details, the panel rules need more points than the rings. */
    private static final double MOST_DETAILS = 11;

    private static final int OUTER_LEVEL = 2;

    private final double[] cuts;
    private final double detailsPerCut;
    private final double[][] ringRule;
    private final Map<Double, Quadrature> quadratures = new HashMap<>();

    /** Receives the points of a rule. */
    @FunctionalInterface
    interface Sum {
        void add(double distance, double weight);
    }

    DistanceRule(double[] cuts, int degree) {
        this.cuts = cuts;
        detailsPerCut = 12 + 3 * degree;
        ringRule = GaussRules.line(12 + degree);
    }

    void overPair(Facet test, Facet source, Sum sum) {
        double detail = detail(test.centre.distance(source.centre), test.radius + source.radius);
        if (Math.max(test.radius, source.radius) <= MOST_DETAILS * detail) {
            quadratures
                    .computeIfAbsent(detail, Quadrature::new)
                    .overPair(test, source, (outer, at, inner) -> add(point(outer, at), weight(outer, at), inner, sum));
            return;
        }
        Points outer = GaussRules.on(test.triangle, OUTER_LEVEL);
        for (int at = 0; at < outer.end(); at += Points.STRIDE) {
            addRings(point(outer.data(), at), weight(outer.data(), at), source, sum);
        }
    }

    void around(Vec3 target, Facet source, Sum sum) {
        double detail = detail(target.distance(source.centre), source.radius);
        if (source.radius <= MOST_DETAILS * detail) {
            add(target, 1, quadratures.computeIfAbsent(detail, Quadrature::new).around(target, source), sum);
        } else {
            addRings(target, 1, source, sum);
        }
    }

    private double detail(double distance, double spread) {
        double narrowest = Double.POSITIVE_INFINITY;
        int last = Lags.indexIn(cuts, distance + spread);
        for (int cell = Lags.indexIn(cuts, distance - spread); cell <= last; cell++) {
            narrowest = Math.min(narrowest, cuts[cell + 1] - cuts[cell]);
        }
        return narrowest / detailsPerCut;
    }

    private void addRings(Vec3 target, double factor, Facet source, Sum sum) {
        new Rings(target, source)
                .integrate(cuts, ringRule, (distance, weight) -> sum.add(distance, factor * weight / (4 * Math.PI)));
    }

    private void add(Vec3 target, double factor, Points inner, Sum sum) {
        double[] data = inner.data();
        for (int at = 0; at < inner.end(); at += Points.STRIDE) {
            double distance = target.distance(point(data, at));
            if (distance < cuts[cuts.length - 1]) {
                sum.add(distance, factor * weight(data, at) / (4 * Math.PI * distance));
            }
        }
    }

    static Vec3 point(double[] points, int at) {
        return new Vec3(points[at], points[at + 1], points[at + 2]);
    }

    static double weight(double[] points, int at) {
        return points[at + 3] + points[at + 4] + points[at + 5];
    }
}
