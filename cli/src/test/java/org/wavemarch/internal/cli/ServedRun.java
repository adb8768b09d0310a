package org.wavemarch.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Schedulers;

/** A run with {@code --serve}, whose standard input is a sensor that a test can turn up or unplug. */
final class ServedRun implements AutoCloseable {
    static final String PROBE = "<img src=x> \"mic\"";

    static final String SCENARIO = """
            {"mesh": {"shape": "sphere", "radius": 1, "refine": 1}, "medium": {"speed": 1, "density": 1}, "time": {"step": 0.5},
             "boundary": [{"on": "*", "acceleration": {"channel": "a"}}], "probes": {"<img src=x> \\"mic\\"": [2, 0, 0]},
             "levels": {"every": 4, "<b>peak</b>": {"type": "peak", "of": "<img src=x> \\"mic\\"", "over": 12},
                        "bands": {"type": "octaves", "of": "<img src=x> \\"mic\\""}},
             "alarms": {"<i>loud</i>": {"on": "<b>peak</b>", "above": 2, "hysteresis": 0.5}, "lost": {"silent": 2}},
             "fields": {"every": 3, "cut": {"corner": [-3, 0, -3], "sides": [[6, 0, 0], [0, 0, 6]], "spacing": 0.6}}}""";

    final URI address;
    volatile double amplitude = 1;
    volatile boolean plugged = true;
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final HttpClient client =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    private final PrintStream input;
    private final CompletableFuture<Integer> status;
    private final Disposable sensor;
    private int samples;

    ServedRun(Path folder, String... options) throws Exception {
        Path scenario = Files.writeString(folder.resolve("ball.json"), SCENARIO);
        Pipe pipe = Pipe.open();
        Console console = new Console(
                Channels.newInputStream(pipe.source()),
                OutputStream.nullOutputStream(),
                new PrintStream(err, true, UTF_8),
                false);
        String[] line = Stream.concat(
                        Stream.of("run", scenario.toString(), "--input", "-", "--serve", "0"), Stream.of(options))
                .toArray(String[]::new);
        status = CompletableFuture.supplyAsync(() -> new Main(console).execute(line), task -> new Thread(task).start());
        input = new PrintStream(Channels.newOutputStream(pipe.sink()), true, UTF_8);
        input.println("t,a");
        sensor = Flux.interval(Duration.ofMillis(20), Schedulers.boundedElastic())
                .filter(tick -> plugged)
                .subscribe(tick -> input.println(samples / 2.0 + "," + amplitude * Math.sin(samples++ / 4.0)));
        await(() -> err.toString(UTF_8).contains("Assembled"));
        Matcher printed = Pattern.compile("http://\\S+").matcher(err.toString(UTF_8));
        assertThat(printed.find()).isTrue();
        address = URI.create(printed.group());
    }

    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return client.send(HttpRequest.newBuilder(address.resolve(path)).build(), HttpResponse.BodyHandlers.ofString());
    }

    void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertThat(tries < 1200 && !status.isDone()).as(err.toString(UTF_8)).isTrue();
            Thread.sleep(50);
        }
    }

    /** Ends the input, and so the run. */
    @Override
    public void close() {
        plugged = false;
        sensor.dispose();
        input.close();
        assertThat(status.orTimeout(60, TimeUnit.SECONDS).join())
                .as(err.toString(UTF_8))
                .isZero();
    }
}
