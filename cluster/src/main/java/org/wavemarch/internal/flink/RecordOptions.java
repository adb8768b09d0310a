package org.wavemarch.internal.flink;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.io.InputOptions;
import org.wavemarch.stream.Channel;
import picocli.CommandLine.Option;

/** The options that say where an input's times are. */
final class RecordOptions {
    @Option(names = "--rate", paramLabel = "HZ", description = "The sample rate of input that has no times.")
    @Nullable
    Double rate;

    @Option(names = "--time-column", paramLabel = "NAME", description = "The column or field of the time, or none.")
    @Nullable
    String timeColumn;

    @Option(names = "--time-unit", paramLabel = "UNIT", description = "ns, us, ms, s, min or h. Default: s.")
    @Nullable
    String timeUnit;

    /** Refuses a value that is out of range. */
    InputOptions checked(List<Channel> channels) {
        InputOptions options = InputOptions.of(channels);
        options = rate == null ? options : options.withRate(rate);
        options = timeColumn == null ? options : options.withTimeColumn(timeColumn);
        return timeUnit == null ? options : options.withTimeUnit(timeUnit);
    }
}
