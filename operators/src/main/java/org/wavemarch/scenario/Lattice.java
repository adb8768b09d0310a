package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Checks;

/** A slice or a grid: evenly spaced points in a parallelogram or a box, cut to the medium. */
final class Lattice {
    private static final int MOST_POINTS = 2_000_000;
    private static final int BISECTIONS = 6;

    /** The corners of a cell in VTK's order, as bits for the three sides. */
    private static final int[] CORNERS = {0, 1, 3, 2, 4, 5, 7, 6};

    final String name;
    final double spacing;
    private final Vec3 corner;
    private final List<Vec3> sides;
    private final int[] counts = {1, 1, 1};

    /** The cells that lie in the medium, and their points. */
    record Cut(List<Vec3> points, int[] cells) {}

    Lattice(String name, Vec3 corner, List<Vec3> sides, double spacing) {
        this.name = name;
        this.corner = corner;
        this.sides = sides;
        this.spacing = spacing;
        Vec3 normal = sides.get(0).unit().cross(sides.get(1).unit());
        if (Math.abs(isSlice() ? normal.length() : normal.dot(sides.get(2).unit())) < 1e-6) {
            throw Checks.fault(place() + ".sides", "they enclose nothing. Give vectors in different directions.");
        }
        double total = 1;
        for (int side = 0; side < sides.size(); side++) {
            double count = Math.max(1, Math.ceil(sides.get(side).length() / spacing - 1e-6)) + 1;
            counts[side] = (int) count;
            total *= count;
        }
        if (total > MOST_POINTS) {
            throw Checks.fault(
                    place() + ".spacing",
                    "it gives " + Checks.brief(total) + " points. Widen it, for at most 2 million.");
        }
    }

    String place() {
        return "fields." + name;
    }

    boolean isSlice() {
        return sides.size() == 2;
    }

    int corners() {
        return 1 << sides.size();
    }

    IntStream nodes() {
        return IntStream.range(0, counts[0] * counts[1] * counts[2]);
    }

    Vec3 point(int node) {
        Vec3 point = corner;
        for (int side = 0, rest = node; side < sides.size(); rest /= counts[side], side++) {
            point = point.plus(sides.get(side).times((double) (rest % counts[side]) / (counts[side] - 1)));
        }
        return point;
    }

    /** The node so many places further along each side, or -1. */
    private int shifted(int node, int first, int second, int third) {
        int i = node % counts[0] + first;
        int j = node / counts[0] % counts[1] + second;
        int k = node / counts[0] / counts[1] + third;
        boolean within = i >= 0 && j >= 0 && k >= 0 && i < counts[0] && j < counts[1] && k < counts[2];
        return within ? i + counts[0] * (j + counts[1] * k) : -1;
    }

    /** A node just outside the medium moves to its edge, so that the cells meet a body without a ragged gap. */
    Cut cut(Predicate<Vec3> inMedium) {
        boolean[] inside = new boolean[(int) nodes().count()];
        nodes().parallel().forEach(node -> inside[node] = inMedium.test(point(node)));
        @Nullable Vec3[] placed = new Vec3[inside.length];
        nodes().parallel().forEach(node -> placed[node] = inside[node] ? point(node) : onEdge(node, inside, inMedium));
        int[] numbers = new int[inside.length];
        Arrays.fill(numbers, -1);
        List<Vec3> points = new ArrayList<>();
        IntStream.Builder cells = IntStream.builder();
        nodes().forEach(origin -> {
            int[] cell = Arrays.stream(CORNERS, 0, corners())
                    .map(bits -> shifted(origin, bits & 1, bits >> 1 & 1, bits >> 2))
                    .toArray();
            if (Arrays.stream(cell).allMatch(node -> node >= 0)
                    && Arrays.stream(cell).anyMatch(node -> inside[node])) {
                for (int node : cell) {
                    if (numbers[node] < 0) {
                        numbers[node] = points.size();
                        points.add(placed[node]);
                    }
                    cells.add(numbers[node]);
                }
            }
        });
        return new Cut(points, cells.build().toArray());
    }

    /** The nearest point of the medium on the way to any neighbour that lies in it. */
    private @Nullable Vec3 onEdge(int node, boolean[] inside, Predicate<Vec3> inMedium) {
        Vec3 origin = point(node);
        Vec3 nearest = null;
        for (int way = 0; way < 27; way++) {
            int neighbour = shifted(node, way % 3 - 1, way / 3 % 3 - 1, way / 9 - 1);
            if (neighbour >= 0 && inside[neighbour]) {
                Vec3 in = point(neighbour);
                Vec3 out = origin;
                for (int i = 0; i < BISECTIONS; i++) {
                    Vec3 middle = in.towards(out, 0.5);
                    if (inMedium.test(middle)) {
                        in = middle;
                    } else {
                        out = middle;
                    }
                }
                nearest = nearest == null || in.distance(origin) < nearest.distance(origin) ? in : nearest;
            }
        }
        return nearest;
    }
}
