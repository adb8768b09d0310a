package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Wall;

/** What a part of the boundary does. The normal n points out of the volume that a closed surface encloses, in either domain. */
public final class Condition {
    /** What is given along one of so many axes of a solid. */
    record Component(Wall.Kind kind, int axis, int axes, Value value) {
        String place(String condition) {
            return condition + "." + ScenarioReader.key(kind) + "[" + axis + "]";
        }
    }

    final Wall.Kind kind;
    final Value value;
    final OptionalDouble impedance;
    final List<Component> components;

    final @Nullable Heat heat;

    /** What a conductor's condition has beside its inflow. */
    record Heat(String transfer, Value ambient, @Nullable String loss) {}

    private Condition(Wall.Kind kind, Value value, OptionalDouble impedance, List<Component> components) {
        this(kind, value, impedance, components, null);
    }

    private Condition(
            Wall.Kind kind, Value value, OptionalDouble impedance, List<Component> components, @Nullable Heat heat) {
        this.heat = heat;
        this.kind = kind;
        this.value = Objects.requireNonNull(value, "value");
        this.impedance = impedance;
        this.components = components;
    }

    static Condition of(Wall.Kind kind, Value value) {
        return new Condition(kind, value, OptionalDouble.empty(), List.of());
    }

    static Condition onSolid(Wall.Kind kind, List<Component> components) {
        return new Condition(kind, Value.NONE, OptionalDouble.empty(), List.copyOf(components));
    }

    static List<Component> components(Wall.Kind kind, @Nullable Value... values) {
        List<Component> given = new ArrayList<>();
        for (int axis = 0; axis < values.length; axis++) {
            Value value = values[axis];
            if (value != null) {
                given.add(new Component(kind, axis, values.length, value));
            }
        }
        return given;
    }

    boolean isForSolid() {
        return kind == Wall.Kind.DISPLACEMENT || kind == Wall.Kind.TRACTION;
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

    /**
     * A wall that touches and parts: p ≥ 0, f ≥ 0 and p f = 0, where the contact force is f = -dp/dn - load, with n into
     * the medium. The load is in Pa/m.
     */
    public static Condition contact(Value load) {
        return of(Wall.Kind.CONTACT, load);
    }

    /**
     * A punch that can only push: p ≥ load, f ≥ 0 and (p - load) f = 0, where the force f is the mean of -dp/dn over
     * the surface's two faces, with n into the medium. The load is in Pa.
     */
    public static Condition punch(Value load) {
        return of(Wall.Kind.PUNCH, load);
    }

    /** A wall at rest that absorbs: the pressure is the impedance, in Pa s/m, times the fluid's velocity into it. */
    public static Condition impedance(double impedance) {
        return acceleration(Value.NONE).withImpedance(impedance);
    }

    /** This {@link #velocity} or {@link #acceleration}, on a wall that also absorbs. */
    public Condition withImpedance(double impedance) {
        return new Condition(kind, value, OptionalDouble.of(impedance), components, heat);
    }

    /** The heat that flows into a conductor, in W/m². With the keys below, k du/dn = inflow + transfer (ambient - u) - loss. */
    public static Condition inflow(Value value) {
        return of(Wall.Kind.FLUX, value).with(new Heat("0", Value.NONE, null));
    }

    /** This {@link #inflow}, with a coefficient of heat transfer in W/(m² K), as a formula of position. */
    public Condition withTransfer(String formula) {
        return with(new Heat(Objects.requireNonNull(formula, "formula"), heat().ambient, heat().loss));
    }

    /** This {@link #inflow}, with the temperature of the surroundings, which is otherwise 0. */
    public Condition withAmbient(Value ambient) {
        return with(new Heat(heat().transfer, Objects.requireNonNull(ambient, "ambient"), heat().loss));
    }

    /** This {@link #inflow}, less a formula in W/m² that may also use the temperature {@code u} and {@code ambient}. */
    public Condition withLoss(String formula) {
        return with(new Heat(heat().transfer, heat().ambient, Objects.requireNonNull(formula, "formula")));
    }

    private Heat heat() {
        if (heat == null) {
            throw Checks.fault("boundary", "a transfer, an ambient and a loss go with an inflow. Start from that.");
        }
        return heat;
    }

    private Condition with(Heat other) {
        return new Condition(kind, value, impedance, components, other);
    }

    /** A solid's displacement, in m. A null component is left free. */
    public static Condition displacement(@Nullable Value x, @Nullable Value y, @Nullable Value z) {
        return onSolid(Wall.Kind.DISPLACEMENT, components(Wall.Kind.DISPLACEMENT, x, y, z));
    }

    /** The same in a 2D scene. */
    public static Condition displacement(@Nullable Value x, @Nullable Value y) {
        return onSolid(Wall.Kind.DISPLACEMENT, components(Wall.Kind.DISPLACEMENT, x, y));
    }

    /** The force for each area that is applied to a solid, in Pa. A null component is 0. */
    public static Condition traction(@Nullable Value x, @Nullable Value y, @Nullable Value z) {
        return onSolid(Wall.Kind.TRACTION, components(Wall.Kind.TRACTION, x, y, z));
    }

    /** The same in a 2D scene. */
    public static Condition traction(@Nullable Value x, @Nullable Value y) {
        return onSolid(Wall.Kind.TRACTION, components(Wall.Kind.TRACTION, x, y));
    }

    /** This {@link #displacement}, with a traction on components that it leaves free. Give null for the others. */
    public Condition withTraction(@Nullable Value x, @Nullable Value y, @Nullable Value z) {
        return with(components(Wall.Kind.TRACTION, x, y, z));
    }

    /** The same in a 2D scene. */
    public Condition withTraction(@Nullable Value x, @Nullable Value y) {
        return with(components(Wall.Kind.TRACTION, x, y));
    }

    private Condition with(List<Component> more) {
        return new Condition(
                kind,
                value,
                impedance,
                Stream.concat(components.stream(), more.stream()).toList());
    }
}
