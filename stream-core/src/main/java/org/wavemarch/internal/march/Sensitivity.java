package org.wavemarch.internal.march;

/**
 * How much a system feels the small entries that its step's matrix leaves out. A march repeats that error in every
 * step, where it acts as a weak spring between the unknowns that the entries joined. Each tenth costs up to 40%
 * more time a step.
 */
public enum Sensitivity {
    /** Sound that leaves, or that varies little between near unknowns. */
    PLAIN(2e-6),

    /** The spring reaches through a cavity's wall. With {@link #PLAIN} it would raise a resonator's pitch by 0.1%. */
    CAVITY(2e-7),

    /** A solid part or the ground, whose soft modes feel errors that nothing else does. */
    BENDING(2e-8);

    private final double drop;

    Sensitivity(double drop) {
        this.drop = drop;
    }

    /** Entries below this share of their row's scale are moved to the diagonal, which keeps the row's sum. */
    public double drop() {
        return drop;
    }
}
