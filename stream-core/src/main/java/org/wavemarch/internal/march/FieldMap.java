package org.wavemarch.internal.march;

import java.util.Optional;
import org.wavemarch.internal.cq.Exponentials;

/** Turns the values of a run's latest steps into a field at some points. Thread-safe. */
public interface FieldMap {
    /** How many steps it reads. */
    int lags();

    /**
     * The field, by point and then component.
     *
     * @param past the frames' values, the newest first
     */
    float[] evaluate(float[][] past);

    /** The same where the past matters for ever: {@code earlier} holds the sums of all frames before the given ones. */
    default float[] evaluate(float[][] past, double[] earlier) {
        return evaluate(past);
    }

    /** Those sums, if it needs any. */
    default Optional<Exponentials> exponentials() {
        return Optional.empty();
    }

    /** This field in another unit. */
    default FieldMap times(double factor) {
        FieldMap plain = this;
        return new FieldMap() {
            @Override
            public int lags() {
                return plain.lags();
            }

            @Override
            public float[] evaluate(float[][] past) {
                float[] field = plain.evaluate(past);
                for (int i = 0; i < field.length; i++) {
                    field[i] *= (float) factor;
                }
                return field;
            }
        };
    }

    /** The field that is some of the columns as they are. A negative column stands for zero. */
    static FieldMap ofColumns(Layout layout, int[] columns) {
        int endOfStep = (layout.stages() - 1) * layout.width();
        return new FieldMap() {
            @Override
            public int lags() {
                return 1;
            }

            @Override
            public float[] evaluate(float[][] past) {
                float[] field = new float[columns.length];
                for (int i = 0; i < field.length; i++) {
                    field[i] = columns[i] < 0 ? 0 : past[0][endOfStep + columns[i]];
                }
                return field;
            }
        };
    }
}
