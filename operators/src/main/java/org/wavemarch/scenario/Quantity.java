package org.wavemarch.scenario;

/**
 * What a probe reports. The first four are for a solid, and give the three outputs {@code name.x}, {@code name.y} and
 * {@code name.z}. The next two are for a point under {@link Condition#contact} or {@link Condition#punch}.
 */
public enum Quantity {
    /** In m. */
    DISPLACEMENT,
    /** In m/s. */
    VELOCITY,
    /** In m/s². */
    ACCELERATION,
    /** The force for each area that is applied to the solid, in Pa, at a point of the boundary. */
    TRACTION,
    /** The force f of contact or of a punch, in Pa/m, as its mean over the step. */
    FORCE,
    /** The integral of that force over the whole of the condition under the point, in Pa m. */
    RESULTANT,
    /**
     * Of one frequency around an open curve: the limit of the scattered pressure times sqrt(r) exp(-i k r), in Pa m^0.5. The
     * probe's point is the direction. It gives {@code name.re}, {@code name.im} and the estimate {@code name.error}.
     */
    FAR_FIELD
}
