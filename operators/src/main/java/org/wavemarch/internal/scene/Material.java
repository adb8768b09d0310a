package org.wavemarch.internal.scene;

/** What the waves travel in. */
public sealed interface Material permits Fluid, Solid {
    /** The speed of the slowest wave, at low frequencies, in m/s. It sets what a mesh can resolve. */
    double speed();

    /** In kg/m3. */
    double density();

    /** The components of the field. */
    int components();
}
