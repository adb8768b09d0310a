package org.wavemarch.internal.march;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.cq.Exponentials;
import org.wavemarch.internal.cq.Tailed;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.state.State;

/**
 * Rows that read some consecutive columns of a march through filters of their own, which may have tails. They bring an
 * incident wave into the equations from however far, or give the field at many points.
 */
public final class SideRows implements FarField {
    private final Layout march;
    private final int firstColumn;
    private final Layout own;
    private final TailBank bank;
    private final List<RowBlock> rows;

    /**
     * The rows, with the weights of their filters.
     *
     * @param own the rows' layout, with one stage if they give a field
     */
    public SideRows(Layout march, int firstColumn, Layout own, List<Tailed> filters, List<RowBlock> rows) {
        this.march = march;
        this.firstColumn = firstColumn;
        this.own = own;
        this.rows = rows;
        bank = new TailBank(own, filters);
    }

    @Override
    public long bytes() {
        return bank.bytes() + rows.stream().mapToLong(RowBlock::bytes).sum();
    }

    /** As a part of the equations they read only data, so a step's matrix has nothing of them. */
    @Override
    public Optional<Part> at(Complex s, boolean complex, Kernels kernels) {
        return Optional.empty();
    }

    @Override
    public History start(Kernels kernels) {
        TailBank.Ring ring = bank.start();
        float[] product = new float[march.stages() * march.height()];
        return new History() {
            @Override
            public void add(float[] values, float[] past) {
                ring.push(select(values));
                multiply(kernels, ring, product);
                for (int i = 0; i < product.length; i++) {
                    past[i] += product[i];
                }
            }

            @Override
            public void accept(float[] values) {
                ring.replaceNewest(select(values));
            }

            @Override
            public void exchange(State state) {
                ring.exchange(state);
            }
        };
    }

    private float[] select(float[] values) {
        float[] selected = new float[march.stages() * own.width()];
        for (int stage = 0; stage < march.stages(); stage++) {
            System.arraycopy(values, stage * march.width() + firstColumn, selected, stage * own.width(), own.columns());
        }
        return selected;
    }

    private void multiply(Kernels kernels, TailBank.Ring ring, float[] product) {
        float[] filtered = ring.filter(kernels);
        Parallel.forEach(rows.size(), bytes() / 4, block -> rows.get(block).multiply(kernels, filtered, product));
    }

    /** The field at so many points that some of these add up to, each after a delay of whole steps. */
    public static FieldMap field(int points, List<SideRows> parts, List<Integer> delays) {
        return new Sum(points, parts, delays);
    }

    private static final class Sum implements FieldMap {
        private final Kernels kernels = Kernels.best();
        private final int points;
        private final List<SideRows> parts;
        private final List<Integer> delays;
        private final List<TailBank.Ring> rings;

        Sum(int points, List<SideRows> parts, List<Integer> delays) {
            this.points = points;
            this.parts = parts;
            this.delays = delays;
            rings = parts.stream().map(part -> part.bank.start()).toList();
        }

        @Override
        public int lags() {
            int lags = 1;
            for (int part = 0; part < parts.size(); part++) {
                lags = Math.max(lags, delays.get(part) + parts.get(part).bank.lags());
            }
            return lags;
        }

        @Override
        public Optional<Exponentials> exponentials() {
            return Optional.of(parts.get(0).bank.exponentials());
        }

        @Override
        public float[] evaluate(float[][] past) {
            SideRows first = parts.get(0);
            return evaluate(past, new double[first.bank.exponentials().count() * first.march.width()]);
        }

        @Override
        public synchronized float[] evaluate(float[][] past, double[] earlier) {
            float[] field = new float[points];
            float[] product = new float[points];
            for (int index = 0; index < parts.size(); index++) {
                SideRows part = parts.get(index);
                TailBank.Ring ring = rings.get(index);
                for (int term = 0; term < part.bank.exponentials().count(); term++) {
                    int from = term * part.march.width() + part.firstColumn;
                    System.arraycopy(earlier, from, ring.sums, term * part.own.width(), part.own.columns());
                }
                for (int lag = past.length - 1; lag >= delays.get(index); lag--) {
                    float[] values = part.select(past[lag]);
                    ring.push(values);
                    ring.replaceNewest(values);
                }
                part.multiply(kernels, ring, product);
                for (int point = 0; point < points; point++) {
                    field[point] += product[point];
                }
            }
            return field;
        }
    }
}
