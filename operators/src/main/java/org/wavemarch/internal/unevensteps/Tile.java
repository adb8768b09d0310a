package org.wavemarch.internal.unevensteps;

/** The entries between some rows and some columns, each a sum over the knots' filters. They go by row, then column. */
interface Tile {
    int[] rows();

    int[] columns();

    /** No entry uses an earlier filter. */
    int firstFilter();

    long bytes();

    /** The entries, where the filters have these real values. */
    double[] at(double[] filters);

    /** Adds to each row its product with a bank, which holds each column as each filter gives it. */
    void addProduct(double[][] bank, double[] sums);
}
