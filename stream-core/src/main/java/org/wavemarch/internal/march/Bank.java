package org.wavemarch.internal.march;

import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.state.State;

/** Passes the past of every column through every filter. Immutable. */
interface Bank {
    long bytes();

    /** The past of a new run, at rest. */
    Past start();

    /** One run's past, in constant memory. A step is pushed, filtered, and then replaced, once each. */
    interface Past {
        /** Makes room for a new step, and forgets the oldest. */
        void push(float[] values);

        /** The bank for the newest step, valid until the next call. */
        float[] filter(Kernels kernels);

        /** Takes the newest step's final values. */
        void replaceNewest(float[] values);

        void exchange(State state);
    }
}
