package org.wavemarch.internal.scene;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Scheme;

/**
 * A problem that has passed every check short of assembly.
 *
 * @param step in seconds
 * @param end the length of a run in seconds, if it has one
 * @param wallOf for each triangle of the boundary's mesh, and then for each of the medium's components, an index into {@code walls}, or {@link #RIGID}
 */
public record Scene(
        Boundary boundary,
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
    /** Marks a triangle that no condition covers: it is rigid in a fluid, and free in a solid. */
    public static final int RIGID = -1;

    public Scene with(Storage other) {
        return new Scene(boundary, medium, scheme, step, end, channels, walls, wallOf, waves, probes, other, timing);
    }

    /** Whether nothing takes energy out, so that it rings for ever. */
    public boolean isLossless() {
        if (medium instanceof Solid solid) {
            return boundary.interior()
                    && solid.bulkRelaxation().isNone()
                    && solid.shearRelaxation().isNone();
        }
        return boundary.interior()
                && Arrays.stream(wallOf)
                        .allMatch(wall -> wall == RIGID
                                || Double.isInfinite(walls.get(wall).impedance()));
    }

    /** The names of all the probes' outputs. */
    public List<String> outputs() {
        return probes.stream().flatMap(probe -> probe.outputs().stream()).toList();
    }
}
