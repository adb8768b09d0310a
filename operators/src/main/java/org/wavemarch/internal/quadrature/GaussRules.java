package org.wavemarch.internal.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.util.Pair;
import org.wavemarch.internal.mesh.Triangle;

/** Gauss rules on the unit interval, and on triangles at rising levels of exactness. */
public final class GaussRules {
    /** Level k is exact for polynomials of degree 2k + 2. */
    public static final int LEVELS = 8;

    static final int MOST_POINTS = 48;

    private static final double[][][] LINES = new double[MOST_POINTS + 1][][];

    /** Each point is u, v and a weight; the weights add up to 1. */
    private static final List<List<double[]>> TRIANGLES =
            IntStream.range(0, LEVELS).mapToObj(GaussRules::makeTriangleRule).toList();

    private GaussRules() {}

    /** The nodes, then the weights. */
    public static double[][] line(int count) {
        synchronized (LINES) {
            if (LINES[count] == null) {
                // The library's general factory takes a third of a second to start.
                Pair<double[], double[]> rule = new LegendreRuleFactory().getRule(count);
                LINES[count] = new double[][] {
                    Arrays.stream(rule.getFirst()).map(node -> 0.5 * node + 0.5).toArray(),
                    Arrays.stream(rule.getSecond()).map(weight -> 0.5 * weight).toArray()
                };
            }
            return LINES[count];
        }
    }

    public static Points on(Triangle triangle, int level) {
        List<double[]> rule = TRIANGLES.get(level);
        Points points = new Points(rule.size());
        double area = triangle.area();
        for (double[] node : rule) {
            var at = triangle.at(node[0], node[1]);
            points.add(at.x(), at.y(), at.z(), area * node[2], node[0], node[1]);
        }
        return points;
    }

    /** The symmetric rules of 3, 6 and 12 points (Dunavant), and above them a square's rule collapsed. */
    private static List<double[]> makeTriangleRule(int level) {
        List<double[]> rule = new ArrayList<>();
        switch (level) {
            case 0 -> addOrbit(rule, 1.0 / 3, 1.0 / 6, 1.0 / 6);
            case 1 -> {
                addOrbit(rule, 0.223381589678011, 0.445948490915965, 0.445948490915965);
                addOrbit(rule, 0.109951743655322, 0.091576213509771, 0.091576213509771);
            }
            case 2 -> {
                addOrbit(rule, 0.116786275726379, 0.249286745170910, 0.249286745170910);
                addOrbit(rule, 0.050844906370207, 0.063089014491502, 0.063089014491502);
                addOrbit(rule, 0.082851075618374, 0.053145049844817, 0.310352451033784);
                addOrbit(rule, 0.082851075618374, 0.310352451033784, 0.053145049844817);
            }
            default -> {
                double[][] line = line(level + 2);
                for (int i = 0; i < level + 2; i++) {
                    for (int j = 0; j < level + 2; j++) {
                        double rest = 1 - line[0][i];
                        rule.add(new double[] {line[0][i], rest * line[0][j], 2 * rest * line[1][i] * line[1][j]});
                    }
                }
            }
        }
        return rule;
    }

    private static void addOrbit(List<double[]> rule, double weight, double u, double v) {
        rule.add(new double[] {u, v, weight});
        rule.add(new double[] {v, 1 - u - v, weight});
        rule.add(new double[] {1 - u - v, u, weight});
    }
}
