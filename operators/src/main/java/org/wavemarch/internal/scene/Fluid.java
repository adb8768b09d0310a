package org.wavemarch.internal.scene;

/**
 * An acoustic medium.
 *
 * @param speed of sound, in m/s
 * @param density in kg/m³
 */
public record Fluid(double speed, double density) implements Material {
    @Override
    public int components() {
        return 1;
    }
}
