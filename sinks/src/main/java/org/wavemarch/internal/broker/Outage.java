package org.wavemarch.internal.broker;

import org.wavemarch.stream.Diagnostics;

/** Tells the user when a connection that was made breaks, and when it is back. Thread-safe. */
public final class Outage {
    private final Address address;
    private final Diagnostics diagnostics;
    private volatile boolean down;

    /** For a connection that is up. */
    public Outage(Address address, Diagnostics diagnostics) {
        this.address = address;
        this.diagnostics = diagnostics;
    }

    /** Notes how the connection is now. */
    public synchronized void note(boolean connected) {
        if (down && connected) {
            diagnostics.warn("The connection to " + address + " is back.");
        } else if (!down && !connected) {
            diagnostics.fault(
                    "disconnected", "The connection to " + address + " is lost. Trying again until it is back.");
        }
        down = !connected;
    }

    /** Whether the connection is broken. */
    public boolean isOn() {
        return down;
    }
}
