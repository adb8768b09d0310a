package org.wavemarch.internal.scene;

import java.util.List;

/** A problem without a past: each sample of its channels is solved by itself. Its conditions match the scene's walls. */
public sealed interface Stationary permits Tone, Conduction {
    /** The error that is allowed, as a share of the field's size. */
    double accuracy();

    /** Every term that one condition gives along the curve. */
    List<Drive> drives(int wall);
}
