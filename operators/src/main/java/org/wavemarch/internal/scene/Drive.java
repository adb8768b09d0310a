package org.wavemarch.internal.scene;

import org.wavemarch.internal.formula.Formula;

/** One term of a given value. In the signal of a {@link Wave} no formula depends on position. */
public sealed interface Drive {
    /** The channel at an index of the scene's channels, times a formula that does not depend on time. */
    record OfChannel(int channel, Formula shape) implements Drive {}

    /** A formula of time and position. */
    record OfFormula(Formula formula) implements Drive {}
}
