package org.wavemarch.internal.assembly;

/** Rows that take terms at a distance, however they represent the delay B = exp(-s distance). */
public interface Entries {
    /** Whether a row is here. {@link Unknowns#NONE} never is. */
    boolean holds(int row);

    /** Adds {@code a B + b B' + c B''} at a distance to one entry. */
    void add(int row, int column, double distance, double a, double b, double c);

    /** Whether nothing is left to a far field. */
    default boolean takesAll() {
        return true;
    }

    /** Adds a term that involves no integral operator: {@code plain + rate s}. Absent rows and columns are skipped. */
    default void addLocal(int row, int column, double plain, double rate) {
        if (holds(row) && column != Unknowns.NONE) {
            add(row, column, 0, plain, -rate, 0);
        }
    }
}
