package org.wavemarch.internal.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavemarch.field.Fields;
import org.wavemarch.internal.dashboard.Dashboard;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;

/** Gives the dashboard as much of a picture as the problem and its engine have, and says what is left out. */
final class LiveView implements AutoCloseable {
    final Dashboard dashboard;
    private final @Nullable ScenarioDetails scenario;
    private final Console console;
    private boolean closed;

    LiveView(Dashboard dashboard, Problem problem, Console console) {
        this.dashboard = dashboard;
        this.console = console;
        scenario = problem.scenario();
        console.alsoShowProgress(dashboard::showProgress);
        dashboard.showTitle(problem.title());
        if (scenario != null) {
            dashboard.showScene(
                    scenario.surface(), scenario.probePoints(), scenario.channelUnits(), scenario.probeUnits());
        }
    }

    /** The model, recorded for the page. The fields that go to a file serve here too, if they hold a slice. */
    Model attach(Model model, Optional<Fields> written) {
        if (scenario == null) {
            dashboard.showNote("A compiled model holds no mesh, levels or alarms. Run its scenario to see them.");
            return model;
        }
        if (!model.engine().equals("march") && !scenario.isStationary()) {
            dashboard.showNote("The " + model.engine() + " engine computes only the probes, so the field on the body"
                    + " and the slice are left out. Run with --engine march to see them.");
            return model;
        }
        ScenarioDetails source = scenario;
        try {
            Fields fields = written.filter(all -> all.parts().stream().anyMatch(part -> part.corners() == 4))
                    .orElseGet(() -> source.overview(new Progress("Preparing the slice", console, System::nanoTime)));
            dashboard.showFields(fields.parts());
            return fields.recorder(dashboard::showSnapshot).attach(model);
        } catch (InvalidInputException tooLarge) {
            String note = "The dashboard leaves the field out. " + tooLarge.getMessage();
            console.warn(note);
            dashboard.showNote(note);
            return model;
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            dashboard.close();
        }
    }
}
