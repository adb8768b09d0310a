package org.wavemarch.io;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.broker.Address;
import org.wavemarch.internal.broker.Endpoint;
import org.wavemarch.internal.broker.InputMark;
import org.wavemarch.internal.broker.Plan;
import org.wavemarch.stream.InvalidInputException;

/** How to get into a broker, and how long a source waits for what is missing. Immutable. */
public final class BrokerOptions {
    private final Supplier<String> password;
    private final @Nullable Path caFile;
    private final Duration window;
    private final Duration silence;
    private final boolean checkpointed;
    private final @Nullable String mark;

    private BrokerOptions(
            Supplier<String> password,
            @Nullable Path caFile,
            Duration window,
            Duration silence,
            boolean checkpointed,
            @Nullable String mark) {
        this.password = password;
        this.caFile = caFile;
        this.window = window;
        this.silence = silence;
        this.checkpointed = checkpointed;
        this.mark = mark;
    }

    /**
     * The password from the variable {@code WAVEMARCH_BROKER_PASSWORD} if it is set, the JVM's authorities, a window of
     * 0.2 s, and at most 1 s of waiting for a channel. A password is sent only to an address that names a user.
     */
    public static BrokerOptions standard() {
        return new BrokerOptions(
                Endpoint::standardPassword, null, Duration.ofMillis(200), Duration.ofSeconds(1), false, null);
    }

    /** These options with the password in another environment variable. */
    public BrokerOptions withPasswordVariable(String name) {
        Objects.requireNonNull(name, "name");
        return withPassword(() -> {
            String value = System.getenv(name);
            if (value == null) { // The name is not repeated: it may be the password, given by mistake.
                throw new InvalidInputException("The variable for the broker's password is not set. Export it first.");
            }
            return value;
        });
    }

    /** These options with the password on the first line of a file. */
    public BrokerOptions withPasswordFile(Path file) {
        Objects.requireNonNull(file, "file");
        return withPassword(() -> Endpoint.passwordIn(file));
    }

    /** These options trusting only the certificate authorities in a PEM file. */
    public BrokerOptions withCaFile(Path file) {
        return new BrokerOptions(password, Objects.requireNonNull(file, "file"), window, silence, checkpointed, mark);
    }

    /** These options with the time for which a sample that comes early waits for those before it. */
    public BrokerOptions withOrderWindow(Duration wait) {
        return new BrokerOptions(password, caFile, checked(wait, "--order-window"), silence, checkpointed, mark);
    }

    /** These options with the time for which a channel that sends nothing holds up the others. */
    public BrokerOptions withMaxSilence(Duration wait) {
        return new BrokerOptions(password, caFile, window, checked(wait, "--max-silence"), checkpointed, mark);
    }

    /** These options for a source that acknowledges messages only in {@link BrokerSource#saved}. */
    public BrokerOptions checkpointed() {
        return new BrokerOptions(password, caFile, window, silence, true, mark);
    }

    /** These options for a {@link #checkpointed()} source that continues at a {@link BrokerSource#mark}. */
    public BrokerOptions resumingAt(String mark) {
        return new BrokerOptions(password, caFile, window, silence, true, Objects.requireNonNull(mark, "mark"));
    }

    Endpoint endpoint(Address address) {
        return Endpoint.of(address, password, caFile);
    }

    Plan plan(Address address, InputOptions input) {
        InputMark start = mark == null ? InputMark.fresh(address) : InputMark.parse(mark, address);
        return new Plan(
                endpoint(address), input.settings(address.toString(), true), window, silence, checkpointed, start);
    }

    private BrokerOptions withPassword(Supplier<String> source) {
        return new BrokerOptions(source, caFile, window, silence, checkpointed, mark);
    }

    private static Duration checked(Duration wait, String option) {
        if (wait.isNegative() || wait.compareTo(Duration.ofHours(1)) > 0) {
            throw new InvalidInputException(option + " must be from 0 to 3600 seconds.");
        }
        return wait;
    }
}
