package org.wavemarch.internal.march;

/**
 * The entries of a factored operator A(s) = sum over m of G_m f_m(s). For one row and column, the numbers in the G_m
 * that are not zero form short runs of consecutive m.
 */
@FunctionalInterface
public interface Runs {
    /** Gives all the runs of one row in the columns [fromColumn, toColumn). Runs that overlap add up. */
    void visit(int row, int fromColumn, int toColumn, Visitor visitor);

    /** Receives runs. */
    @FunctionalInterface
    interface Visitor {
        /** One run: {@code values[from + i]} belongs to the filter {@code firstFilter + i}. */
        void run(int column, int firstFilter, float[] values, int from, int length);
    }
}
