package org.wavemarch.field;

import java.util.List;
import java.util.function.Consumer;
import org.wavemarch.stream.Model;

/**
 * The means to picture a scenario's runs. Immutable. Wavemarch makes the instances; later releases may add methods.
 *
 * <pre>{@code
 * Model filmed = scenario.fields(fraction -> {}).recorder(snapshot -> show(snapshot.values(0))).attach(model);
 * }</pre>
 */
public interface Fields {
    /** The surface, and then the slices and grids. */
    List<Field> parts();

    /** The steps between two pictures that the scenario asks for. */
    int every();

    /** A recorder for one run. The receiver gets every step on the computing thread, just before its reading. */
    Recorder recorder(Consumer<Snapshot> receiver);

    /** Keeps as much of one run's past as the waves need to reach the furthest point. */
    interface Recorder {
        /**
         * The model, with its next run recorded.
         *
         * @throws org.wavemarch.stream.InvalidInputException unless it is the march of the same scenario
         */
        Model attach(Model model);

        /** The past, for a checkpoint's mark. Call it on the computing thread. */
        String mark();

        /** Continues from a {@link #mark()}. Without it, a resumed run's slices lack the waves that were under way. */
        void resume(String mark);
    }
}
