package org.wavemarch.internal.solid2d;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.GaussRules;
import org.wavemarch.internal.solid2d.Kernel.Angular;

/**
 * The integrals of shapes against the polynomials of each of one wave's {@link Rings}. They serve every lag. Splitting
 * at the rings' edges meets the fronts, and also grades the rule towards every singularity. Not thread-safe.
 */
final class Moments {
    /** Of the shorter element: the innermost ring, which stands for all within it, and how straight a line is. */
    private static final double NEGLIGIBLE = 1e-9;

    /** Of a rule on one piece, for shapes of degree 0. */
    static final int POINTS = 8;

    final List<Kernel.Term> terms;

    private final Kernel.Pass pass;
    private final Shapes shapes;
    private final List<Angular> angulars;
    private final double[][] singleRule;
    private final double[][] doubleRule;
    private final double[][] overlapRule;
    private final double[] polynomials = new double[Rings.TERMS];
    private final double[] testValues;
    private final double[] trialValues;
    private final double[] products;

    private int firstRing;
    private int tests;

    /** By ring, and then by angular factor, test shape, trial shape and term. */
    private double[][] sums = {};

    @FunctionalInterface
    private interface Node {
        void visit(int ring, double position, double weight);
    }

    Moments(Kernel kernel, Kernel.Pass pass, Shapes shapes) {
        this.pass = pass;
        this.shapes = shapes;
        terms = kernel.terms().stream().filter(term -> term.pass().equals(pass)).toList();
        angulars = terms.stream().map(Kernel.Term::angular).distinct().toList();
        singleRule = GaussRules.line(POINTS + shapes.degree());
        doubleRule = GaussRules.line(POINTS + 2 * shapes.degree());
        overlapRule = GaussRules.line(shapes.count());
        testValues = new double[shapes.count()];
        trialValues = new double[shapes.count()];
        products = new double[shapes.count() * shapes.count()];
    }

    /** One for each of a kernel's passes. */
    static List<Moments> of(Kernel kernel, Shapes shapes) {
        return kernel.passes().stream()
                .map(pass -> new Moments(kernel, pass, shapes))
                .toList();
    }

    int firstRing() {
        return firstRing;
    }

    int lastRing() {
        return firstRing + sums.length - 1;
    }

    double[] on(int ring) {
        return sums[ring - firstRing];
    }

    /** Where a ring's moments begin for a pair of shapes, which is counted by test shape and then trial shape. */
    int at(Angular angular, int pair) {
        return (angulars.indexOf(angular) * tests * shapes.count() + pair) * Rings.TERMS;
    }

    /** Integrates over an element, as a point sees it. */
    void integrate(Vec3 point, Segment trial) {
        clear(1, Math.max(NEGLIGIBLE * trial.length(), trial.nearest(point)), trial.furthest(point));
        testValues[0] = 1;
        addSeenFrom(trial.along(point), trial.across(point), trial, 1);
    }

    /** Integrates over two elements. It is most accurate if the first is the shorter. */
    void integrate(Segment test, Segment trial) {
        double furthest = test.furthest(trial);
        clear(shapes.count(), Math.max(NEGLIGIBLE * test.length(), test.nearest(trial)), furthest);
        if (Math.abs(trial.across(test.start())) + Math.abs(trial.across(test.end())) <= NEGLIGIBLE * furthest) {
            addInLine(test, trial);
            return;
        }
        double[] cuts = cuts(test, trial);
        double along = trial.along(test.start());
        double across = trial.across(test.start());
        double cosine = trial.direction().dot(test.direction());
        double sine = trial.direction().cross(test.direction()).z();
        for (int piece = 1; piece < cuts.length; piece++) {
            double width = cuts[piece] - cuts[piece - 1];
            for (int i = 0; width > 0 && i < doubleRule[0].length; i++) {
                // The inner integral has half powers at both cuts, which this map makes whole.
                double x = doubleRule[0][i];
                double s = cuts[piece - 1] + width * x * x * (3 - 2 * x);
                evaluate(test, s, testValues);
                addSeenFrom(along + s * cosine, across + s * sine, trial, width * 6 * x * (1 - x) * doubleRule[1][i]);
            }
        }
    }

    private void clear(int testShapes, double nearest, double furthest) {
        tests = testShapes;
        firstRing = Rings.of(nearest / pass.speed());
        int rings = Math.max(1, Rings.of(furthest / pass.speed()) - firstRing + 1);
        sums = new double[rings][angulars.size() * tests * shapes.count() * Rings.TERMS];
    }

    /** Where along the test element an edge of a ring passes an end of the trial element, or touches its side. */
    private double[] cuts(Segment test, Segment trial) {
        DoubleStream.Builder cuts = DoubleStream.builder().add(0).add(test.length());
        double sine = trial.direction().cross(test.direction()).z();
        for (int ring = firstRing; ring < lastRing(); ring++) {
            double radius = pass.speed() * Rings.outer(ring);
            for (int sign = -1; sign <= 1; sign += 2) {
                for (Vec3 end : List.of(trial.start(), trial.end())) {
                    double off = test.across(end);
                    cuts.add(test.along(end) + sign * Math.sqrt((radius - off) * (radius + off)));
                }
                double touch = (sign * radius - trial.across(test.start())) / sine;
                double foot = trial.along(test.start().plus(test.direction().times(touch)));
                if (foot > 0 && foot < trial.length()) {
                    cuts.add(touch);
                }
            }
        }
        // An edge that misses gives NaN, which fails the comparison.
        return cuts.build().filter(s -> s >= 0 && s <= test.length()).sorted().toArray();
    }

