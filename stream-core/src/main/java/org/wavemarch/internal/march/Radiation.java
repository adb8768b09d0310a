package org.wavemarch.internal.march;

import java.util.List;
import org.wavemarch.internal.cq.Weights;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;

/**
 * The field at many points of the medium. A probe pays at every step; this pays only when asked, with one pass of the
 * past through the filters and one product.
 */
public final class Radiation implements FieldMap {
    private final Layout layout;
    private final List<RowBlock> rows;
    private final List<Tap> direct;
    private final List<Weights> weights;
    private final Kernels kernels = Kernels.best();
    private final DelayBank.Ring ring;
    private final float[] endOfStep;
    private final int bankLags;
    private final int size;
    private final long work;

    /**
     * The field that the rows and the taps add up to.
     *
     * @param layout the march's, but with the filters that the rows use
     * @param size the number of rows
     * @param rows packed for the same layout with one stage, since only the end of the step is wanted
     */
    public Radiation(Layout layout, List<Weights> weights, int size, List<RowBlock> rows, List<Tap> direct) {
        this.layout = layout;
        this.weights = weights;
        this.rows = rows;
        this.direct = direct;
        List<Weights> banked = weights.subList(0, layout.filters());
        ring = new DelayBank(layout, banked).new Ring();
        bankLags = Weights.longest(banked);
        endOfStep = layout.newBank(layout.stageStride());
        this.size = size;
        work = rows.stream().mapToLong(RowBlock::bytes).sum() / 4;
    }

    @Override
    public int lags() {
        return Weights.longest(weights)
                + direct.stream().mapToInt(tap -> tap.delay).max().orElse(0);
    }

    @Override
    public synchronized float[] evaluate(float[][] past) {
        for (int lag = bankLags - 1; lag >= 0; lag--) {
            ring.push(past[lag]);
        }
        float[] bank = ring.filter(kernels);
        int stride = layout.stageStride();
        for (int column = 0; column < layout.width(); column++) {
            System.arraycopy(bank, (column + 1) * layout.columnStride() - stride, endOfStep, column * stride, stride);
        }
        float[] field = new float[size];
        Parallel.forEach(rows.size(), work, block -> rows.get(block).multiply(kernels, endOfStep, field));
        direct.forEach(tap -> field[tap.output] += (float) tap.gather(past, weights));
        return field;
    }
}
