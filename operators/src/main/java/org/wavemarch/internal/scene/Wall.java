package org.wavemarch.internal.scene;

import java.util.List;

/**
 * One boundary condition. Its sign follows the user's normal, which points out of a closed surface in either domain.
 *
 * @param place where the user wrote it, for messages
 * @param drives the terms that add up to the given quantity; none means 0
 * @param impedance in Pa s/m, or infinity for none
 */
public record Wall(String place, Kind kind, List<Drive> drives, double impedance) {
    /** The quantity that is given. */
    public enum Kind {
        ACCELERATION,
        VELOCITY,
        FLUX,
        PRESSURE,
        /** One component, of a solid. */
        DISPLACEMENT,
        /** One component of the force for each area that is applied to a solid. */
        TRACTION,
        /** The load on a wall whose pressure may not fall below 0. */
        CONTACT,
        /** The least pressure under a punch, which can only push. */
        PUNCH;

        /** Whether the condition is an inequality. */
        public boolean isOneSided() {
            return this == CONTACT || this == PUNCH;
        }
    }
}
