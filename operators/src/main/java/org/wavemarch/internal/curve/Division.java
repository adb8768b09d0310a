package org.wavemarch.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.stream.InvalidInputException;

/**
 * How outlines are divided into elements. A side runs from one corner, end or change of group to the next, and grading
 * narrows its elements towards both of its ends.
 *
 * @param maxEdge in metres, or infinity
 * @param counts the elements of each side, or one count for every side, or none
 * @param grading the exponent of an algebraic grading: node k of 2N lies (k / N)^grading of the way to the middle
 * @param ratio that of a geometric grading, whose nodes lie 1, ratio, ratio² and so on of the way to the middle; or 0
 */
public record Division(double maxEdge, List<Integer> counts, double grading, double ratio) {
    /** A file's own elements, or about 128 equal ones on a shape. */
    public static final Division USUAL = new Division(Double.POSITIVE_INFINITY, List.of(), 1, 0);

    static final Division FINE = USUAL.withCounts(512);

    private static final int USUAL_ELEMENTS = 128;
    private static final int USUAL_GEOMETRIC = 12;
    private static final int FEWEST_GRADED = 8;

    public Division withCounts(Integer... perSide) {
        return new Division(maxEdge, List.of(perSide), grading, ratio);
    }

    private boolean isGraded() {
        return grading > 1 || ratio > 0;
    }

    /** Closed bodies come out anticlockwise. */
    public List<Body> divide(List<Outline> outlines) {
        List<Ruler> rulers = outlines.stream()
                .flatMap(outline -> outline.sides.stream().map(side -> new Ruler(outline.path, side.from(), side.to())))
                .toList();
        if (counts.size() > 1 && counts.size() != rulers.size()) {
            throw new InvalidInputException("elements lists " + counts.size() + " counts, but the curve has "
                    + rulers.size() + (rulers.size() == 1 ? " side" : " sides")
                    + ". Give one count for each side, or one for all.");
        }
        if (isGraded() && outlines.stream().allMatch(Division::isRound)) {
            throw new InvalidInputException("Grading narrows the elements towards corners and ends, but this curve is"
                    + " closed and smooth. Leave it out.");
        }
        double total = rulers.stream().mapToDouble(Ruler::length).sum();
        Curve.requireCount(total / maxEdge);
        List<Body> bodies = new ArrayList<>();
        int index = 0;
        int elements = 0;
        for (Outline outline : outlines) {
            List<Body.Node> nodes = new ArrayList<>();
            List<List<Label>> labels = new ArrayList<>();
            for (int i = 0; i < outline.sides.size(); i++, index++) {
                boolean graded = isGraded() && !isRound(outline);
                List<Body.Node> found = !graded
                                && counts.isEmpty()
                                && !outline.sides.get(i).given().isEmpty()
                        ? kept(outline, i)
                        : placed(outline, i, rulers.get(index), count(outline, i, index, rulers.get(index), total));
                nodes.addAll(found);
                while (labels.size() < nodes.size()) {
                    labels.add(outline.sides.get(i).labels());
                }
                elements += found.size();
                Curve.requireCount(elements);
            }
            if (outline.closed && nodes.size() < 3) {
                throw new InvalidInputException("A closed curve needs at least 3 elements. Ask for more.");
            }
            Body.Node first = nodes.get(0);
            nodes.add(new Body.Node(outline.closed ? first.point() : outline.end, 1, first.corner()));
            Body body = new Body(outline.path, outline.closed, nodes, labels);
            bodies.add(outline.closed ? body.anticlockwise() : body);
        }
        return bodies;
    }

    private static boolean isRound(Outline outline) {
        return outline.closed
                && outline.sides.size() == 1
                && !outline.sides.get(0).corner();
    }

    private int count(Outline outline, int side, int index, Ruler ruler, double total) {
        if (!counts.isEmpty()) {
            return counts.get(counts.size() == 1 ? 0 : index);
        }
        boolean round = isRound(outline);
        if (ratio > 0 && !round) {
            return USUAL_GEOMETRIC;
        }
        int given = outline.sides.get(side).given().size();
        double wanted = Double.isFinite(maxEdge)
                ? (round ? 1 : grading) * ruler.length() / maxEdge
                : given > 0 ? given : USUAL_ELEMENTS * ruler.length() / total;
        int fewest = isGraded() || round ? FEWEST_GRADED : 1;
        return Math.max(Math.max(given, fewest), (int) Math.ceil(wanted - 1e-9));
    }

    /** A file's nodes, and more on the straight lines between them where these are too long. */
    private List<Body.Node> kept(Outline outline, int side) {
        List<Body.Node> given = outline.sides.get(side).given();
        Body.Node end = side + 1 < outline.sides.size()
                ? outline.sides.get(side + 1).given().get(0)
                : new Body.Node(outline.end, 1, false);
        List<Body.Node> nodes = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Body.Node from = given.get(i);
            Body.Node to = i + 1 < given.size() ? given.get(i + 1) : end;
            int parts = parts(from.point().distance(to.point()));
            nodes.add(from);
            for (int part = 1; part < parts; part++) {
                double share = (double) part / parts;
                Vec3 point = from.point().towards(to.point(), share);
                nodes.add(new Body.Node(point, from.t() + share * (to.t() - from.t()), false));
            }
        }
        return nodes;
    }

    private List<Body.Node> placed(Outline outline, int index, Ruler ruler, int count) {
        Curve.requireCount(count);
        Outline.Side side = outline.sides.get(index);
        boolean round = isRound(outline);
        if (ratio > 0 && !round && count % 2 != 0) {
            throw new InvalidInputException("A geometric grading is the same towards both ends of a side, so it needs"
                    + " an even number of elements, not " + count + ".");
        }
        double[] shares = IntStream.rangeClosed(0, count)
                .mapToDouble(k -> round ? (double) k / count : share(k, count))
                .toArray();
        List<Body.Node> nodes = new ArrayList<>();
        nodes.add(
                side.given().isEmpty()
                        ? new Body.Node(outline.path.at(side.from()).point(), side.from(), side.corner())
                        : side.given().get(0));
        for (int k = 0; k < count; k++) {
            double width = shares[k + 1] - shares[k];
            int parts = parts(width * ruler.length());
            for (int part = k == 0 ? 1 : 0; part < parts; part++) {
                double t = ruler.parameter(shares[k] + width * part / parts);
                nodes.add(new Body.Node(outline.path.at(t).point(), t, false));
            }
        }
        return nodes;
    }

    private int parts(double length) {
        return (int) Math.max(1, Math.ceil(length / maxEdge - 1e-9));
    }

    /** How far along a side node k of so many elements lies. */
    private double share(int k, int count) {
        if (2 * k > count) {
            return 1 - share(count - k, count);
        }
        if (ratio > 0) {
            return k == 0 ? 0 : StrictMath.pow(ratio, count / 2.0 - k) / 2;
        }
        return StrictMath.pow(2.0 * k / count, grading) / 2;
    }
}
