package org.wavemarch.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/**
 * The input of a run.
 *
 * @param live whether the samples arrive at their own pace
 * @param files what it reads, which no output may overwrite
 */
record Feed(Flux<Sample> samples, boolean live, List<Path> files) {
    static final Feed NONE = new Feed(Flux.empty(), false, List.of());
}
