package org.wavemarch.internal.scene;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.curve.Section;
import org.wavemarch.internal.mesh.Border;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Scheme;

/**
 * A problem that has passed every check short of assembly.
 *
 * @param step in seconds
 * @param end the length of a run in seconds, if it has one
 * @param wallOf for each element of the border's mesh, and then for each of the {@link #components()}, an index into {@code walls}, or {@link #RIGID}
 * @param stationary the problem, if it does not march in time. The walls then only list its terms, and the waves its line sources.
 */
public record Scene(
        Border border,
        Material medium,
        Scheme scheme,
        double step,
        @Nullable Double end,
        List<Channel> channels,
        List<Wall> walls,
        int[] wallOf,
        List<Wave> waves,
        List<Probe> probes,
        Storage storage,
        Timing timing,
        @Nullable Stationary stationary) {
    /** Marks an element that no condition covers: it is rigid in a fluid, and free in a solid. */
    public static final int RIGID = -1;

    /** A scene that marches in time. */
    public Scene(
            Border border,
            Material medium,
            Scheme scheme,
            double step,
            @Nullable Double end,
            List<Channel> channels,
            List<Wall> walls,
            int[] wallOf,
            List<Wave> waves,
            List<Probe> probes,
            Storage storage,
            Timing timing) {
        this(border, medium, scheme, step, end, channels, walls, wallOf, waves, probes, storage, timing, null);
    }

    /** The surface of a 3D scene. */
    public Boundary boundary() {
        return (Boundary) border;
    }

    /** The curve of a 2D scene. Its points and directions have z = 0. */
    public Section section() {
        return (Section) border;
    }

    public int dimensions() {
        return border.mesh().dimensions();
    }

    public boolean isPlanar() {
        return dimensions() == 2;
    }

    /** Those of the field: 1 for sound, and one for each dimension in a solid. */
    public int components() {
        return medium instanceof Solid ? dimensions() : 1;
    }

    public Scene with(Storage other) {
        return new Scene(
                border, medium, scheme, step, end, channels, walls, wallOf, waves, probes, other, timing, stationary);
    }

    /** Whether nothing takes energy out, so that it rings for ever. */
    public boolean isLossless() {
        if (medium instanceof Solid solid) {
            return border.interior()
                    && solid.bulkRelaxation().isNone()
                    && solid.shearRelaxation().isNone();
        }
        return stationary == null
                && border.interior()
                && Arrays.stream(wallOf)
                        .allMatch(wall -> wall == RIGID
                                || Double.isInfinite(walls.get(wall).impedance()));
    }

    /** The names of all the probes' outputs. */
    public List<String> outputs() {
        return probes.stream().flatMap(probe -> probe.outputs().stream()).toList();
    }
}
