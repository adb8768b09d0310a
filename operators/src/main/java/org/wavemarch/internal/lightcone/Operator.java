package org.wavemarch.internal.lightcone;

/** A layer operator between two spaces, for one time kernel. K' is the transpose of K with the spaces exchanged. */
public record Operator(Layer layer, TimeKernel kernel, Space test, Space trial) {
    /** The normal points into the medium. */
    public enum Layer {
        /** V. */
        SINGLE,
        /** K, as a principal value: of a steady 1 on a closed body it is -1/2. */
        DOUBLE,
        /** W, which is positive. It needs linear spaces, and a kernel whose slope is continuous. */
        HYPERSINGULAR
    }

    public Operator {
        if (layer == Layer.HYPERSINGULAR && !(test.isLinear() && trial.isLinear())) {
            throw new IllegalArgumentException("W needs continuous functions");
        }
    }
}
