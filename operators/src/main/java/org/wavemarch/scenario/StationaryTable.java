package org.wavemarch.scenario;

import static org.wavemarch.internal.scene.Checks.brief;

import java.util.LinkedHashMap;
import java.util.Map;
import org.wavemarch.internal.model.Forecast;
import org.wavemarch.internal.scene.Conduction;
import org.wavemarch.internal.scene.Stationary;
import org.wavemarch.internal.scene.Tone;
import tools.jackson.databind.node.ObjectNode;

/** The part of a report that says how a stationary problem would be solved. Its sizes are upper bounds. */
record StationaryTable(Stationary problem, String method, Forecast forecast) {
    /** By label. */
    Map<String, String> rows() {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put(
                "Medium",
                problem instanceof Tone tone
                        ? brief(tone.speed()) + " m/s at " + brief(tone.frequency()) + " Hz: a wavelength of "
                                + brief(tone.speed() / tone.frequency()) + " m"
                        : "a conductor of " + brief(((Conduction) problem).conductivity()) + " W/(m K)");
        rows.put("Method", method + "; each sample is one event, with no look-ahead");
        rows.put(
                "Solved on",
                "the true curve, as finely as the data need for an accuracy of " + brief(problem.accuracy()));
        rows.put(
                "At most",
                forecast.unknowns() + " unknowns, "
                        + Report.bytes(forecast.usual().storedBytes()) + " stored, "
                        + Report.bytes(forecast.usual().peakBytes()) + " at the peak; smooth data need far less");
        return rows;
    }

    void addTo(ObjectNode json) {
        json.remove("scheme");
        json.put("lookAheadSteps", 0)
                .put("lookAheadSeconds", 0)
                .put("engine", "stationary")
                .put("accuracy", problem.accuracy());
    }
}
