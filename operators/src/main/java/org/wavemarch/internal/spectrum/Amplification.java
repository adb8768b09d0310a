package org.wavemarch.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.text.Spelling;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/**
 * How much louder a scenario's bodies make its sources at each probe, by frequency: the spectrum of a run, over that of
 * the exact pressure without the mesh. The ground is there in both. It is positive for a horn, and negative behind a
 * barrier. Immutable.
 */
public final class Amplification {
    /** Where the sources are weaker than this share of their best, the ratio would be mostly the run's error. */
    private static final double WEAKEST = 0.03;

    /** The record fades out over this share of its length, so that its end leaks into no distant frequency. */
    private static final double FADE = 0.1;

    /** The record is too short if a fifth less of it changes a pressure's spectrum by more than 5%, or 0.4 dB. */
    private static final double SHORTER = 0.8;

    private static final double SETTLED = 0.05;

    private static final int MOST_FREQUENCIES = 2000;

    private final double[] hertz;
    private final Map<String, double[]> decibels = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    private Amplification(Scene scene, List<Reading> record, double usableHertz) {
        double[] times =
                record.stream().mapToDouble(row -> row.time().seconds()).toArray();
        hertz = band(scene, times, usableHertz);
        for (Probe probe : scene.probes()) {
            double[] total =
                    record.stream().mapToDouble(row -> row.value(probe.name())).toArray();
            List<double[]> paths = FreeField.paths(scene, probe.point(), times);
            double[] free = IntStream.range(0, times.length)
                    .mapToDouble(
                            n -> paths.stream().mapToDouble(path -> path[n]).sum())
                    .toArray();
            compare(probe.name(), times, total, free);
        }
    }

    /**
     * Assembles and runs a scenario to its end. It blocks. The sources must be formulas, best short pulses, and no wall
     * may move.
     *
     * @param assembling is told the share of the assembly that is done, on any thread
     * @param running is told the same of the run
     */
    public static Amplification of(ScenarioDetails scenario, DoubleConsumer assembling, DoubleConsumer running) {
        Scene scene = scenario.scene();
        requireComparable(scene);
        double end = scenario.end()
                .orElseThrow(() -> Checks.fault(
                        "time.end", "a spectrum needs a whole record. Give an end, by which the sound has died away."));
        double usableHertz = scenario.check().usableHertz();
        // The same band is found again on the run's own times. This refuses a hopeless one before the work.
        int steps = (int) Math.min(Math.round(end / scene.step()), 100_000);
        band(
                scene,
                IntStream.rangeClosed(1, steps)
                        .mapToDouble(n -> n * end / steps)
                        .toArray(),
                usableHertz);
        boolean sweeps = scenario.sweepObstacle().isEmpty()
                && scenario.marchObstacle()
                        .or(() -> scenario.sweepAdvantage(end))
                        .isPresent();
        Model model =
                sweeps ? scenario.sweep().withProgress(running).assemble(assembling) : scenario.assemble(assembling);
        List<Reading> record = Flux.<Sample>empty()
                .transform(model.readings())
                .doOnNext(row -> running.accept(Math.min(1, row.time().seconds() / end)))
                .collectList()
                .block();
        return new Amplification(scene, Objects.requireNonNull(record), usableHertz);
    }

    /** The same, without progress. */
    public static Amplification of(Scenario scenario) {
        return of(ScenarioDetails.of(scenario), share -> {}, share -> {});
    }

    private static void requireComparable(Scene scene) {
        if (scene.isPlanar()) {
            throw Checks.fault("mesh", "a spectrum is found only in 3D. Give a mesh of triangles, or use run.");
        }
        if (scene.waves().stream().allMatch(wave -> wave.signal().isEmpty())) {
            throw Checks.fault(
                    "sources",
                    "a spectrum compares the sound of sources with and without the mesh. Add a source, in a fluid.");
        }
        scene.walls().stream()
                .filter(wall -> !wall.drives().isEmpty())
                .findFirst()
                .ifPresent(wall -> {
                    throw Checks.fault(
                            wall.place(),
                            "a driven wall makes no sound once the mesh is gone, so a spectrum has nothing to compare it with. Leave it at rest.");
                });
        if (scene.walls().stream().anyMatch(wall -> wall.kind().isOneSided())) {
            throw Checks.fault(
                    "boundary",
                    "contact and a punch are not linear, so they have no spectrum. Give a linear condition.");
        }
        if (!scene.channels().isEmpty()) {
            throw Checks.fault(
                    "sources",
                    "a spectrum takes no input, and for one source it does not depend on the signal. In place of the channel \""
                            + scene.channels().get(0).name()
                            + "\", give a short pulse such as \"exp(-((t - 0.002)/0.0004)^2)\".");
        }
        if (scene.probes().isEmpty()) {
            throw Checks.fault("probes", "a spectrum needs a probe. Add one.");
        }
    }

