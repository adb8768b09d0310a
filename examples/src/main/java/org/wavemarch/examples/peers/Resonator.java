package org.wavemarch.examples.peers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.MeshBuilder;
import org.wavemarch.internal.mesh.Vec3;

/** A Helmholtz resonator: a hollow unit sphere with a round hole towards -z. */
final class Resonator {
    static final double CAVITY = 0.8;
    static final double NECK = 0.4;

    private Resonator() {}

    /** The surface, with edges of about this length. */
    static Mesh mesh(double edge) {
        MeshBuilder mesh = new MeshBuilder();
        int[] last = {};
        for (Vec3 point : outline(edge * Math.sqrt(0.75))) {
            int count = (int) Math.max(1, Math.round(2 * Math.PI * point.x() / edge));
            int[] ring = IntStream.range(0, count)
                    .mapToDouble(i -> 2 * Math.PI * i / count)
                    .mapToObj(angle -> new Vec3(point.x() * Math.cos(angle), point.x() * Math.sin(angle), point.z()))
                    .mapToInt(mesh::addVertex)
                    .toArray();
            if (last.length > 0) {
                join(last, ring, mesh);
            }
            last = ring;
        }
        return mesh.build(List.of());
    }

    /** From the outer pole, through the neck, to the inner pole. */
    static List<Vec3> outline(double spacing) {
        List<Vec3> outer = arc(1, spacing);
        List<Vec3> inner = arc(CAVITY, spacing);
        List<Vec3> points = new ArrayList<>(outer);
        Vec3 mouth = outer.get(outer.size() - 1);
        Vec3 neck = inner.get(inner.size() - 1).minus(mouth);
        for (long i = 1, count = Math.round(neck.length() / spacing); i < count; i++) {
            points.add(mouth.plus(neck.times((double) i / (double) count)));
        }
        for (int i = inner.size() - 1; i >= 0; i--) {
            points.add(inner.get(i));
        }
        return points;
    }

    private static List<Vec3> arc(double radius, double spacing) {
        double sweep = Math.PI - Math.asin(NECK / radius);
        int count = (int) Math.round(radius * sweep / spacing);
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> new Vec3(Math.sin(sweep * i / count), 0, Math.cos(sweep * i / count)).times(radius))
                .toList();
    }

    /** Walks round two rings, always on the one whose next edge comes first. A pole has no edges. */
    private static void join(int[] a, int[] b, MeshBuilder mesh) {
        int i = a.length == 1 ? 1 : 0;
        int j = b.length == 1 ? 1 : 0;
        while (i < a.length || j < b.length) {
            if (j == b.length || (i < a.length && (i + 0.5) / a.length < (j + 0.5) / b.length)) {
                mesh.addTriangle(a[i], b[j % b.length], a[++i % a.length]);
            } else {
                mesh.addTriangle(a[i % a.length], b[j], b[++j % b.length]);
            }
        }
    }
}
