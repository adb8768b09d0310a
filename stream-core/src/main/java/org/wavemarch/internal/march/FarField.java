package org.wavemarch.internal.march;

import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.state.State;

/** The history seam: a part of a system's operator that is not in its rows, but compressed. Immutable. */
public interface FarField {
    long bytes();

    /** Its state in a new run, at rest. */
    History start(Kernels kernels);

    /**
     * Its part of A(s), where s is times the step. One that acts only on earlier steps has none, and serves only the march.
     *
     * @param complex whether vectors have imaginary parts; s is real otherwise
     */
    Optional<Part> at(Complex s, boolean complex, Kernels kernels);

    /** The convolution with the past, in one run. Values go by stage, then column. */
    interface History {
        /** Adds to {@code past}, by stage and then row, what earlier steps and this one's data give. The unknowns are zero. */
        void add(float[] values, float[] past);

        /** Takes the same step's values once they are solved. */
        void accept(float[] values);

        void exchange(State state);
    }

    /** The far field at one frequency. Any number of threads may share it. */
    interface Part {
        long bytes();

        /**
         * Adds its product with x to y. Each vector holds its real parts, and then any imaginary ones.
         *
         * @param withData whether x holds all the columns, or only the unknowns
         */
        void addTo(float[] y, float[] x, boolean withData);
    }
}
