package org.wavemarch.internal.cli;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.adaptive.RefinedMesh;
import org.wavemarch.internal.adaptive.Refiner;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.io.BrokerOptions;
import org.wavemarch.io.FieldSeries;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wavemarch refine}. */
@Command(name = "refine", description = "Refine a scenario's mesh where the error is large, and save it.")
final class RefineCommand implements Runnable {
    @Parameters(paramLabel = "SCENARIO", description = "The scenario's JSON file.")
    private Path file = Path.of("");

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            description = "Stop when the error indicator is this small, such as 0.1.")
    private @Nullable Double tolerance;

    @Option(names = "--triangles", paramLabel = "N", description = "Stop at no more than so many triangles.")
    private @Nullable Integer triangles;

    @Option(
            names = {"--output", "-o"},
            required = true,
            paramLabel = "MESH",
            description = "The refined mesh, a .msh file in metres.")
    private Path output = Path.of("");

    @Option(
            names = "--fields",
            paramLabel = "FILE",
            description = "The indicator for ParaView. Default: the mesh's name with .pvd.")
    private @Nullable Path fields;

    @Option(names = "--shorten-step", description = "Halve the time step as the triangles shrink.")
    private boolean shortenStep;

    @Mixin
    private InputArguments input = new InputArguments();

    private final Console console;

    RefineCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (tolerance == null && triangles == null) {
            throw new InvalidInputException("Say when to stop, with --tolerance X or --triangles N.");
        }
        if (input.isBroker() || input.isPipe()) {
            throw new InvalidInputException("--input: refine solves the whole record again on each mesh, so it cannot"
                    + " take a live input. Record it to a file. While streaming, time.indicator reports the error.");
        }
        requireEnding("--output", output, ".msh");
        Path picture = fields == null ? Path.of(output.toString().replaceFirst("(?i)\\.msh$", ".pvd")) : fields;
        requireEnding("--fields", picture, ".pvd");
        ScenarioDetails scenario = ScenarioDetails.load(file);
        Diagnostics diagnostics = Diagnostics.of(new SimpleMeterRegistry(), console::warn);
        Refiner refiner = refiner(scenario).withDiagnostics(diagnostics);
        try (Feed feed = input.feed(scenario.channels(), Feed.NONE, BrokerOptions.standard(), diagnostics, console)) {
            FileGuard guard = new FileGuard(Stream.concat(scenario.files().stream(), feed.files().stream())
                    .toList());
            guard.claim("--output", output);
            guard.claim("--fields", picture);
            // Each pass is saved, so that a refinement that is stopped or fails leaves its latest mesh.
            RefinedMesh mesh = refiner.refine(feed.samples(), pass -> save(pass, picture));
            if (tolerance != null && mesh.indicator() > tolerance) {
                console.warn("The triangles ran out before the indicator fell to " + tolerance + ".");
            }
            console.say("Wrote " + output + ", with " + mesh.triangles() + " triangles, and its indicator " + picture
                    + ".");
        }
    }

    private static void requireEnding(String option, Path path, String ending) {
        if (!path.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
            throw new InvalidInputException(option + " " + path + ": end its name in " + ending + ".");
        }
    }

    private Refiner refiner(ScenarioDetails scenario) {
        Refiner refiner = Refiner.of(scenario);
        refiner = tolerance == null ? refiner : refiner.toTolerance(tolerance);
        refiner = triangles == null ? refiner : refiner.toTriangles(triangles);
        return shortenStep ? refiner.shorteningStep() : refiner;
    }

    private void save(RefinedMesh pass, Path picture) {
        pass.write(output);
        try (FieldSeries series = FieldSeries.create(picture, List.of(pass.field()))) {
            series.write(pass.picture());
        }
        console.say(String.format(
                Locale.ROOT,
                "%6d triangles, step %.3g s: indicator %.4g, %.0f%% of its square from the step",
                pass.triangles(),
                pass.step(),
                pass.indicator(),
                100 * pass.timeShare()));
    }
}
