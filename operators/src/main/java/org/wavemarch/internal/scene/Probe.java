package org.wavemarch.internal.scene;

import java.util.List;
import org.wavemarch.internal.mesh.Vec3;

/**
 * A named point where the field is reported, as {@code Border.placeProbe} has placed it.
 *
 * @param dimensions of the scene, which a vector has as components
 */
public record Probe(String name, Vec3 point, Quantity quantity, int dimensions) {
    /** What a probe reports. Those of a solid are vectors. */
    public enum Quantity {
        PRESSURE,
        DISPLACEMENT,
        VELOCITY,
        ACCELERATION,
        /** The force for each area that is applied to the solid, on the triangle nearest the point. */
        TRACTION,
        /** That of contact or of a punch, for each area, on the triangle nearest the point. */
        FORCE,
        /** That force, integrated over all the triangles of the nearest one's condition. */
        RESULTANT,
        /** The complex pressure of a tone. */
        AMPLITUDE,
        /** What a tone's scattered pressure tends to along the unit direction that the probe has as its point. */
        FAR_FIELD,
        TEMPERATURE;

        public boolean isOfContact() {
            return this == FORCE || this == RESULTANT;
        }
    }

    /** A probe in space. */
    public Probe(String name, Vec3 point, Quantity quantity) {
        this(name, point, quantity, 3);
    }

    /** A probe of sound in space. */
    public Probe(String name, Vec3 point) {
        this(name, point, Quantity.PRESSURE);
    }

    /** The names of its outputs. */
    public List<String> outputs() {
        if (quantity == Quantity.AMPLITUDE || quantity == Quantity.FAR_FIELD) {
            return List.of(name + ".re", name + ".im", name + ".error")
                    .subList(0, quantity == Quantity.FAR_FIELD ? 3 : 2);
        }
        return quantity == Quantity.PRESSURE || quantity == Quantity.TEMPERATURE || quantity.isOfContact()
                ? List.of(name)
                : List.of(name + ".x", name + ".y", name + ".z").subList(0, dimensions);
    }
}
