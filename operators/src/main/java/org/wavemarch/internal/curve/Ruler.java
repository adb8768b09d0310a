package org.wavemarch.internal.curve;

import org.wavemarch.internal.quadrature.GaussRules;

/** Measures lengths along a smooth stretch of an arc. */
final class Ruler {
    private static final int PANELS = 256;
    private static final int NEWTON_STEPS = 6;
    private static final double[][] GAUSS = GaussRules.line(6);

    private final Arc arc;
    private final double from;
    private final double width;
    private final double[] lengths;

    Ruler(Arc arc, double from, double to) {
        this.arc = arc;
        this.from = from;
        int panels = arc.isEven() ? 1 : PANELS;
        width = (to - from) / panels;
        lengths = new double[panels + 1];
        for (int i = 0; i < panels; i++) {
            lengths[i + 1] = lengths[i] + between(from + i * width, from + (i + 1) * width);
        }
    }

    double length() {
        return lengths[lengths.length - 1];
    }

    /** The parameter at a share of the length. */
    double parameter(double share) {
        if (arc.isEven()) {
            return from + share * width;
        }
        int panel = Arc.interval(lengths, share * length());
        double start = from + panel * width;
        double rest = share * length() - lengths[panel];
        double t = start + width * rest / (lengths[panel + 1] - lengths[panel]);
        for (int i = 0; i < NEWTON_STEPS; i++) {
            double speed = arc.at(t).speed();
            double next = speed > 0 ? t + (rest - between(start, t)) / speed : t;
            t = Math.max(start, Math.min(start + width, next));
        }
        return t;
    }

    private double between(double start, double end) {
        double sum = 0;
        for (int i = 0; i < GAUSS[0].length; i++) {
            sum += GAUSS[1][i] * arc.at(start + GAUSS[0][i] * (end - start)).speed();
        }
        return sum * (end - start);
    }
}
