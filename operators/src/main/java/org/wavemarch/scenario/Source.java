package org.wavemarch.scenario;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An incident wave. Its signal v depends on time alone. The ground, if there is one, reflects it. */
public final class Source {
    final Point point;
    final @Nullable Point direction;
    final Value signal;

    final @Nullable Value degrees;

    private Source(Point point, @Nullable Point direction, @Nullable Value degrees, Value signal) {
        this.degrees = degrees;
        this.point = Objects.requireNonNull(point, "point");
        this.direction = direction;
        this.signal = Objects.requireNonNull(signal, "signal");
    }

    /** The pressure v(t - r/c)/r at the distance r from a point in the medium, so v is in Pa m. In 2D it is a line of such points, 2 K0(s r/c) v in the Laplace domain, and v is in Pa. */
    public static Source point(Point at, Value signal) {
        return new Source(at, null, null, signal);
    }

    /** A plane wave whose pressure is v(t), in Pa, at a point upstream of every surface and probe. */
    public static Source plane(Point direction, Point through, Value signal) {
        return new Source(through, Objects.requireNonNull(direction, "direction"), null, signal);
    }

    /** A plane wave of one frequency, which travels at an angle in degrees, anticlockwise from x. A channel may turn it. */
    public static Source atAngle(Value degrees, Point through, Value signal) {
        return new Source(through, null, Objects.requireNonNull(degrees, "degrees"), signal);
    }
}
