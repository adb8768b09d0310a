package org.wavemarch.scenario;

import java.util.Objects;
import java.util.OptionalDouble;
import org.wavemarch.internal.scene.Wall;

/** What a part of the boundary does. The normal n points out of the volume that a closed surface encloses, in either domain. */
public final class Condition {
    final Wall.Kind kind;
    final Value value;
    final OptionalDouble impedance;

    private Condition(Wall.Kind kind, Value value, OptionalDouble impedance) {
        this.kind = kind;
        this.value = Objects.requireNonNull(value, "value");
        this.impedance = impedance;
    }

    static Condition of(Wall.Kind kind, Value value) {
        return new Condition(kind, value, OptionalDouble.empty());
    }

    /** The wall accelerates along n, in m/s². */
    public static Condition acceleration(Value value) {
        return of(Wall.Kind.ACCELERATION, value);
    }

    /** The wall moves along n, in m/s. */
    public static Condition velocity(Value value) {
        return of(Wall.Kind.VELOCITY, value);
    }

    /** The derivative of the pressure along n, in Pa/m. */
    public static Condition flux(Value value) {
        return of(Wall.Kind.FLUX, value);
    }

    /** The total pressure, in Pa. */
    public static Condition pressure(Value value) {
        return of(Wall.Kind.PRESSURE, value);
    }

    /** A wall at rest that absorbs: the pressure is the impedance, in Pa s/m, times the fluid's velocity into it. */
    public static Condition impedance(double impedance) {
        return acceleration(Value.NONE).withImpedance(impedance);
    }

    /** This {@link #velocity} or {@link #acceleration}, on a wall that also absorbs. */
    public Condition withImpedance(double impedance) {
        return new Condition(kind, value, OptionalDouble.of(impedance));
    }
}
