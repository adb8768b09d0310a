package org.wavemarch.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.RowBlock;

/**
 * Takes a false pole at s = 0 out of a system.
 *
 * <p>The rows of a sealed room add up to s times its balance of volume. That factor s lets the room keep any constant
 * pressure that rounding leaves in it. So the balance itself, which is the sum divided by 1 - exp(-s spacing), is added
 * to one of the rows. The solution is the same, but such a constant now decays. In shells the division is exact: it is
 * a running sum.
 *
 * @param rows the rows to add up; their sum must vanish at s = 0 in every column
 * @param rate of the decay, for each step
 */
public record Conservation(int[] rows, double rate) {
    /** The shell that is centred on the distance 0. */
    private static final int UNDELAYED = 1;

    List<RowBlock> impose(List<RowBlock> blocks, Layout layout, Shells shells) {
        double[][] sums = new double[layout.columns()][layout.filters()];
        for (int row : rows) {
            blocks.get(row / RowBlock.ROWS).visit(row, 0, layout.columns(), (column, first, values, from, length) -> {
                for (int i = 0; i < Math.min(length, layout.filters() - first); i++) {
                    sums[column][first + i] += values[from + i];
                }
            });
        }
        float[][] balance = new float[layout.columns()][];
        for (int column = 0; column < balance.length; column++) {
            balance[column] = divide(sums[column], rate * shells.spacing());
        }
        int index = rows[0] / RowBlock.ROWS;
        RowBlock old = blocks.get(index);
        List<RowBlock> result = new ArrayList<>(blocks);
        int count = Math.min(RowBlock.ROWS, layout.unknowns() - index * RowBlock.ROWS);
        result.set(index, new RowBlock(layout, index * RowBlock.ROWS, count, (row, from, to, visitor) -> {
            old.visit(row, from, to, visitor);
            for (int column = from; column < to && row == rows[0]; column++) {
                visitor.run(column, 0, balance[column], 0, layout.filters());
            }
        }));
        return result;
    }

    private static float[] divide(double[] entry, double factor) {
        double rounding = 0;
        for (double value : entry) {
            rounding += value;
        }
        float[] quotient = new float[entry.length];
        double sum = 0;
        for (int shell = 0; shell < entry.length; shell++) {
            sum += entry[shell] - (shell == UNDELAYED ? rounding : 0);
            quotient[shell] = Math.abs(sum) < 1e-14 ? 0 : (float) (factor * sum);
        }
        return quotient;
    }
}
