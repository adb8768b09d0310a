package org.wavemarch.io;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.reactivestreams.Publisher;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** The Reactive Streams TCK for a file. */
public class FileConformanceTest extends SourceConformance {
    @Override
    Publisher<Sample> source(int count) throws Exception {
        if (count == 0) { // A file without samples is an error, but a stream may be empty.
            return Flux.defer(() -> Inputs.stream(InputStream.nullInputStream(), io.columns("a")));
        }
        Path file = Files.createTempFile("wavemarch", ".jsonl");
        file.toFile().deleteOnExit();
        return Inputs.file(Files.write(file, BrokerContract.records(0, count)), io.columns("a"));
    }

    @Override
    public Publisher<Sample> createFailedPublisher() {
        return Inputs.file(Path.of("missing.csv"), io.columns("a"));
    }
}
