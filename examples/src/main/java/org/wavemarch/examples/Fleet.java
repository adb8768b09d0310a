package org.wavemarch.examples;

import java.nio.file.Path;
import org.wavemarch.io.BrokerOptions;
import org.wavemarch.io.BrokerSink;
import org.wavemarch.io.BrokerSource;
import org.wavemarch.io.Brokers;
import org.wavemarch.io.InputOptions;
import org.wavemarch.io.OutputOptions;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;
import reactor.core.publisher.GroupedFlux;
import reactor.core.publisher.Mono;

/**
 * One model serves many machines of a kind, from broker to broker. A record's key names its machine, and each machine
 * gets a run of its own that shares the model's matrices. Its readings go out under the same key.
 */
public final class Fleet {
    /** A machine that was off for longer starts from rest, so that nobody waits while its night is marched through. */
    private static final double LONGEST_PAUSE_SECONDS = 1;

    private Fleet() {}

    /** Takes a scenario, an input address and an output address, and runs until it is stopped. */
    public static void main(String[] arguments) {
        if (arguments.length != 3) {
            System.err.println("Usage: Fleet SCENARIO kafka://HOST:PORT/sensors kafka://HOST:PORT/sound");
            System.exit(2);
        }
        Model model = Scenario.load(Path.of(arguments[0])).assemble();
        serve(model, arguments[1], arguments[2], Diagnostics.standard()).block();
    }

    /** Serves every machine on the input, until it is cancelled or the output refuses a reading. */
    public static Mono<Void> serve(Model model, String from, String to, Diagnostics diagnostics) {
        Model shared = model.withDiagnostics(diagnostics).restartingAfter(LONGEST_PAUSE_SECONDS);
        InputOptions in = InputOptions.of(model.channels()).withDiagnostics(diagnostics);
        OutputOptions out = OutputOptions.of(model.probeNames(), model.step()).withDiagnostics(diagnostics);
        return Mono.using(
                () -> Brokers.output(to, out, BrokerOptions.standard()),
                sink -> Mono.using(
                        () -> Brokers.input(from, in, BrokerOptions.standard()),
                        source -> source.samplesByKey()
                                // Without a limit: a machine that had to wait for its turn would hold up all the
                                // others.
                                .flatMap(machine -> run(shared, machine, sink, diagnostics), Integer.MAX_VALUE)
                                .then(),
                        BrokerSource::close),
                BrokerSink::close);
    }

    /** The source skips bad records. If a run fails all the same, the machine's next sample starts a new one. */
    private static Mono<Void> run(
            Model model, GroupedFlux<String, Sample> machine, BrokerSink sink, Diagnostics diagnostics) {
        Flux<Reading> readings = machine.transform(model.readings()).onErrorResume(failure -> {
            diagnostics.fault("machine", "The run of " + machine.key() + " failed: " + failure.getMessage());
            return Flux.empty();
        });
        return readings.doOnNext(reading -> sink.write(machine.key(), reading)).then();
    }
}
