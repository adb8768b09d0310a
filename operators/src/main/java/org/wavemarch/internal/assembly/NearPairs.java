package org.wavemarch.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.quadrature.Facet;

/** Finds the pairs of triangles, and the columns, that a near field's rows need. */
final class NearPairs {
    private final NearField field;
    private final Columns columns;

    /** By triangle: the groups that it serves as a source, and the rows that it serves as a test. */
    private final int[][] sourceGroups;

    private final List<List<Integer>> testRows = new ArrayList<>();

    NearPairs(NearField field, Columns columns) {
        this.field = field;
        this.columns = columns;
        sourceGroups = new int[field.groupOfTriangle().length][];
        Arrays.stream(sourceGroups).forEach(unused -> testRows.add(new ArrayList<>()));
        for (int row = 0; row < columns.unknowns().count(); row++) {
            for (int triangle : columns.support(row)) {
                testRows.get(triangle).add(row);
            }
        }
        Arrays.setAll(
                sourceGroups,
                triangle -> IntStream.concat(
                                IntStream.of(field.groupOfTriangle()[triangle]),
                                testRows.get(triangle).stream().mapToInt(row -> field.groupOfUnknown()[row]))
                        .distinct()
                        .toArray());
    }

    /** The groups that are near any of some rows. */
    BitSet groupsNear(int copy, int fromRow, int toRow) {
        BitSet groups = new BitSet();
        IntStream.range(fromRow, toRow).forEach(row -> groups.or(field.nearRow(copy, row)));
        return groups;
    }

    /** The same for those of the rows that a triangle serves. */
    BitSet groupsNear(int copy, int fromRow, int toRow, Facet test) {
        BitSet groups = new BitSet();
        testRows.get(test.index).stream()
                .filter(row -> row >= fromRow && row < toRow)
                .forEach(row -> groups.or(field.nearRow(copy, row)));
        return groups;
    }

    boolean serves(int source, BitSet groups) {
        for (int group : sourceGroups[source]) {
            if (groups.get(group)) {
                return true;
            }
        }
        return false;
    }

    /** The columns, rising, that act on a source which serves some groups, or on no triangle at all. */
    int[] columnsOf(BitSet groups) {
        BitSet used = new BitSet();
        for (int triangle = 0; triangle < sourceGroups.length; triangle++) {
            if (serves(triangle, groups)) {
                testRows.get(triangle).forEach(used::set);
            }
        }
        for (int column = columns.unknowns().count(); column < columns.count(); column++) {
            int[] support = columns.support(column);
            boolean near = support.length == 0;
            for (int i = 0; i < support.length && !near; i++) {
                near = serves(support[i], groups);
            }
            used.set(column, near);
        }
        return used.stream().toArray();
    }
}
