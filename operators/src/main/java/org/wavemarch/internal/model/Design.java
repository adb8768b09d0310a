package org.wavemarch.internal.model;

import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.Split;
import org.wavemarch.internal.scene.Storage;

/** One way to store a formulation's pairs, before anything is integrated. */
interface Design {
    Storage.Method method();

    Cost march();

    Cost sweep();

    /** The highest frequency that its far field resolves. */
    default double usableHertz() {
        return Double.POSITIVE_INFINITY;
    }

    /** Builds the far fields. */
    Split split(DoubleConsumer progress);
}
