package org.wavemarch.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.wavemarch.field.Field;
import org.wavemarch.field.Fields;
import org.wavemarch.internal.assembly.FieldMaps;
import org.wavemarch.internal.march.FieldMap;
import org.wavemarch.internal.march.MarchFields;
import org.wavemarch.internal.mesh.Vec3;

/**
 * Where a scene's field is to be pictured.
 *
 * @param parts the surface or curve, with its vertices as points; then slices and grids, whose points lie in the medium
 * @param every the steps between two pictures in a file
 * @param fingerprint of the scene
 */
public record Canvas(List<Field> parts, int every, String fingerprint) {
    public List<Vec3> points(int part) {
        double[] xyz = parts.get(part).points();
        return IntStream.range(0, xyz.length / 3)
                .mapToObj(i -> new Vec3(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]))
                .toList();
    }

    /** How a refusal names a part. */
    public String place(int part) {
        return "fields." + parts.get(part).name();
    }

    /** The pictures that are read off a march. */
    public Fields of(FieldMaps source, DoubleConsumer progress) {
        List<FieldMap> maps = new ArrayList<>(List.of(source.onSurface()));
        for (int part = 1; part < parts.size(); part++) {
            int done = part - 1;
            maps.add(source.at(
                    place(part), points(part), share -> progress.accept((done + share) / (parts.size() - 1))));
        }
        return new MarchFields(parts, List.copyOf(maps), every, source.layout(), fingerprint);
    }
}
