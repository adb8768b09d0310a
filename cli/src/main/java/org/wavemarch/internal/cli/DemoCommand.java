package org.wavemarch.internal.cli;

import java.util.List;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.ScenarioBuilder;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Sample;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import reactor.core.publisher.Flux;

/** {@code wavemarch demo}: a loudspeaker box with a simulated accelerometer on its cone. */
@Command(name = "demo", description = "Run a loudspeaker box on a simulated sensor. Needs no files.")
final class DemoCommand implements Runnable {
    private static final double SHORT_RUN_SECONDS = 0.04;
    private static final double SENSOR_HERTZ = 8000;
    private static final double BURST_SECONDS = 0.02;

    @Mixin
    private RunOptions options = new RunOptions();

    private final Console console;

    DemoCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        options.verify();
        ScenarioBuilder loudspeaker = Scenario.builder()
                .mesh(Geometry.box(Point.ORIGIN, Point.of(0.2, 0.3, 0.15)).withMaxEdge(0.04))
                .step(1e-4)
                .boundary(
                        Region.where("min(nz - 0.5, 0.07^2 - x^2 - y^2)"),
                        Condition.acceleration(Value.channel("cone")))
                .probe("front", Point.of(0, 0, 0.5))
                .probe("side", Point.of(0.5, 0, 0))
                .probe("back", Point.of(0, 0, -0.5));
        if (!options.input.isGiven()) {
            loudspeaker.end(SHORT_RUN_SECONDS);
        }
        console.say(
                "A loudspeaker box with an accelerometer on its cone. The columns are pressures in Pa, 0.5 m away.");
        new Run(Problem.of(loudspeaker.build()), options, console).execute(new Feed(sensor(), false, List.of()));
    }

    /** Tone bursts of 100 m/s² that climb from 300 to 700 Hz, over and over. */
    private static Flux<Sample> sensor() {
        return Flux.generate(() -> 0L, (index, sink) -> {
            double t = index / SENSOR_HERTZ;
            double hertz = 300 + 100 * (Math.floor(t / BURST_SECONDS) % 5);
            double envelope = Math.pow(Math.sin(Math.PI * t / BURST_SECONDS), 4);
            sink.next(Sample.of(t, 100 * envelope * Math.sin(2 * Math.PI * hertz * t)));
            return index + 1;
        });
    }
}
