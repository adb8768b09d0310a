package org.wavemarch.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavemarch.internal.mesh.Elements;
import org.wavemarch.internal.mesh.IntList;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.stream.InvalidInputException;

/**
 * Bodies that lie apart, with their straight elements and their vertices numbered in order along each in turn. A normal
 * points to the right of its element, and so out of a closed body. Immutable.
 */
public final class Curve implements Elements {
    public static final int MOST_ELEMENTS = 200_000;

    /** Of the furthest coordinate: rounding leaves a shorter element only three digits. */
    private static final double SHORTEST = 1e-13;

    private final List<Body> bodies;
    private final List<Vec3> vertices = new ArrayList<>();
    private final int[] corners;
    private final int[] bodyOf;
    private final int[] firstElements;
    private final List<Mesh.Group> groups;
    private final Boxes boxes;

    private Curve(List<Body> bodies) {
        this.bodies = List.copyOf(bodies);
        int count = bodies.stream().mapToInt(Body::elementCount).sum();
        requireCount(count);
        corners = new int[2 * count];
        bodyOf = new int[count];
        firstElements = new int[bodies.size() + 1];
        for (int index = 0; index < bodies.size(); index++) {
            Body body = bodies.get(index);
            int own = body.elementCount() + (body.isClosed() ? 0 : 1);
            for (int i = 0; i < body.elementCount(); i++) {
                int element = firstElements[index] + i;
                corners[2 * element] = vertices.size() + i;
                corners[2 * element + 1] = vertices.size() + (i + 1) % own;
                bodyOf[element] = index;
            }
            body.nodes().subList(0, own).forEach(node -> vertices.add(node.point()));
            firstElements[index + 1] = firstElements[index] + body.elementCount();
        }
        groups = grouped();
        boxes = new Boxes(this);
    }

    /** Refuses bodies that cross or touch, with the place. */
    public static Curve of(List<Body> bodies) {
        Curve curve = new Curve(bodies);
        double furthest = Math.max(curve.lower().length(), curve.upper().length());
        if (!(furthest <= 1e12 && curve.diagonal() >= 1e-12)) {
            throw new InvalidInputException("The curve spans " + curve.lower().inPlane() + " to "
                    + curve.upper().inPlane()
                    + ". It must be at least 1e-12 m across, and within 1e12 m of the origin.");
        }
        for (int element = 0; element < curve.elementCount(); element++) {
            if (!(curve.length(element) >= SHORTEST * furthest)) {
                throw new InvalidInputException(
                        "The element at " + curve.start(element).inPlane()
                                + " is too short for its coordinates to tell its ends apart. Use fewer elements or a milder"
                                + " grading, or move the curve nearer to the origin.");
            }
        }
        Crossings.requireNone(curve, curve.boxes);
        return curve;
    }

    public static void requireCount(double elements) {
        if (!(elements <= MOST_ELEMENTS)) {
            throw new InvalidInputException(
                    "The curve needs more than the limit of 200,000 elements. Use longer ones.");
        }
    }

    /** A shape's groups get the numbers that no file has taken. */
    private List<Mesh.Group> grouped() {
        Map<Label, IntList> members = new LinkedHashMap<>();
        // Sides first and in their own order, even if the body was turned round, so that side k of a polygon is group
        // k.
        IntStream.range(0, bodyOf.length)
                .mapToObj(this::labels)
                .flatMap(List::stream)
                .filter(label -> label.number() < 0)
                .distinct()
                .sorted(Comparator.comparingInt(label -> -label.number()))
                .forEach(label -> members.put(label, new IntList()));
        for (int element = 0; element < bodyOf.length; element++) {
            for (Label label : labels(element)) {
                members.computeIfAbsent(label, unseen -> new IntList()).add(element);
            }
        }
        int last = members.keySet().stream().mapToInt(Label::number).reduce(0, Math::max);
        List<Mesh.Group> found = new ArrayList<>();
        for (Map.Entry<Label, IntList> group : members.entrySet()) {
            Label label = group.getKey();
            last += label.number() <= 0 ? 1 : 0;
            found.add(new Mesh.Group(
                    label.name(),
                    label.number() <= 0 ? last : label.number(),
                    group.getValue().toArray()));
        }
        found.sort(Comparator.comparingInt(Mesh.Group::number));
        return List.copyOf(found);
    }

    private List<Label> labels(int element) {
        return bodies.get(bodyOf[element]).labels(element - firstElements[bodyOf[element]]);
    }

    public List<Body> bodies() {
        return bodies;
    }

    public int bodyOf(int element) {
        return bodyOf[element];
    }

    /** The number of a body's first element; after the last body, the count of all. */
    public int firstElement(int body) {
        return firstElements[body];
    }

