package org.wavemarch.internal.hatbasis;

import java.util.Arrays;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;

/** A polar rule for the integral of 1/(4 pi r) over a triangle, whose rays are cut at every shell around the point. */
final class RayRule {
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    private static final int MOST_HALVINGS = 8;

    /** In steps of travel: how far the ends of the rays may move within one sector. */
    private static final double SPAN = 3;

    /** Receives a node: its place, its shell, its distance beyond that shell's inner radius, and its weight. */
    interface Nodes {
        void add(Vec3 point, int shell, double depth, double weight);
    }

    private final Nodes nodes;
    private final Vec3 foot;
    private final Vec3 alongU;
    private final Vec3 alongV;
    private final double height;
    private final double size;
    private final double[] u = new double[3];
    private final double[] v = new double[3];

    private RayRule(Vec3 point, Triangle triangle, Nodes nodes) {
        this.nodes = nodes;
        Vec3 normal = triangle.normal();
        double above = point.minus(triangle.a()).dot(normal);
        size = triangle.longestEdge();
        height = Math.abs(above) < 1e-5 * size ? 0 : Math.abs(above);
        foot = point.minus(normal.times(above));
        alongU = triangle.b().minus(triangle.a()).unit();
        alongV = normal.cross(alongU);
        Arrays.setAll(u, corner -> triangle.corner(corner).minus(foot).dot(alongU));
        Arrays.setAll(v, corner -> triangle.corner(corner).minus(foot).dot(alongV));
    }

    static void integrate(Vec3 point, Triangle triangle, Nodes nodes) {
        RayRule rule = new RayRule(point, triangle, nodes);
        double[] angles = new double[3];
        Arrays.setAll(angles, corner -> Math.atan2(rule.v[corner], rule.u[corner]));
        Arrays.sort(angles);
        for (int corner = 0; corner < 3; corner++) {
            double from = angles[corner];
            double to = corner == 2 ? angles[0] + 2 * Math.PI : angles[corner + 1];
            double[] middle = rule.clip((from + to) / 2);
            if (to - from > 1e-12 && middle[1] - middle[0] > 1e-12 * rule.size) {
                rule.sector(from, to, 0);
            }
        }
    }

    /** Where a ray from the foot enters the triangle, and where it leaves. */
    private double[] clip(double angle) {
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        double[] ends = {0, Double.POSITIVE_INFINITY};
        for (int edge = 0; edge < 3; edge++) {
            double outU = v[(edge + 1) % 3] - v[edge];
            double outV = u[edge] - u[(edge + 1) % 3];
            double speed = outU * cosine + outV * sine;
            double room = outU * u[edge] + outV * v[edge];
            if (speed < 0) {
                ends[0] = Math.max(ends[0], room / speed);
            } else if (room < speed * ends[1] || room < 0) {
                ends[1] = room / speed;
            }
        }
        return ends;
    }

    private void sector(double from, double to, int halvings) {
        double width = to - from;
        double[] first = clip(from + 0.01 * width);
        double[] last = clip(to - 0.01 * width);
        double moved = Math.max(Math.abs(first[0] - last[0]), Math.abs(first[1] - last[1]))
                + width * Math.max(first[1], last[1]);
        if (halvings < MOST_HALVINGS
                && (width > 1 || moved > Math.min(SPAN, size + 0.1 * first[0]) || ratio(first, last) > 2)) {
            sector(from, from + width / 2, halvings + 1);
            sector(from + width / 2, to, halvings + 1);
            return;
        }
        for (int node = 0; node < NODES.length; node++) {
            ray(from + width * NODES[node], width * WEIGHTS[node]);
        }
    }

    /** A ray that grazes an edge changes its length quickly. */
    private static double ratio(double[] first, double[] last) {
        double outer = Math.max(first[1] / last[1], last[1] / first[1]);
        return first[0] > 0 && last[0] > 0 ? Math.max(outer, Math.max(first[0] / last[0], last[0] / first[0])) : outer;
    }

    private void ray(double angle, double weight) {
        double[] ends = clip(angle);
        Vec3 direction = alongU.times(Math.cos(angle)).plus(alongV.times(Math.sin(angle)));
        double from = ends[0];
        int shell = (int) distance(from);
        while (from < ends[1]) {
            double crossing = Math.sqrt((shell + 1.0) * (shell + 1.0) - height * height);
            // Just off the plane the integrand turns within a distance like the point's own.
            double to = Math.min(Math.min(ends[1], crossing), height == 0 ? crossing : from + distance(from));
            for (int node = 0; node < NODES.length && to > from; node++) {
                double radius = from + (to - from) * NODES[node];
                double distance = distance(radius);
                nodes.add(
                        foot.plus(direction.times(radius)),
                        shell,
                        distance - shell,
                        weight * (to - from) * WEIGHTS[node] * radius / (4 * Math.PI * distance));
            }
            shell += to == crossing ? 1 : 0;
            from = to;
        }
    }

    private double distance(double radius) {
        return Math.sqrt(radius * radius + height * height);
    }
}
