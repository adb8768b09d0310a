package org.wavemarch.internal.assembly;

import org.wavemarch.internal.scene.Scene;

/**
 * What assembling would give.
 *
 * @param peakBytes the heap that assembly and one run need
 */
public record Forecast(int unknowns, long storedBytes, long peakBytes, double usableHertz) {
    public static Forecast of(Formulation formulation, Scene scene) {
        Footprint footprint =
                Footprint.of(formulation, scene.scheme(), scene.outputs().size());
        return new Forecast(
                footprint.unknowns(), footprint.storedBytes(), footprint.peakBytes(), Models.usableHertz(scene));
    }
}
