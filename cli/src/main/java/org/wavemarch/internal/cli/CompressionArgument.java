package org.wavemarch.internal.cli;

import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.scenario.Compression;
import picocli.CommandLine.Option;

/** The option that overrides a scenario's {@code compression.method}. */
final class CompressionArgument {
    @Option(
            names = "--compression",
            paramLabel = "METHOD",
            description = "auto, none, cross, panels or multipole. Overrides compression.method.")
    private @Nullable Compression method;

    ScenarioDetails applyTo(ScenarioDetails scenario) {
        return method == null ? scenario : scenario.withCompression(method);
    }
}