    private void addSeenFrom(double along, double across, Segment trial, double scale) {
        Vec3 direction = trial.direction();
        int count = shapes.count();
        sweep(0, trial.length(), along, across, singleRule, (ring, s, weight) -> {
            evaluate(trial, s, trialValues);
            for (int i = 0; i < tests; i++) {
                for (int j = 0; j < count; j++) {
                    products[i * count + j] = scale * weight * testValues[i] * trialValues[j];
                }
            }
            double ahead = along - s;
            add(ring, ahead * direction.x() - across * direction.y(), ahead * direction.y() + across * direction.x());
        });
    }

    /** On one line the kernel depends only on the shift between the two positions, which leaves a single integral. */
    private void addInLine(Segment test, Segment trial) {
        boolean reversed = test.direction().dot(trial.direction()) < 0;
        double gap = trial.along(reversed ? test.end() : test.start());
        double excess = test.length() - trial.length();
        double[] kinks = {-trial.length(), Math.min(0, excess), Math.max(0, excess), test.length()};
        int count = shapes.count();
        Node node = (ring, shift, weight) -> {
            double from = Math.max(0, shift);
            double width = Math.min(test.length(), shift + trial.length()) - from;
            Arrays.fill(products, 0);
            for (int k = 0; k < count; k++) {
                double s = from + width * overlapRule[0][k];
                evaluate(test, reversed ? test.length() - s : s, testValues);
                evaluate(trial, s - shift, trialValues);
                for (int i = 0; i < count; i++) {
                    for (int j = 0; j < count; j++) {
                        products[i * count + j] += weight * width * overlapRule[1][k] * testValues[i] * trialValues[j];
                    }
                }
            }
            add(
                    ring,
                    (gap + shift) * trial.direction().x(),
                    (gap + shift) * trial.direction().y());
        };
        IntStream.range(0, 3).forEach(piece -> sweep(kinks[piece], kinks[piece + 1], -gap, 0, doubleRule, node));
    }

    /** Visits the nodes of a rule on a stretch of a line, going away on each hand from the foot of a point off it. */
    private void sweep(double from, double to, double foot, double off, double[][] rule, Node node) {
        if (foot < to) {
            sweepAway(Math.max(from, foot), to, foot, off, rule, node);
        }
        if (foot > from) {
            sweepAway(Math.min(to, foot), from, foot, off, rule, node);
        }
    }

    private void sweepAway(double near, double far, double foot, double off, double[][] rule, Node node) {
        double sign = Math.signum(far - near);
        double distance = Math.sqrt((near - foot) * (near - foot) + off * off);
        int ring = Math.min(lastRing(), Math.max(firstRing, Rings.of(distance / pass.speed())));
        for (double start = near; sign * (far - start) > 0; ring++) {
            double radius = pass.speed() * Rings.outer(ring);
            double edge = foot + sign * Math.sqrt(Math.max(0, (radius - off) * (radius + off)));
            double end = ring == lastRing() || sign * (edge - far) > 0 ? far : edge;
            double width = sign * (end - start);
            if (width > 0) {
                // Gauss points in the square root of the way to the edge, written so that a tiny piece keeps its
                // digits.
                double low = Math.sqrt(Math.max(0, sign * (edge - end)));
                double high = Math.sqrt(low * low + width);
                for (int i = 0; i < rule[0].length; i++) {
                    double root = low + (high - low) * rule[0][i];
                    double share = (1 - rule[0][i]) * (high + root) / (high + low);
                    node.visit(ring, start + sign * width * share, width * rule[1][i] * 2 * root / (high + low));
                }
                start = end;
            }
        }
    }

    private void evaluate(Segment element, double position, double[] out) {
        if (pass.slopes()) {
            shapes.slopes(
                    position / element.length(),
                    element.end().x() - element.start().x(),
                    out);
        } else {
            shapes.values(position / element.length(), out);
        }
    }

    /** Adds the products of the shapes at a node, from whose source the target lies at x and y. */
    private void add(int ring, double x, double y) {
        double square = x * x + y * y;
        if (square == 0) {
            return; // Rounding has put a node of no weight onto the singularity.
        }
        Rings.polynomials(ring, Math.sqrt(square) / pass.speed(), polynomials);
        double[] sum = sums[ring - firstRing];
        double inverseSquare = 1 / square;
        int pairs = tests * shapes.count();
        for (int index = 0, at = 0; index < angulars.size(); index++) {
            double factor = angulars.get(index).at(x, y, inverseSquare);
            for (int pair = 0; pair < pairs; pair++, at += Rings.TERMS) {
                double weight = factor * products[pair];
                for (int term = 0; term < Rings.TERMS; term++) {
                    sum[at + term] += weight * polynomials[term];
                }
            }
        }
    }
}
