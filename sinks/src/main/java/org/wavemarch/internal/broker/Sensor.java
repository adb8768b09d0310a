package org.wavemarch.internal.broker;

import org.wavemarch.internal.input.BadRecord;
import org.wavemarch.internal.input.Parcel;
import org.wavemarch.internal.input.Payloads;
import org.wavemarch.internal.input.Receipt;
import org.wavemarch.internal.input.Sequencer;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Time;

/** What the messages of one sensor pass through. Several sensors may share their {@code doubles}. */
record Sensor(String key, Payloads payloads, Sequencer sequencer, Doubles doubles, Diagnostics diagnostics) {
    /** Decodes a message into the sequencer, or skips it and counts the fault. */
    void take(Message message, Receipt receipt, boolean replayed, long now) {
        long fingerprint = Doubles.fingerprint(message);
        if (doubles.contains(fingerprint)) {
            diagnostics.fault("repeated", receipt.place() + "it has come before, and is skipped.");
            return;
        }
        try {
            Time passed = replayed ? null : sequencer.pace().last();
            Parcel parcel = payloads.decode(message.topic(), message.payload(), message.arrival(), passed);
            if (parcel.stamped()) {
                doubles.add(fingerprint);
            }
            sequencer.offer(parcel, receipt, replayed, now);
        } catch (BadRecord e) {
            diagnostics.fault("malformed", receipt.place() + e.getMessage() + ". It is skipped." + e.cureAtSender());
        }
    }
}
