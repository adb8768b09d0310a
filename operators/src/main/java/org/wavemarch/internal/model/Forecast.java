package org.wavemarch.internal.model;

import java.util.Optional;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Storage;

/**
 * What assembling would give. An engine that cannot take the scene has no cost.
 *
 * @param frequenciesPerStep the most that a sweep solves; smooth data need far fewer
 */
public record Forecast(
        int unknowns, double usableHertz, Optional<Cost> march, Optional<Cost> sweep, double frequenciesPerStep) {
    /** Below so many seconds of one core, the march's rows as they come are worth more than a quicker end. */
    private static final double LONG_RUN = 120;

    public static Forecast of(Formulation formulation, Scene scene) {
        Designs designs = new Designs(scene, formulation);
        Optional<Design> march =
                Designs.marchObstacle(scene).isPresent() ? Optional.empty() : Optional.of(designs.march());
        return new Forecast(
                formulation.columns().unknowns().count(),
                march.map(design -> Models.usableHertz(scene, design)).orElseGet(() -> Models.usableHertz(scene)),
                march.map(Design::march),
                scene.storage().method() == Storage.Method.MULTIPOLE
                        ? Optional.empty()
                        : Optional.of(designs.sweep().sweep()),
                0.75 * TimeRule.of(scene.scheme()).stages());
    }

    /** The march's cost, or the sweep's if there can be no march. */
    public Cost usual() {
        return march.or(() -> sweep).orElseThrow();
    }

    /** Why a run of so many steps, which may be infinite, is better swept than marched. */
    public Optional<String> sweepAdvantage(double steps) {
        if (march.isEmpty() || sweep.filter(Cost::fits).isEmpty()) {
            return Optional.empty();
        }
        if (!march.get().fits()) {
            return Optional.of("the march would not fit in the memory");
        }
        double marched = march.get().seconds(steps);
        return marched > LONG_RUN && sweep.get().seconds(frequenciesPerStep * steps) < marched / 2
                ? Optional.of("it should take under half as long as the march")
                : Optional.empty();
    }
}
