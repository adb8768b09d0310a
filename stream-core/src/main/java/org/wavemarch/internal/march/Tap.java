package org.wavemarch.internal.march;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.cq.Weights;

/** One row of a factored operator that adds to an output after a delay of whole steps. */
public final class Tap {
    final int output;
    final int delay;

    /** For each run: its column, its first filter and its length. */
    private final int[] runs;

    private final float[] values;
    private final int filters;
    final int firstFilter;
    final double scale;

    /** The tap made of row 0 of the runs. */
    public Tap(int output, int delay, int columns, Runs row) {
        this.output = output;
        this.delay = delay;
        firstFilter = 0;
        scale = 1;
        IntStream.Builder index = IntStream.builder();
        int[] size = {0, 0};
        row.visit(0, 0, columns, (column, first, numbers, from, length) -> {
            index.add(column).add(first).add(length);
            size[0] += length;
            size[1] = Math.max(size[1], first + length);
        });
        runs = index.build().toArray();
        values = new float[size[0]];
        filters = size[1];
        size[0] = 0;
        row.visit(0, 0, columns, (column, first, numbers, from, length) -> {
            System.arraycopy(numbers, from, values, size[0], length);
            size[0] += length;
        });
    }

    private Tap(Tap tap, int firstFilter, double scale) {
        output = tap.output;
        delay = tap.delay;
        runs = tap.runs;
        values = tap.values;
        filters = tap.filters;
        this.firstFilter = firstFilter;
        this.scale = scale;
    }

    /** This tap times a factor, with its filter 0 at another place in the system's list. */
    public Tap through(int firstFilter, double scale) {
        return new Tap(this, firstFilter, scale);
    }

    public int output() {
        return output;
    }

    public int delay() {
        return delay;
    }

    /** One past the last filter that it uses. */
    public int filters() {
        return filters;
    }

    long bytes() {
        return (long) runs.length * Integer.BYTES + (long) values.length * Float.BYTES;
    }

    /**
     * Adds what one step's values contribute to this and later outputs. The columns are summed before they are
     * filtered, so a tap needs no past of its own.
     *
     * @param future a ring of outputs, of which {@code now} is this step's
     */
    void scatter(float[] stepValues, List<Weights> weights, double[] future, int now) {
        int stages = weights.get(0).stages();
        int width = stepValues.length / stages;
        double[] sums = new double[filters];
        for (int stage = 0; stage < stages; stage++) {
            addColumns(stepValues, stage * width, sums);
            for (int filter = 0; filter < filters; filter++) {
                spread(scale * sums[filter], weights.get(firstFilter + filter), stage, future, now + delay);
                sums[filter] = 0;
            }
        }
    }

    /** Adds one stage's columns, which start at an index, to the sums for each filter. */
    void addColumns(float[] stepValues, int from, double[] sums) {
        for (int run = 0, at = 0; run < runs.length; run += 3) {
            double value = stepValues[from + runs[run]];
            for (int filter = runs[run + 1], end = filter + runs[run + 2]; filter < end; filter++) {
                sums[filter] += values[at++] * value;
            }
        }
    }

    /** Its value at one frequency, where the system's filters and the complex columns are as given. */
    Complex at(Complex[] filterValues, double[] columns) {
        double[] sums = new double[2 * filters];
        for (int run = 0, at = 0; run < runs.length; run += 3) {
            for (int filter = runs[run + 1], end = filter + runs[run + 2]; filter < end; filter++, at++) {
                sums[2 * filter] += values[at] * columns[2 * runs[run]];
                sums[2 * filter + 1] += values[at] * columns[2 * runs[run] + 1];
            }
        }
        Complex sum = Complex.ZERO;
        for (int filter = 0; filter < filters; filter++) {
            sum = sum.add(
                    filterValues[firstFilter + filter].multiply(new Complex(sums[2 * filter], sums[2 * filter + 1])));
        }
        return sum.multiply(scale);
    }

    /** This step's output, from the values of the latest steps, the newest first. */
    double gather(float[][] past, List<Weights> weights) {
        int stages = weights.get(0).stages();
        int width = past[0].length / stages;
        double sum = 0;
        for (int run = 0, at = 0; run < runs.length; run += 3) {
            for (int i = 0; i < runs[run + 2]; i++, at++) {
                Weights filter = weights.get(runs[run + 1] + i);
                for (int lag = filter.firstLag(), end = filter.endLag(); lag < end; lag++) {
                    for (int in = 0; in < stages; in++) {
                        sum += values[at] * filter.at(lag, stages - 1, in) * past[delay + lag][in * width + runs[run]];
                    }
                }
            }
        }
        return sum;
    }

    private static void spread(double amount, Weights weights, int stage, double[] future, int start) {
        int stages = weights.stages();
        double[] all = weights.values();
        int slot = (start + weights.firstLag()) % future.length;
        // Only the last stage out is wanted: it is the end of the step.
        for (int at = (stages - 1) * stages + stage; at < all.length; at += stages * stages) {
            future[slot] += amount * all[at];
            slot = slot + 1 == future.length ? 0 : slot + 1;
        }
    }
}
