package org.wavemarch.scenario;

import org.wavemarch.internal.scene.Fluid;

/** What the waves travel in. */
public final class Medium {
    /** Air at room temperature: 343 m/s and 1.2 kg/m³. */
    public static final Medium AIR = acoustic(343, 1.2);

    final Fluid fluid;

    private Medium(Fluid fluid) {
        this.fluid = fluid;
    }

    /** A fluid at rest, with its speed of sound in m/s and its density in kg/m³. */
    public static Medium acoustic(double speed, double density) {
        return new Medium(new Fluid(
                Checks.positive("medium.speed", speed, "m/s"), Checks.positive("medium.density", density, "kg/m^3")));
    }
}
