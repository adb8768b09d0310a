package org.wavemarch.internal.curve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.mesh.Words;
import org.wavemarch.stream.InvalidInputException;

/** Joins a file's line elements, which may come in any order and direction, into outlines. */
public final class LineMesh {
    /** Free ends meet if they are nearer than this share of the mesh's size, and than a thousandth of their elements. */
    private static final double GAP = 1e-6;

    /** An element as a file gives it. */
    public record Line(Vec3 from, Vec3 to, List<Label> labels) {}

    private record Link(int from, int to, Set<Label> labels) {}

    private final List<Vec3> points = new ArrayList<>();
    private final Map<Vec3, Integer> numbers = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final List<List<Integer>> linksAt = new ArrayList<>();
    private final List<String> repairs;

    private LineMesh(List<String> repairs) {
        this.repairs = repairs;
    }

    /** The first element of each body sets its direction. The repairs gain a sentence for each kind. */
    public static List<Outline> outlines(List<Line> lines, List<String> repairs) {
        Curve.requireCount(lines.size());
        Vec3 origin = lines.get(0).from();
        double size = 0;
        for (Line line : lines) {
            size = Math.max(size, Math.max(origin.distance(line.from()), origin.distance(line.to())));
        }
        if (!(size >= 1e-12 && size + origin.length() <= 1e12)) {
            throw new InvalidInputException(
                    "The lines must be at least 1e-12 m across, and within 1e12 m of the origin. Check the unit.");
        }
        LineMesh mesh = new LineMesh(repairs);
        mesh.link(lines, size);
        mesh.closeGaps(size);
        return mesh.chains();
    }

    private int number(Vec3 point, double size) {
        if (Math.abs(point.z()) > GAP * size) {
            throw new InvalidInputException("The file has only lines, and " + point + " is not in the plane z = 0."
                    + " For 2D, draw the curve in that plane. For 3D, mesh the surface (gmsh -2) and put it in a"
                    + " Physical Surface: once there is any physical group, Gmsh saves nothing else.");
        }
        // Adding 0 makes -0 equal to 0.
        return numbers.computeIfAbsent(new Vec3(point.x() + 0.0, point.y() + 0.0, 0), flat -> {
            points.add(flat);
            linksAt.add(new ArrayList<>());
            return points.size() - 1;
        });
    }

    private void link(List<Line> lines, double size) {
        Map<List<Integer>, Link> known = new LinkedHashMap<>();
        int empty = 0;
        for (Line line : lines) {
            int from = number(line.from(), size);
            int to = number(line.to(), size);
            if (from == to) {
                empty++;
                continue;
            }
            // Format 2.2 repeats an element for each of its groups.
            known.computeIfAbsent(
                            List.of(Math.min(from, to), Math.max(from, to)),
                            ends -> new Link(from, to, new TreeSet<>(Comparator.comparingInt(Label::number))))
                    .labels
                    .addAll(line.labels());
        }
        if (empty > 0) {
            repairs.add("Left out " + Words.count(empty, "element", "elements") + " of no length.");
        }
        if (known.isEmpty()) {
            throw new InvalidInputException("No line of the file has a length. Mesh the curve again (gmsh -1).");
        }
        for (Link link : known.values()) {
            for (int end : new int[] {link.from, link.to}) {
                linksAt.get(end).add(links.size());
                if (linksAt.get(end).size() > 2) {
                    throw new InvalidInputException("The curve branches or crosses itself at "
                            + points.get(end).inPlane() + ", where three or more elements meet. Leave out the inner"
                            + " lines, or draw the parts as separate curves, apart from each other.");
                }
            }
            links.add(link);
        }
    }

    private void closeGaps(double size) {
        // Along a slant, so that few ends share a place in the order.
        Vec3 slant = new Vec3(Math.cos(1), Math.sin(1), 0);
        List<Integer> ends = new ArrayList<>();
        for (int point = 0; point < points.size(); point++) {
            if (linksAt.get(point).size() == 1) {
                ends.add(point);
            }
        }
        ends.sort(Comparator.comparingDouble(end -> points.get(end).dot(slant)));
        int closed = 0;
        for (int i = 0; i < ends.size(); i++) {
            Vec3 end = points.get(ends.get(i));
            for (int j = i + 1;
                    j < ends.size() && points.get(ends.get(j)).minus(end).dot(slant) <= GAP * size;
                    j++) {
                closed += join(ends.get(i), ends.get(j), GAP * size) ? 1 : 0;
            }
        }
        if (closed > 0) {
            repairs.add("Closed " + Words.count(closed, "tiny gap", "tiny gaps") + " between elements.");
        }
    }

    private boolean join(int kept, int dropped, double tolerance) {
        if (linksAt.get(kept).size() != 1 || linksAt.get(dropped).size() != 1) {
            return false;
        }
        int index = linksAt.get(dropped).get(0);
        Link link = links.get(index);
        double shorter =
                Math.min(length(link), length(links.get(linksAt.get(kept).get(0))));
        if (points.get(kept).distance(points.get(dropped)) > Math.min(tolerance, 1e-3 * shorter)) {
            return false;
        }
        links.set(
                index,
                new Link(link.from == dropped ? kept : link.from, link.to == dropped ? kept : link.to, link.labels));
        linksAt.get(dropped).clear();
        linksAt.get(kept).add(index);
        return true;
    }

    private double length(Link link) {
        return points.get(link.from).distance(points.get(link.to));
    }

    private List<Outline> chains() {
        boolean[] used = new boolean[links.size()];
        List<Outline> outlines = new ArrayList<>();
        for (int first = 0; first < links.size(); first++) {
            if (used[first]) {
                continue;
            }
            Link link = links.get(first);
            used[first] = true;
            List<Vec3> ahead = new ArrayList<>(List.of(points.get(link.from), points.get(link.to)));
            List<List<Label>> labelsAhead = new ArrayList<>(List.of(List.copyOf(link.labels)));
            boolean closed = walk(link.to, used, ahead, labelsAhead) == link.from;
            List<Vec3> chain = new ArrayList<>();
            List<List<Label>> labels = new ArrayList<>();
            walk(link.from, used, chain, labels);
            Collections.reverse(chain);
            Collections.reverse(labels);
            chain.addAll(ahead);
            labels.addAll(labelsAhead);
            outlines.add(new Chain(chain, labels, closed).outline());
        }
        return outlines;
    }

    /** Follows unused links from a point as far as they go, and gives the last point. */
    private int walk(int start, boolean[] used, List<Vec3> chain, List<List<Label>> labels) {
        int point = start;
        while (true) {
            int next = linksAt.get(point).stream()
                    .filter(link -> !used[link])
                    .findFirst()
                    .orElse(-1);
            if (next < 0) {
                return point;
            }
            used[next] = true;
            Link link = links.get(next);
            point = link.from == point ? link.to : link.from;
            chain.add(points.get(point));
            labels.add(List.copyOf(link.labels));
        }
    }
}
