package org.wavemarch.internal.curve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wavemarch.internal.mesh.Vec3;

/**
 * One connected curve, both as the true path and as a chain of straight elements. A closed one runs anticlockwise.
 * Immutable.
 */
public final class Body {
    /**
     * The end of an element.
     *
     * @param t its parameter on the path
     * @param corner whether the path has no single tangent there. The ends of an open body are not corners.
     */
    public record Node(Vec3 point, double t, boolean corner) {}

    private final Arc path;
    private final boolean closed;
    private final List<Node> nodes;
    private final List<List<Label>> labels;
    private final double[] knots;

    Body(Arc path, boolean closed, List<Node> nodes, List<List<Label>> labels) {
        this.path = path;
        this.closed = closed;
        this.nodes = List.copyOf(nodes);
        this.labels = List.copyOf(labels);
        knots = nodes.stream().mapToDouble(Node::t).toArray();
    }

    /**
     * The true curve, for t from 0 to 1; a closed one repeats beyond. A formula and an ellipse keep their own parameter,
     * scaled, and reversed if it ran clockwise. On any other, t is in proportion to the length.
     */
    public Jet at(double t) {
        return path.at(closed ? t - Math.floor(t) : t);
    }

    public boolean isClosed() {
        return closed;
    }

    /** One more than the elements: a closed body's last repeats its first, with t = 1. */
    public List<Node> nodes() {
        return nodes;
    }

    /** Where the path is not smooth, in order. */
    public List<Node> corners() {
        return nodes.subList(0, elementCount()).stream().filter(Node::corner).toList();
    }

    public int elementCount() {
        return labels.size();
    }

    /** The element, counted within this body, that stands for the path at a parameter. */
    public int elementAt(double t) {
        return Arc.interval(knots, closed ? t - Math.floor(t) : t);
    }

    List<Label> labels(int element) {
        return labels.get(element);
    }

    /** This body, run so that it and the line between its ends go anticlockwise. */
    Body anticlockwise() {
        Vec3 origin = nodes.get(0).point();
        double area = 0;
        for (int i = 1; i < elementCount(); i++) {
            Vec3 arm = nodes.get(i).point().minus(origin);
            area += arm.cross(nodes.get(i + 1).point().minus(origin)).z();
        }
        if (area >= 0) {
            return this;
        }
        List<Node> turned = new ArrayList<>();
        nodes.forEach(node -> turned.add(new Node(node.point(), 1 - node.t(), node.corner())));
        List<List<Label>> names = new ArrayList<>(labels);
        Collections.reverse(turned);
        Collections.reverse(names);
        return new Body(new Arc.Part(path, 1, 0), closed, turned, names);
    }

    /** The open body of so many elements, which may run on through the start of a closed one. */
    Body part(int first, int count) {
        double from = knots[first];
        double to = unwound(first + count);
        List<Node> kept = new ArrayList<>();
        List<List<Label>> names = new ArrayList<>();
        for (int i = first; i <= first + count; i++) {
            Node node = nodes.get(i > elementCount() ? i - elementCount() : i);
            boolean inner = i > first && i < first + count;
            kept.add(new Node(node.point(), (unwound(i) - from) / (to - from), inner && node.corner()));
            if (i < first + count) {
                names.add(labels.get(i % elementCount()));
            }
        }
        return new Body(new Arc.Part(path, from, to), false, kept, names);
    }

    private double unwound(int node) {
        return node > elementCount() ? knots[node - elementCount()] + 1 : knots[node];
    }

    /** This body with the nodes that are within a tolerance of a height moved onto it. */
    Body snapped(double height, double tolerance) {
        List<Node> moved = nodes.stream()
                .map(node -> Math.abs(node.point().y() - height) <= tolerance
                        ? new Node(new Vec3(node.point().x(), height, 0), node.t(), node.corner())
                        : node)
                .toList();
        return new Body(path, closed, moved, labels);
    }
}
