package org.wavemarch.internal.meshfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.wavemarch.internal.curve.Curve;
import org.wavemarch.internal.curve.Label;
import org.wavemarch.internal.curve.LineMesh;
import org.wavemarch.internal.mesh.Vec3;

/** The line elements that a reader has found. They count only in a file that has no faces. */
final class Lines {
    private record Found(int from, int to, int[] groups) {}

    private final List<Found> found = new ArrayList<>();
    private final Map<Integer, String> names = new HashMap<>();
    private boolean curved;

    /** Its two ends, and perhaps then its middle. */
    void add(int[] nodes, int[] groups) {
        // One more than the limit is enough to refuse a curve, and a surface may have any number.
        if (found.size() > Curve.MOST_ELEMENTS) {
            return;
        }
        found.add(new Found(nodes[0], nodes[nodes.length - 1], groups));
        if (nodes.length == 3) {
            found.add(new Found(nodes[2], nodes[1], groups));
            curved = true;
        }
    }

    void nameGroup(int number, String name) {
        if (!name.isEmpty()) {
            names.put(number, name);
        }
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    List<LineMesh.Line> build(Cursor in, IntFunction<Vec3> vertex, List<String> remarks) {
        if (found.stream().anyMatch(line -> line.groups.length > Faces.MAX_GROUPS_PER_FACE)) {
            throw in.damaged("a line is in more than the limit of 64 groups");
        }
        if (curved) {
            remarks.add("Split the curved elements into straight ones through their nodes.");
        }
        return found.stream()
                .map(line -> new LineMesh.Line(
                        vertex.apply(line.from),
                        vertex.apply(line.to),
                        Arrays.stream(line.groups)
                                .mapToObj(number -> new Label(names.getOrDefault(number, "" + number), number))
                                .toList()))
                .toList();
    }
}
