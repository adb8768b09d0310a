package org.wavemarch.internal.broker;

import java.time.Duration;
import org.wavemarch.internal.input.InputSettings;

/**
 * All that is settled about a source before it connects.
 *
 * @param checkpointed whether messages are acknowledged only once a checkpoint covers them
 */
public record Plan(
        Endpoint endpoint,
        InputSettings settings,
        Duration window,
        Duration silence,
        boolean checkpointed,
        InputMark start) {}
