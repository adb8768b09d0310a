package org.wavemarch.scenario;

/** What a probe in a solid reports, in the three outputs {@code name.x}, {@code name.y} and {@code name.z}. */
public enum Quantity {
    /** In m. */
    DISPLACEMENT,
    /** In m/s. */
    VELOCITY,
    /** In m/s². */
    ACCELERATION,
    /** The force for each area that is applied to the solid, in Pa, at a point of the boundary. */
    TRACTION
}
