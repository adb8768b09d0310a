package org.wavemarch.internal.scene;

import java.util.List;
import org.wavemarch.internal.mesh.Vec3;

/** A named point where the field is reported, as {@code Boundary.placeProbe} has placed it. */
public record Probe(String name, Vec3 point, Quantity quantity) {
    /** What a probe reports. All but the first are vectors, in a solid. */
    public enum Quantity {
        PRESSURE,
        DISPLACEMENT,
        VELOCITY,
        ACCELERATION,
        /** The force for each area that is applied to the solid, on the triangle nearest the point. */
        TRACTION
    }

    /** A probe of sound. */
    public Probe(String name, Vec3 point) {
        this(name, point, Quantity.PRESSURE);
    }

    /** The names of its outputs. */
    public List<String> outputs() {
        return quantity == Quantity.PRESSURE ? List.of(name) : List.of(name + ".x", name + ".y", name + ".z");
    }
}
