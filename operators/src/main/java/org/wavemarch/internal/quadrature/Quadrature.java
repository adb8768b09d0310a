package org.wavemarch.internal.quadrature;

import org.wavemarch.internal.mesh.Vec3;

/**
 * Chooses rules by distance against size, and by size against the shortest waves. For one thread.
 *
 * <p>A pair of triangles is integrated from the outside in. The inner integral is accurate at any target. The outer
 * one then sees a continuous function, and uses the same points for all of a triangle's neighbours, so the kinks that
 * two neighbours make along their common edge cancel as they do in the exact integral.
 */
public final class Quadrature {
    /** Triangles are far apart beyond so many times the sum of their radii. */
    private static final double FAR = 2.5;

    /** The level 0, 1 or 2 serves a target beyond so many radii from the centre, to about 1e-4. */
    private static final double[] RADII_FOR_LEVEL = {6, 3, 1.8};

    /** The level 0, 1, 2 and so on serves a radius of up to so many details. */
    private static final double[] DETAILS_FOR_LEVEL = {1.6, 3.6, 7, 11, 15, 19, 23};

    private static final int NEAR_LEVEL = 2;

    private final double detail;
    private final int touchingLevel;
    private final PolarRule polar;

    /** Receives the inner rule for each outer point. */
    @FunctionalInterface
    public interface Integrand {
        /** The outer point starts at {@code outer[at]}. */
        void add(double[] outer, int at, Points inner);
    }

    /** Rules for kernels that vary, apart from their singularity, over lengths of {@code detail} or more. */
    public Quadrature(double detail) {
        this(detail, NEAR_LEVEL);
    }

    /** The same, with an outer rule of at least this level for triangles that may touch. */
    public Quadrature(double detail, int touchingLevel) {
        this(detail, touchingLevel, Double.POSITIVE_INFINITY);
    }

    /** Rules for kernels that also vary over any length down to {@code finest}, within such a length of their singularity. */
    public static Quadrature graded(double detail, double finest) {
        return new Quadrature(detail, NEAR_LEVEL, finest);
    }

    private Quadrature(double detail, int touchingLevel, double finest) {
        this.touchingLevel = touchingLevel;
        this.detail = detail;
        this.polar = new PolarRule(detail, finest);
    }

    /** Whether a pair takes the {@link #smooth} rule on both triangles. */
    public static boolean areFar(Facet test, Facet source) {
        return areBeyond(test, source, FAR * FAR);
    }

    private static boolean areBeyond(Facet test, Facet source, double radiiSquared) {
        double radii = test.radius + source.radius;
        double x = test.centre.x() - source.centre.x();
        double y = test.centre.y() - source.centre.y();
        double z = test.centre.z() - source.centre.z();
        return x * x + y * y + z * z > radiiSquared * radii * radii;
    }

    /** Whether the {@link #smooth} rule is the three points halfway from the centre to the corners. */
    public boolean takesThreePoints(Facet facet) {
        return level(facet) == 0;
    }

    public void overPair(Facet test, Facet source, Integrand integrand) {
        if (areFar(test, source)) {
            Points outer = smooth(test);
            Points inner = smooth(source);
            for (int at = 0; at < outer.end(); at += Points.STRIDE) {
                integrand.add(outer.data(), at, inner);
            }
            return;
        }
        boolean touching = !areBeyond(test, source, 1.01);
        Points outer = touching ? test.rule(Math.max(touchingLevel, nearLevel(test))) : fine(test);
        double[] data = outer.data();
        for (int at = 0; at < outer.end(); at += Points.STRIDE) {
            integrand.add(data, at, around(new Vec3(data[at], data[at + 1], data[at + 2]), source));
        }
    }

    /** The rule for a kernel that is singular at the target. Valid until the next call. */
    public Points around(Vec3 target, Facet facet) {
        double radii = target.distance(facet.centre) / facet.radius;
        for (int level = 0; level < RADII_FOR_LEVEL.length; level++) {
            if (radii > RADII_FOR_LEVEL[level]) {
                return facet.rule(Math.max(level, nearLevel(facet)));
            }
        }
        return polar.around(target, facet);
    }

    /** The rule for a kernel that has no singularity nearby. */
    public Points smooth(Facet facet) {
        return facet.rule(level(facet));
    }

    /** The rule for a far field's moments, whose kernels are differentiated and may be only two triangles away. */
    public Points forMoments(Facet facet) {
        return facet.rule(Math.max(1, level(facet)));
    }

    /** The rule for a function that is continuous, but may have kinks along the edges. */
    public Points fine(Facet facet) {
        return facet.rule(Math.max(NEAR_LEVEL, nearLevel(facet)));
    }

    /** Short waves die out as they go, so near pairs see shorter ones than far pairs do. */
    private int nearLevel(Facet facet) {
        int level = level(facet);
        return level == 0 ? 0 : Math.min(GaussRules.LEVELS - 1, level + 1);
    }

    private int level(Facet facet) {
        int level = 0;
        while (level < DETAILS_FOR_LEVEL.length && facet.radius > DETAILS_FOR_LEVEL[level] * detail) {
            level++;
        }
        return level;
    }
}
