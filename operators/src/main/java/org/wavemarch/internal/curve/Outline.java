package org.wavemarch.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.stream.InvalidInputException;

/** One connected curve, before a {@link Division} gives it elements. Each factory puts it in a group of the given name. */
public final class Outline {
    /**
     * A smooth stretch whose elements are all in the same groups.
     *
     * @param corner whether it starts at one
     * @param given a file's nodes on it, short of its end; none for a shape
     */
    record Side(double from, double to, boolean corner, List<Label> labels, List<Body.Node> given) {}

    final Arc path;
    final boolean closed;
    final List<Side> sides;

    /** Where it ends, exactly. */
    final Vec3 end;

    Outline(Arc path, boolean closed, List<Side> sides, Vec3 end) {
        this.path = path;
        this.closed = closed;
        this.sides = List.copyOf(sides);
        this.end = end;
    }

    /** An ellipse with its axes along x and y. */
    public static Outline ellipse(String name, Vec3 centre, double alongX, double alongY) {
        Arc path = new Arc.Ellipse(centre, alongX, alongY);
        Side whole = new Side(0, 1, false, List.of(new Label(name, 0)), List.of());
        return new Outline(path, true, List.of(whole), path.at(0).point());
    }

    /**
     * Straight sides from point to point. A polygon's last point may repeat its first, and a line that returns to its
     * start is a polygon.
     *
     * @param sideName with 1, 2 and so on, it names a group for each side, if there are several
     */
    public static Outline polygon(String name, String sideName, List<Vec3> points, boolean closed) {
        List<Vec3> all = new ArrayList<>(points);
        boolean returns = all.size() > 2 && all.get(0).distance(all.get(all.size() - 1)) == 0;
        if (closed && !returns && !all.isEmpty()) {
            all.add(all.get(0));
        }
        boolean ring = closed || returns;
        int count = all.size() - 1;
        if (count < (ring ? 3 : 1)) {
            throw new InvalidInputException("Give at least " + (ring ? "three" : "two") + " different points.");
        }
        List<Arc> lines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (all.get(i).distance(all.get(i + 1)) == 0) {
                throw new InvalidInputException(
                        "The point " + all.get(i).inPlane() + " is given twice in a row. Give two different points.");
            }
            lines.add(new Arc.Line(all.get(i), all.get(i + 1)));
        }
        Arc.Joined path = new Arc.Joined(lines);
        Label whole = new Label(name, 0);
        List<Side> sides = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Vec3 before = lines.get((i + count - 1) % count).at(0).first();
            boolean corner = (ring || i > 0) && before.angle(lines.get(i).at(0).first()) > FormulaArc.LEAST_CORNER;
            List<Label> labels = count == 1 ? List.of(whole) : List.of(new Label(sideName + (i + 1), -i - 1), whole);
            sides.add(new Side(path.start(i), path.start(i + 1), corner, labels, List.of()));
        }
        return new Outline(path, ring, sides, all.get(count));
    }

    /** The curve (x(t), y(t)), which is closed if it ends where it starts. */
    public static Outline ofFormulas(String name, Formula x, Formula y, double from, double to) {
        FormulaArc arc = new FormulaArc(x, y, from, to);
        boolean closed = arc.isClosed();
        List<Double> corners = arc.corners();
        // A side must not be cut in two by the start.
        double start = closed && !corners.isEmpty() ? corners.get(0) : 0;
        Arc path = start == 0 ? arc : new Arc.Part(arc, start, start + 1);
        List<Double> cuts = new ArrayList<>(List.of(0.0));
        corners.stream().filter(t -> t > start).forEach(t -> cuts.add(t - start));
        cuts.add(1.0);
        List<Label> labels = List.of(new Label(name, 0));
        List<Side> sides = IntStream.range(0, cuts.size() - 1)
                .mapToObj(i -> new Side(
                        cuts.get(i), cuts.get(i + 1), i > 0 || (closed && !corners.isEmpty()), labels, List.of()))
                .toList();
        Outline outline =
                new Outline(path, closed, sides, path.at(closed ? 0 : 1).point());
        // A loop may be smaller than the elements that are asked for.
        Curve.of(Division.FINE.divide(List.of(outline)));
        return outline;
    }
}
