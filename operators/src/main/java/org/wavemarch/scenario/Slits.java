package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wavemarch.internal.curve.Section;
import org.wavemarch.internal.mesh.IntList;
import org.wavemarch.internal.mesh.Vec3;

/** Slits a 2D slice along its screens and cracks. A cell across one would picture a leak that is not there. */
final class Slits {
    /** Of the way to a screen: where a cell ends. The field has no single value on the screen itself. */
    private static final double SHORT_OF = 0.97;

    private final Section section;
    private final Predicate<Vec3> hasField;
    private final List<Vec3> points;
    private final IntList cells = new IntList();

    private Slits(Section section, Predicate<Vec3> hasField, List<Vec3> points) {
        this.section = section;
        this.hasField = hasField;
        this.points = new ArrayList<>(points);
    }

    static Lattice.Cut of(Lattice.Cut slice, Section section, Predicate<Vec3> hasField) {
        Slits slits = new Slits(section, hasField, slice.points());
        for (int at = 0; at < slice.cells().length; at += 4) {
            slits.add(IntStream.range(at, at + 4).map(i -> slice.cells()[i]).toArray());
        }
        return new Lattice.Cut(slits.points, slits.cells.toArray());
    }

    /** A cell for each run of corners between two crossed edges, with the other corners drawn back to its side. */
    private void add(int[] cell) {
        int[] crossed = IntStream.range(0, 4)
                .filter(edge -> section.clearShare(points.get(cell[edge]), points.get(cell[(edge + 1) % 4])) < 1)
                .toArray();
        // With one crossed edge the cell holds a tip, and the field passes around that.
        if (crossed.length < 2) {
            IntStream.of(cell).forEach(cells::add);
            return;
        }
        for (int run = 0; run < crossed.length; run++) {
            int first = crossed[run] + 1;
            int last = run + 1 < crossed.length ? crossed[run + 1] : crossed[0] + 4;
            IntStream.rangeClosed(first, last).forEach(corner -> cells.add(cell[corner % 4]));
            if (last - first == 2) {
                // Five corners are left, which take a second cell.
                int ahead = shortOf(cell[last % 4], cell[(last + 1) % 4]);
                int behind = shortOf(cell[first % 4], cell[(last + 1) % 4]);
                IntStream.of(ahead, ahead, behind, cell[first % 4], cell[first % 4])
                        .forEach(cells::add);
            } else {
                cells.add(shortOf(cell[last % 4], cell[(last + 1) % 4]));
                int behind = shortOf(cell[first % 4], cell[(first + 3) % 4]);
                IntStream.range(last - first, 2).forEach(repeat -> cells.add(behind));
            }
        }
    }

    private int shortOf(int from, int to) {
        Vec3 start = points.get(from);
        Vec3 point = start.towards(points.get(to), SHORT_OF * section.clearShare(start, points.get(to)));
        if (!hasField.test(point)) {
            return from;
        }
        points.add(point);
        return points.size() - 1;
    }
}
