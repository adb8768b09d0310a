package org.wavemarch.internal.flink;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.broker.RepeatableIntake;
import org.wavemarch.internal.input.ClockUnit;
import org.wavemarch.internal.input.InputSettings;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Diagnostics;

/**
 * How a fleet reads each machine's records. What the user left open is 0 or null.
 *
 * @param maxGap the seconds of pause after which a machine starts from rest
 */
record Rules(
        String topic,
        double rate,
        @Nullable String timeColumn,
        @Nullable ClockUnit timeUnit,
        Duration window,
        Duration silence,
        double maxGap)
        implements Serializable {
    RepeatableIntake intake(List<Channel> channels, Diagnostics diagnostics) {
        return new RepeatableIntake(
                new InputSettings(topic, true, channels, diagnostics, rate, '\0', '\0', timeColumn, timeUnit),
                window,
                silence);
    }
}
