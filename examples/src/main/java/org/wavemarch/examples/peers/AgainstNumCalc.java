package org.wavemarch.examples.peers;

import static org.wavemarch.examples.benchmark.Printing.median;
import static org.wavemarch.examples.benchmark.Printing.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;
import tools.jackson.databind.json.JsonMapper;

/** Whole commands of {@code ./wavemarch} beside NumCalc, on the same meshes. Run it from the root. */
public final class AgainstNumCalc {
    private static final double STEP = 0.225;
    private static final double TOLERANCE = 0.01;
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int ROUNDS = 3;

    /** About the shortest that this step carries within the tolerance. */
    private static final Pulse PULSE = new Pulse(0.4, 3.5);

    private static final Mesh SPHERE = Shapes.sphere(1, 4, new Vec3(0, 0, 0));
    private static final List<Vec3> AROUND = List.of(new Vec3(0, 0, -2), new Vec3(2, 0, 0), new Vec3(0, 0, 2));
    private static final int SPHERE_STEPS = 160;

    private static final List<Vec3> WITHIN = List.of(new Vec3(0, 0, -0.4), new Vec3(0.1, 0, 0), new Vec3(0, 0, 0.4));
    private static final double RINGING = 800;

    /** Over so many periods a longer step damps the overtones by more than the tolerance. */
    private static final double RINGING_STEP = 0.13;

    private static final int SAMPLED_FREQUENCIES = 8;

    private final Path program;
    private final Path folder;

    private AgainstNumCalc(Path program, Path folder) {
        this.program = program;
        this.folder = folder;
    }

