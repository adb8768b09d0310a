package org.wavemarch.scenario;

import static org.wavemarch.scenario.Report.bytes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.model.Cost;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.internal.scene.Storage;
import tools.jackson.databind.node.ObjectNode;

/** The part of a report that says what each engine would take, and which one suits. */
record EngineTable(ResolvedScenario scenario, Forecast forecast) {
    /** By label. */
    Map<String, String> rows() {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put(
                "March",
                forecast.march()
                        .map(cost -> describe(cost, "step", 1))
                        .orElseGet(() -> "no, since " + scenario.marchObstacle().orElseThrow()));
        rows.put(
                "Sweep",
                forecast.sweep()
                        .map(cost -> describe(cost, "frequency", forecast.frequenciesPerStep()))
                        .orElseGet(() -> "no, since " + scenario.sweepObstacle().orElseThrow()));
        rows.put(
                "Response",
                scenario.compileObstacle()
                        .map(reason -> "no, since " + reason)
                        .orElse("microseconds a step, once either of those has found the impulse responses"));
        Choice choice = choice();
        rows.put("Auto", choice.engine + ", since " + choice.reason);
        return rows;
    }

    private String describe(Cost cost, String unit, double unitsPerStep) {
        String whole = Double.isInfinite(steps())
                ? ""
                : (unitsPerStep == 1 ? ", " : ", at most ") + time(cost.seconds(unitsPerStep * steps())) + " in all";
        return bytes(cost.storedBytes()) + " stored"
                + (cost.compression().equals("none") ? "" : " (compressed by " + cost.compression() + ")") + ", "
                + bytes(cost.peakBytes()) + " at the peak; about " + time(cost.setupSeconds()) + " to set up, "
                + time(cost.unitSeconds()) + " a " + unit + whole;
    }

    void addTo(ObjectNode json) {
        ObjectNode engines = json.putObject("engines");
        forecast.march().ifPresent(cost -> add(engines.putObject("march"), cost, "stepSeconds"));
        forecast.sweep().ifPresent(cost -> add(engines.putObject("sweep"), cost, "frequencySeconds"));
        Choice choice = choice();
        json.put("engine", choice.engine).put("engineReason", choice.reason);
    }

    private static void add(ObjectNode json, Cost cost, String unit) {
        json.put("compression", cost.compression())
                .put("storedBytes", cost.storedBytes())
                .put("peakBytes", cost.peakBytes())
                .put("setupSeconds", cost.setupSeconds() / Parallel.threads())
                .put(unit, cost.unitSeconds() / Parallel.threads());
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!forecast.usual().fits() && forecast.sweep().filter(Cost::fits).isEmpty()) {
            warnings.add("A run needs " + bytes(forecast.usual().peakBytes()) + ", but Java may use only "
                    + bytes(Runtime.getRuntime().maxMemory())
                    + ". Use a coarser mesh or a longer step, or raise -Xmx in JAVA_OPTS.");
        }
        if (scenario.scene.storage().isForced()
                && forecast.usual().compression().equals("none")) {
            warnings.add("Nothing is compressed: " + whyUncompressed());
        } else if (scenario.scene.storage().isForced() && scenario.scene.medium() instanceof Solid) {
            warnings.add("Compression can change a solid's readings by 0.2% of their peak or more, whatever"
                    + " compression.accuracy is. Compare with the method none on a smaller mesh.");
        }
        return warnings;
    }

    private String whyUncompressed() {
        if (scenario.scene.isPlanar()) {
            return "the curve is too small for it, or the method of this 2D scene has no far field.";
        }
        if (scenario.scene.medium() instanceof Solid && scenario.scene.border().interior()) {
            return "a solid part is stored whole, since a far field's errors would stiffen it as it bends. A longer"
                    + " time.step takes less memory.";
        }
        return scenario.scene.storage().method() == Storage.Method.MULTIPOLE
                ? "the body is only a few of its largest triangles, or a few steps of travel, across."
                        + " A finer mesh or a shorter time.step gives the multipole method far cells."
                : "the mesh is too small, or too coarse against the distance that a wave goes in a step."
                        + " A longer time.step compresses better.";
    }

    private record Choice(String engine, String reason) {}

    private Choice choice() {
        Optional<String> toSweep = scenario.marchObstacle().or(() -> forecast.sweepAdvantage(steps()));
        Optional<String> obstacle = scenario.compileObstacle();
        if (toSweep.isPresent()) {
            return Double.isInfinite(steps()) && obstacle.isEmpty()
                    ? new Choice("response", toSweep.get() + "; a sweep finds the responses")
                    : new Choice("sweep", toSweep.get());
        }
        return obstacle.map(reason -> new Choice("march", reason))
                .orElse(
                        new Choice(
                                "response",
                                "channels alone drive the scene; but the march if the responses are long, or the run is short"));
    }

    private double steps() {
        return scenario.end().orElse(Double.POSITIVE_INFINITY) / scenario.step();
    }

    /** On all the cores. */
    private static String time(double coreSeconds) {
        double seconds = coreSeconds / Parallel.threads();
        if (seconds < 1) {
            return String.format(Locale.ROOT, seconds < 0.01 ? "%.1f ms" : "%.0f ms", 1000 * seconds);
        }
        return seconds < 120
                ? String.format(Locale.ROOT, "%.0f s", seconds)
                : String.format(
                        Locale.ROOT, seconds < 7200 ? "%.0f min" : "%.0f h", seconds / (seconds < 7200 ? 60 : 3600));
    }
}
