package org.wavemarch.internal.flink;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.wavemarch.io.OutputOptions;
import org.wavemarch.io.Outputs;
import org.wavemarch.io.ReadingSink;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** What the tests share: a small scenario with a mesh file, the cluster, and the library's own answers. */
final class Plant {
    static final double STEP = 0.5;
    private static LocalCluster cluster;

    private Plant() {}

    /** The cluster of this JVM. */
    static synchronized LocalCluster cluster() throws Exception {
        if (cluster == null) {
            cluster = new LocalCluster(Map.of("metrics.reporter.test.factory.class", Gauges.class.getName()));
        }
        return cluster;
    }

    /** An octahedron whose wall has this acceleration. The mesh lies in a folder beside the scenario's. */
    static Path scenario(Path folder, String acceleration) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("meshes")).resolve("body.off"), """
                OFF
                6 8 0
                1 0 0\n-1 0 0\n0 1 0\n0 -1 0\n0 0 1\n0 0 -1
                3 0 2 4\n3 2 1 4\n3 1 3 4\n3 3 0 4\n3 2 0 5\n3 1 2 5\n3 3 1 5\n3 0 3 5
                """);
        return Files.writeString(
                Files.createDirectories(folder.resolve("cases")).resolve("body.json"),
                """
                {"mesh": "../meshes/body.off", "medium": {"speed": 1, "density": 1}, "time": {"step": 0.5},
                 "boundary": [{"on": "*", "acceleration": ACCELERATION}],
                 "probes": {"near": [2, 0, 0], "far": [0, 3, 1]}}
                """.replace("ACCELERATION", acceleration));
    }

    static Diagnostics unheard() {
        return Diagnostics.of(new SimpleMeterRegistry(), warning -> {});
    }

    /** The rows of a library run whose input has ended. */
    static List<String> rows(Model model, List<Sample> samples) {
        return text(
                model,
                Flux.fromIterable(samples)
                        .transform(model.withDiagnostics(unheard()).readings()));
    }

    /** The rows of a library run whose input may go on: those that need no further look-ahead. */
    static List<String> rowsSoFar(Model model, List<Sample> samples) {
        Flux<Sample> cut = Flux.fromIterable(samples).concatWith(Flux.error(new InterruptedException()));
        return text(
                model,
                cut.transform(model.withDiagnostics(unheard()).readings()).onErrorComplete(InterruptedException.class));
    }

    static List<String> text(Model model, Flux<Reading> readings) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ReadingSink sink = Outputs.jsonLines(bytes, OutputOptions.of(model.probeNames(), model.step()))) {
            readings.toIterable().forEach(sink::write);
        }
        return bytes.toString(UTF_8).lines().toList();
    }
}
