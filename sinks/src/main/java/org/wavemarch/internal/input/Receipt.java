package org.wavemarch.internal.input;

import java.util.function.Supplier;

/** Follows one message through a {@link Sequencer}. */
public final class Receipt {
    private final Supplier<String> place;
    int waiting;

    /** A receipt for the message that a warning starts to describe with this text. */
    public Receipt(Supplier<String> place) {
        this.place = place;
    }

    /** The start of a warning about the message. */
    public String place() {
        return place.get();
    }

    /** Whether each of its samples has been passed on or skipped. */
    public boolean isSettled() {
        return waiting == 0;
    }
}
