package org.wavemarch.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.wavemarch.io.BrokerOptions;
import picocli.CommandLine.Option;

/** The options for MQTT and Kafka. */
final class BrokerArguments {
    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            description =
                    "Holds the password for user@ in a broker's address. Default: the variable WAVEMARCH_BROKER_PASSWORD.")
    private @Nullable Path passwordFile;

    @Option(
            names = "--output-password-file",
            paramLabel = "FILE",
            description = "The same for the outputs, if theirs differs.")
    private @Nullable Path outputPasswordFile;

    @Option(
            names = "--ca-file",
            paramLabel = "FILE",
            description = "The authorities that mqtts:// and kafkas:// trust, as PEM. Default: those of Java.")
    private @Nullable Path caFile;

    @Option(
            names = "--order-window",
            paramLabel = "SECONDS",
            description = "How long a broker's record that comes early waits for those before it. Default: 0.2.")
    private @Nullable Double window;

    @Option(
            names = "--max-silence",
            paramLabel = "SECONDS",
            description = "How long a broker's channel that sends nothing holds up the others. Default: 1.")
    private @Nullable Double silence;

    BrokerOptions forInput() {
        BrokerOptions options = access(passwordFile);
        options = window == null ? options : options.withOrderWindow(duration(window));
        return silence == null ? options : options.withMaxSilence(duration(silence));
    }

    BrokerOptions forOutput() {
        return access(outputPasswordFile == null ? passwordFile : outputPasswordFile);
    }

    private BrokerOptions access(@Nullable Path password) {
        BrokerOptions options = caFile == null
                ? BrokerOptions.standard()
                : BrokerOptions.standard().withCaFile(caFile);
        return password == null ? options : options.withPasswordFile(password);
    }

    /** NaN becomes a duration that the options refuse. */
    private static Duration duration(double seconds) {
        return Duration.ofNanos(Double.isNaN(seconds) ? -1 : Math.round(seconds * 1e9));
    }
}