    /** Round frequencies, about two to the record's resolution, that are usable and that the sources reach every probe with. */
    private static double[] band(Scene scene, double[] times, double usableHertz) {
        double end = times[times.length - 1];
        double spacing = Checks.round(Math.max(0.5 / end, usableHertz / MOST_FREQUENCIES));
        double[] all = IntStream.rangeClosed(1, (int) (usableHertz / spacing + 1e-9))
                .mapToDouble(k -> k * spacing)
                .toArray();
        boolean[] weak = new boolean[all.length];
        for (Probe probe : scene.probes()) {
            List<double[]> paths = FreeField.paths(scene, probe.point(), times);
            // Paths are added by size, since a dip from their interference is no lack of signal.
            double[] strength = Arrays.stream(all)
                    .map(frequency -> paths.stream()
                            .mapToDouble(path -> size(times, path, frequency, end))
                            .sum())
                    .toArray();
            double best = Arrays.stream(strength).max().orElse(0);
            double[] sizes = IntStream.range(0, times.length)
                    .mapToDouble(n -> paths.stream()
                            .mapToDouble(path -> Math.abs(path[n]))
                            .sum())
                    .toArray();
            // A signal that lies wholly above the band has a best within it too, but one of no use.
            double least = WEAKEST * Math.max(best, size(times, sizes, 0, end) / 2);
            for (int k = 0; k < all.length; k++) {
                weak[k] |= !(strength[k] > least);
            }
        }
        double[] kept = IntStream.range(0, all.length)
                .filter(k -> !weak[k])
                .mapToDouble(k -> all[k])
                .toArray();
        if (kept.length == 0) {
            throw Checks.fault(
                    "sources",
                    "before time.end they reach the probes with no frequency from " + Checks.brief(spacing)
                            + " Hz to the usable " + Checks.brief(usableHertz)
                            + " Hz. Give a pulse in that band, a later end, or a finer mesh and step.");
        }
        return kept;
    }

    private void compare(String probe, double[] times, double[] total, double[] free) {
        double end = times[times.length - 1];
        double[] levels = new double[hertz.length];
        double worst = 0;
        double worstHertz = 0;
        for (int k = 0; k < hertz.length; k++) {
            double with = size(times, total, hertz[k], end);
            double without = size(times, free, hertz[k], end);
            levels[k] = 20 * Math.log10(with / without);
            double change = Math.max(
                            Math.abs(size(times, total, hertz[k], SHORTER * end) - with),
                            Math.abs(size(times, free, hertz[k], SHORTER * end) - without))
                    / Math.max(with, without);
            if (change > worst) {
                worst = change;
                worstHertz = hertz[k];
            }
        }
        decibels.put(probe, levels);
        if (worst > SETTLED) {
            warnings.add("The sound at \"" + probe
                    + "\" has not died away: the last fifth of the run changes its spectrum by "
                    + Math.round(100 * worst) + "% at " + Checks.brief(worstHertz)
                    + " Hz. Give a later time.end, and a pulse as the signal.");
        }
    }

    /** The size of the Fourier integral up to an end, by the trapezoidal rule, since the steps may be uneven. */
    private static double size(double[] times, double[] values, double frequency, double end) {
        double real = 0;
        double imaginary = 0;
        for (int n = 0; n + 1 < times.length && times[n] < end; n++) {
            double left = (end - times[n]) / (FADE * end);
            double window = left >= 1 ? 1 : (1 - Math.cos(Math.PI * left)) / 2;
            double term = window * values[n] * (times[n + 1] - (n == 0 ? 0 : times[n - 1])) / 2;
            double phase = 2 * Math.PI * frequency * times[n];
            real += term * Math.cos(phase);
            imaginary += term * Math.sin(phase);
        }
        return Math.hypot(real, imaginary);
    }

    /** The rising frequencies: those in the usable band at which the sources have at least 3% of their best strength. */
    public double[] hertz() {
        return hertz.clone();
    }

    /** The amplification at a probe, in dB, for each of {@link #hertz()}. */
    public double[] decibels(String probe) {
        double[] levels = decibels.get(probe);
        if (levels == null) {
            throw new InvalidInputException(
                    "There is no probe named \"" + probe + "\". " + Spelling.advice(probe, decibels.keySet()));
        }
        return levels.clone();
    }

    /** A sentence for each probe whose sound had not died away by the end. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
