package org.wavemarch.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.io.BrokerSource;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/**
 * The input of a run.
 *
 * @param live whether the samples arrive at their own pace
 * @param files what it reads, which no output may overwrite
 * @param broker the connection that the samples come from, if they do
 */
record Feed(
        Flux<Sample> samples,
        boolean live,
        List<Path> files,
        @Nullable BrokerSource broker) implements AutoCloseable {
    static final Feed NONE = new Feed(Flux.empty(), false, List.of());

    Feed(Flux<Sample> samples, boolean live, List<Path> files) {
        this(samples, live, files, null);
    }

    @Override
    public void close() {
        if (broker != null) {
            broker.close();
        }
    }
}