    /** The vertex at an element's start, for 0, or at its end, for 1. */
    public int vertexOf(int element, int end) {
        return corners[2 * element + end];
    }

    public Vec3 start(int element) {
        return vertices.get(corners[2 * element]);
    }

    public Vec3 end(int element) {
        return vertices.get(corners[2 * element + 1]);
    }

    /** The element that starts where this one ends, or -1. */
    public int next(int element) {
        int body = bodyOf[element];
        return element + 1 < firstElements[body + 1]
                ? element + 1
                : bodies.get(body).isClosed() ? firstElements[body] : -1;
    }

    /** The element that ends where this one starts, or -1. */
    public int previous(int element) {
        int body = bodyOf[element];
        return element > firstElements[body]
                ? element - 1
                : bodies.get(body).isClosed() ? firstElements[body + 1] - 1 : -1;
    }

    public double length(int element) {
        return start(element).distance(end(element));
    }

    /** That of all the elements. */
    public double length() {
        return lengths().sum();
    }

    public boolean isClosed() {
        return bodies.stream().allMatch(Body::isClosed);
    }

    /** The point of an element that is nearest to a point. */
    public Vec3 foot(int element, Vec3 point) {
        Vec3 along = end(element).minus(start(element));
        double share = point.minus(start(element)).dot(along) / along.dot(along);
        return share >= 1 ? end(element) : start(element).plus(along.times(Math.max(0, share)));
    }

    public int nearestElement(Vec3 point) {
        return boxes.nearest(point);
    }

    /** The distance to the nearest element. */
    public double distance(Vec3 point) {
        return foot(nearestElement(point), point).distance(point);
    }

    /** The bodies that the line straight up from a point crosses an odd number of times. A closed one encloses it. */
    public BitSet bodiesOver(Vec3 point) {
        BitSet odd = new BitSet();
        boxes.within(point, new Vec3(point.x(), Double.POSITIVE_INFINITY, 0), element -> {
            Vec3 a = start(element);
            Vec3 b = end(element);
            if ((a.x() > point.x()) != (b.x() > point.x())
                    && a.y() + (b.y() - a.y()) * (point.x() - a.x()) / (b.x() - a.x()) > point.y()) {
                odd.flip(bodyOf[element]);
            }
        });
        return odd;
    }

    /** The share of the way from one point to another at which it first meets one of the chosen elements, or else 1. */
    double firstMeeting(Vec3 from, Vec3 to, IntPredicate chosen) {
        Vec3 way = to.minus(from);
        double[] first = {1};
        Vec3 low = new Vec3(Math.min(from.x(), to.x()), Math.min(from.y(), to.y()), 0);
        Vec3 high = new Vec3(Math.max(from.x(), to.x()), Math.max(from.y(), to.y()), 0);
        boxes.within(low, high, element -> {
            double before = start(element).minus(from).cross(way).z();
            double after = end(element).minus(from).cross(way).z();
            if (chosen.test(element) && before != after && before * after <= 0) {
                Vec3 meeting = start(element).towards(end(element), before / (before - after));
                double share = meeting.minus(from).dot(way) / way.dot(way);
                first[0] = share >= 0 ? Math.min(first[0], share) : first[0];
            }
        });
        return first[0];
    }

    @Override
    public int dimensions() {
        return 2;
    }

    @Override
    public int elementCount() {
        return bodyOf.length;
    }

    @Override
    public int vertexCount() {
        return vertices.size();
    }

    @Override
    public Vec3 vertex(int vertex) {
        return vertices.get(vertex);
    }

    @Override
    public double[] coordinates() {
        double[] coordinates = new double[3 * vertices.size()];
        Arrays.setAll(coordinates, i -> vertices.get(i / 3).along(i % 3));
        return coordinates;
    }

    @Override
    public int[] corners() {
        return corners;
    }

    @Override
    public List<Mesh.Group> groups() {
        return groups;
    }

    @Override
    public Vec3 centre(int element) {
        return start(element).towards(end(element), 0.5);
    }

    @Override
    public Vec3 normal(int element) {
        return Jet.rightOf(end(element).minus(start(element)));
    }

    @Override
    public Vec3 lower() {
        return boxes.lower();
    }

    @Override
    public Vec3 upper() {
        return boxes.upper();
    }

    @Override
    public double diagonal() {
        return lower().distance(upper());
    }

    @Override
    public double meanEdge() {
        return length() / elementCount();
    }

    @Override
    public double meanEdgeByArea() {
        return lengths().map(length -> length * length).sum() / length();
    }

    @Override
    public double longestEdge() {
        return lengths().max().orElseThrow();
    }

    private DoubleStream lengths() {
        return IntStream.range(0, elementCount()).mapToDouble(this::length);
    }
}
