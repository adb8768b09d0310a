package org.wavemarch.internal.sound2d;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.RowBlock;

/**
 * Takes the false pole at s = 0 out of a sealed room, as {@code assembly.Conservation} does in space. The room's rows add
 * up to s times its balance of volume, and the balance itself is added to one of them. All that the rows have in the
 * first family cancels in their sum, so to divide by s is to move each of the other families down by one.
 */
final class Balance {
    private Balance() {}

    static List<RowBlock> impose(Walls walls, Rings rings, Layout layout, List<RowBlock> blocks) {
        List<RowBlock> result = new ArrayList<>(blocks);
        for (int body = 0; body < walls.curve.bodies().size() && walls.sealed; body++) {
            int first = walls.curve.firstElement(body);
            if (walls.section.side(first) >= 0) {
                continue;
            }
            int[] rows = IntStream.range(first, walls.curve.firstElement(body + 1))
                    .flatMap(element -> IntStream.of(walls.ofEnd(element, 0), walls.ofEnd(element, 1)))
                    .distinct()
                    .toArray();
            float[][] balance = balance(rows, walls.damping(first), rings, layout, blocks);
            int index = rows[0] / RowBlock.ROWS;
            RowBlock old = result.get(index);
            int count = Math.min(RowBlock.ROWS, layout.unknowns() - index * RowBlock.ROWS);
            result.set(index, new RowBlock(layout, index * RowBlock.ROWS, count, (row, from, to, visitor) -> {
                old.visit(row, from, to, visitor);
                for (int column = from; column < to && row == rows[0]; column++) {
                    visitor.run(column, 0, balance[column], 0, balance[column].length);
                }
            }));
        }
        return result;
    }

    private static float[][] balance(int[] rows, double rate, Rings rings, Layout layout, List<RowBlock> blocks) {
        double[][] sums = new double[layout.columns()][layout.filters()];
        for (int row : rows) {
            blocks.get(row / RowBlock.ROWS).visit(row, 0, layout.columns(), (column, first, values, from, length) -> {
                for (int i = 0; i < length; i++) {
                    sums[column][first + i] += values[from + i];
                }
            });
        }
        float[][] balance = new float[layout.columns()][layout.filters() - rings.stride];
        for (int column = 0; column < balance.length; column++) {
            for (int filter = 0; filter < balance[column].length; filter++) {
                balance[column][filter] = (float) (rate * sums[column][rings.stride + filter]);
            }
        }
        return balance;
    }
}
