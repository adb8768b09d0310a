package org.wavemarch.internal.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The pairs whose entries are integrated and stored. The double layer is divided by unknown, since the regularised and
 * the plain form of an entry agree only over whole supports. The single layer is divided by triangle.
 *
 * @param near by copy of the surface, then by a row's group: the groups of the sources that are near it
 */
public record NearField(int[] groupOfUnknown, int[] groupOfTriangle, BitSet[][] near) {
    /** All pairs. */
    public static NearField everything(Formulation formulation) {
        Surface surface = formulation.surface();
        return new NearField(
                new int[formulation.columns().unknowns().count()],
                new int[surface.mesh.triangleCount()],
                IntStream.range(0, surface.copies())
                        .mapToObj(copy -> new BitSet[] {BitSet.valueOf(new long[] {1})})
                        .toArray(BitSet[][]::new));
    }

    /** The share of all pairs of unknowns, in all copies, that is near. */
    public double share() {
        double[] sizes = new double[near[0].length];
        Arrays.stream(groupOfUnknown).forEach(group -> sizes[group]++);
        double pairs = 0;
        for (BitSet[] copy : near) {
            for (int group = 0; group < sizes.length; group++) {
                pairs += sizes[group]
                        * copy[group].stream()
                                .mapToDouble(other -> sizes[other])
                                .sum();
            }
        }
        return pairs / near.length / groupOfUnknown.length / groupOfUnknown.length;
    }

    BitSet nearRow(int copy, int row) {
        return near[copy][groupOfUnknown[row]];
    }
}