    /** Takes the path of a NumCalc program, and any of the parts set-up, pulse and ringing. */
    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        List<String> all = List.of("set-up", "pulse", "ringing");
        List<String> parts = arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : all;
        if (arguments.length == 0 || !Files.isExecutable(Path.of(arguments[0])) || !all.containsAll(parts)) {
            throw new IllegalArgumentException(
                    "Give the path of NumCalc, built from Mesh2HRTF, and any of " + all + ".");
        }
        try (Programs programs = new Programs()) {
            Programs.time(programs.folder, launcher(), "--version"); // It may have to build first.
            AgainstNumCalc against = new AgainstNumCalc(Path.of(arguments[0]).toAbsolutePath(), programs.folder);
            for (String part : parts) {
                switch (part) {
                    case "set-up" -> against.setUp();
                    case "pulse" -> against.pulse();
                    default -> against.ringing();
                }
            }
        }
    }

    private void setUp() throws IOException, InterruptedException {
        double[] own = new double[ROUNDS];
        double[] peer = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            run(SPHERE, PULSE, AROUND, STEP, STEP, "--engine", "march", "--report", "report.json");
            own[round] = new JsonMapper()
                    .readTree(folder.resolve("report.json"))
                    .get("setupSeconds")
                    .asDouble();
            peer[round] = new NumCalc(program, folder, SPHERE, AROUND).solve(2).seconds();
        }
        print(
                "Set-up %.1f s on %d cores; NumCalc at ka = 2 %.1f s on one: %.2f solves",
                median(own), CORES, median(peer), median(own) / median(peer));
    }

    private void pulse() throws IOException, InterruptedException, ExecutionException {
        // Four times the length leaves nothing to fold back, and the band reaches to where the pulse has none.
        SweepGrid ample =
                new SweepGrid(STEP, 4 * SPHERE_STEPS, Collections.nCopies(AROUND.size(), 0), 3 * SPHERE_STEPS);
        double[][] scattered = byProbe(
                AROUND,
                probe -> ample.signal(
                        probe,
                        SPHERE_STEPS,
                        i -> PULSE.spectrum(ample.omega(i))
                                .multiply(RigidSphere.scattered(ample.omega(i), AROUND.get(probe)))));
        double[][] exact = withIncident(scattered);
        Run own = run(SPHERE, PULSE, AROUND, STEP, neededLength(exact) * STEP);
        // The sweep is spared the incident wave, which is known.
        SweepGrid grid = SweepGrid.fewest(scattered, STEP, TOLERANCE * TOLERANCE * energy(exact));
        NumCalc.Sweep sweep = new NumCalc(program, folder, SPHERE, AROUND).sweep(grid.omegas(), CORES);
        double[][] swept = byProbe(
                AROUND,
                probe -> grid.signal(
                        probe,
                        SPHERE_STEPS,
                        i -> sweep.solves()
                                .get(i)
                                .pressures()
                                .get(probe)
                                .subtract(incident(grid.omega(i), AROUND.get(probe)))
                                .multiply(PULSE.spectrum(grid.omega(i)))));
        print(
                "Pulse: %.1f s, %.2f%% off; NumCalc, %d frequencies, %.1f s, %.2f%% off: %.1f times sooner",
                own.seconds,
                100 * error(own.signals, exact),
                grid.count(),
                sweep.seconds(),
                100 * error(withIncident(swept), exact),
                sweep.seconds() / own.seconds);
    }

    /** There is no exact solution, so the reference is the same mesh at half the step. */
    private void ringing() throws IOException, InterruptedException, ExecutionException {
        Mesh body = Resonator.mesh(0.0945);
        double[][] fine = run(body, PULSE, WITHIN, RINGING_STEP / 2, RINGING).signals;
        double[][] reference = byProbe(
                WITHIN,
                probe -> IntStream.range(0, fine[0].length / 2)
                        .mapToDouble(i -> fine[probe][2 * i + 1])
                        .toArray());
        Run own = run(body, PULSE, WITHIN, RINGING_STEP, neededLength(reference) * RINGING_STEP);
        SweepGrid grid = SweepGrid.fewest(reference, RINGING_STEP, TOLERANCE * TOLERANCE * energy(reference));
        List<Double> sampled = IntStream.range(0, SAMPLED_FREQUENCIES)
                .mapToObj(i -> grid.omega((2 * i + 1) * grid.count() / (2 * SAMPLED_FREQUENCIES)))
                .toList();
        List<NumCalc.Solve> solves =
                new NumCalc(program, folder, body, WITHIN).sweep(sampled, CORES).solves();
        double each =
                solves.stream().mapToDouble(NumCalc.Solve::seconds).average().orElseThrow();
        double sweep = each * grid.count() / CORES;
        print(
                "Ringing, %d triangles, %d steps: %.0f s, %.2f%% off; NumCalc, %d frequencies at the %.1f s of a sample of %d,"
                        + " %.0f s: %.0f times sooner",
                body.triangleCount(),
                own.signals[0].length,
                own.seconds,
                100 * error(own.signals, reference),
                grid.count(),
                each,
                SAMPLED_FREQUENCIES,
                sweep,
                sweep / own.seconds);
        BodyOfRevolution referee = new BodyOfRevolution(Resonator.outline(0.01));
        for (int i = 0; i < sampled.size(); i++) {
            Complex ours = transform(reference[0], sampled.get(i)).divide(PULSE.spectrum(sampled.get(i)));
            print(
                    "  gain at k = %.2f: %.3f; NumCalc %.3f; the true body %.3f",
                    sampled.get(i),
                    ours.norm(),
                    solves.get(i).pressures().get(0).norm(),
                    referee.pressure(sampled.get(i), WITHIN.get(0)).norm());
        }
    }

    private record Run(double[][] signals, double seconds) {}

    private Run run(Mesh mesh, Pulse pulse, List<Vec3> probes, double step, double end, String... options)
            throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            lines.add("v " + coordinates(mesh.vertex(vertex), " "));
        }
        for (int t = 0; t < mesh.triangleCount(); t++) {
            lines.add("f " + (mesh.corner(t, 0) + 1) + " " + (mesh.corner(t, 1) + 1) + " " + (mesh.corner(t, 2) + 1));
        }
        Files.write(folder.resolve("body.obj"), lines);
        String named = IntStream.range(0, probes.size())
                .mapToObj(probe -> "\"p" + probe + "\": [" + coordinates(probes.get(probe), ", ") + "]")
                .collect(Collectors.joining(", "));
        Files.writeString(folder.resolve("scene.json"), """
                {"mesh": "body.obj", "medium": {"type": "acoustic", "speed": 1, "density": 1},
                 "time": {"step": %s, "end": %s}, "sources": [%s], "probes": {%s}}
                """.formatted(step, end, pulse.json(), named));
        List<String> command = new ArrayList<>(List.of(launcher(), "run", "scene.json", "--output", "rows.csv"));
        command.addAll(List.of(options));
        double seconds = Programs.time(folder, command.toArray(String[]::new));
        List<String> rows = Files.readAllLines(folder.resolve("rows.csv"));
        return new Run(
                byProbe(
                        probes,
                        probe -> rows.stream()
                                .skip(1)
                                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[probe + 1]))
                                .toArray()),
                seconds);
    }

    private static String launcher() {
        return Path.of("wavemarch").toAbsolutePath().toString();
    }

    private static String coordinates(Vec3 point, String between) {
        return point.x() + between + point.y() + between + point.z();
    }

    private static double[][] byProbe(List<Vec3> probes, IntFunction<double[]> signal) {
        return IntStream.range(0, probes.size()).mapToObj(signal).toArray(double[][]::new);
    }

    private static Complex incident(double k, Vec3 point) {
        return new Complex(0, -k * point.z()).exp();
    }

    private static double[][] withIncident(double[][] scattered) {
        return byProbe(
                AROUND,
                probe -> IntStream.range(0, SPHERE_STEPS)
                        .mapToDouble(i ->
                                scattered[probe][i] + PULSE.at(AROUND.get(probe).z(), (i + 1) * STEP))
                        .toArray());
    }

    /** The second half fades out, since an overtone still rings at the end, and a cut would smear it. */
    private static Complex transform(double[] signal, double omega) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < signal.length; i++) {
            double fade = 2 * i < signal.length ? 1 : Math.pow(Math.sin(Math.PI * i / signal.length), 2);
            sum = sum.add(
                    new Complex(0, -omega * (i + 1) * RINGING_STEP).exp().multiply(fade * signal[i] * RINGING_STEP));
        }
        return sum;
    }

    /** The steps after which what is left is under half the tolerance. */
    private static int neededLength(double[][] signals) {
        double allowed = Math.pow(TOLERANCE / 2, 2) * energy(signals);
        int length = signals[0].length;
        for (double tail = 0; tail <= allowed; length--) {
            for (double[] signal : signals) {
                tail += signal[length - 1] * signal[length - 1];
            }
        }
        return length + 1;
    }

    private static double energy(double[][] signals) {
        return Arrays.stream(signals)
                .flatMapToDouble(Arrays::stream)
                .map(value -> value * value)
                .sum();
    }

    /** Relative, in the root of the sum of squares. Signals that end early count as silent from there. */
    static double error(double[][] signals, double[][] reference) {
        double sum = 0;
        for (int probe = 0; probe < reference.length; probe++) {
            for (int i = 0; i < reference[probe].length; i++) {
                sum += Math.pow((i < signals[probe].length ? signals[probe][i] : 0) - reference[probe][i], 2);
            }
        }
        return Math.sqrt(sum / energy(reference));
    }
}
