package org.wavemarch.internal.cli;

import java.util.List;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.scenario.ScenarioBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code wavemarch demo}: a volcano with a simulated sensor in its vent. */
@Command(name = "demo", description = "Watch a volcano's infrasound, live from a simulated sensor. Needs no files.")
final class DemoCommand implements Runnable {
    private static final double SHORT_RUN_SECONDS = 12;

    @Mixin
    private RunOptions options = new RunOptions();

    private final Console console;

    DemoCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (options.engine != RunOptions.Engine.SWEEP
                && !options.serve.isGiven()
                && console.isTerminal()
                && Console.hasTerminal("wavemarch.outputOnTerminal")) {
            options.serve.useAnyPort();
        }
        options.verify();
        boolean live = options.serve.isGiven();
        ScenarioBuilder volcano = Volcano.scene();
        if (live) {
            options.outputs.printNothingByDefault();
        } else if (!options.input.isGiven()) {
            volcano.end(SHORT_RUN_SECONDS);
        }
        console.say("A volcano with a sensor in its vent, and three stations that hear its infrasound, in Pa. "
                + (live ? "Open the dashboard; Ctrl-C stops it." : "To watch it live, add --serve 8080."));
        if (options.engine == RunOptions.Engine.AUTO) {
            options.engine = RunOptions.Engine.MARCH;
            console.say("Engine: march, since it has the field that the demo shows.");
        }
        new Run(
                        Problem.of(
                                options.compression.applyTo(ScenarioDetails.of(volcano.build())),
                                "A volcano's infrasound"),
                        options,
                        console)
                .execute(new Feed(live ? Volcano.live() : Volcano.recording(), live, List.of()));
    }
}
