package org.wavemarch.internal.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.stream.InvalidInputException;

/** Turns a heap of triangles into oriented surfaces, and says what that took. */
final class Repair {
    /** A triangle lower than this fraction of its longest edge has no normal that can be trusted. */
    private static final double FLAT = 1e-10;

    private final List<String> repairs;
    private Mesh mesh;
    private int degenerate;
    private int doubled;

    private Repair(Mesh mesh, List<String> repairs) {
        this.mesh = mesh;
        this.repairs = repairs;
    }

    static Mesh of(Mesh raw, List<String> repairs) {
        Repair repair = new Repair(raw.withoutUnusedVertices(), repairs);
        repair.weld();
        repair.stitch();
        repair.orient();
        return repair.mesh;
    }

    private void weld() {
        int vertices = mesh.vertexCount();
        mesh = Welding.exactly(mesh);
        report(vertices - mesh.vertexCount(), "Welded %s with the same coordinates as another.", "vertex", "vertices");
        dropUseless();
        int[] names = Welding.acrossCracks(mesh, Sides.twins(mesh));
        int[] moved = IntStream.range(0, names.length)
                .filter(vertex -> names[vertex] != vertex)
                .toArray();
        if (moved.length > 0) {
            double widest = Arrays.stream(moved)
                    .mapToDouble(vertex -> mesh.vertex(vertex).distance(mesh.vertex(names[vertex])))
                    .max()
                    .orElseThrow();
            report(
                    moved.length,
                    "Welded %s across cracks up to " + Words.metres(widest) + " wide.",
                    "vertex",
                    "vertices");
            mesh = mesh.renamed(names).withoutUnusedVertices();
            dropUseless();
        }
        report(degenerate, "Dropped %s without area.", "degenerate triangle", "degenerate triangles");
        report(doubled, "Dropped %s.", "doubled triangle", "doubled triangles");
    }

    private void stitch() {
        Mesh stitched = Stitching.of(mesh);
        report(
                stitched.triangleCount() - mesh.triangleCount(),
                "Stitched %s, where a vertex lay on another triangle's edge.",
                "T-junction",
                "T-junctions");
        mesh = stitched;
    }

    private void dropUseless() {
        int[] first = Triples.firstEqual(mesh.triangleCount(), this::sortedCorner);
        boolean[] keep = new boolean[first.length];
        int dropped = 0;
        for (int triangle = 0; triangle < first.length; triangle++) {
            Triangle shape = mesh.triangle(triangle);
            double longest = shape.longestEdge();
            if (2 * shape.area() <= FLAT * longest * longest) {
                degenerate++;
            } else if (first[triangle] != triangle) {
                doubled++;
            } else {
                keep[triangle] = true;
            }
            dropped += keep[triangle] ? 0 : 1;
        }
        if (dropped == first.length) {
            throw new InvalidInputException("No triangle of the mesh has an area. Export the surface again.");
        }
        if (dropped > 0) {
            // Gmsh 2.2 writes a triangle once for each of its groups, so the copy that stays joins them all.
            List<Mesh.Group> united = mesh.groups().stream()
                    .map(group -> new Mesh.Group(
                            group.name(),
                            group.number(),
                            Arrays.stream(group.triangles())
                                    .map(t -> first[t])
                                    .sorted()
                                    .distinct()
                                    .toArray()))
                    .toList();
            mesh = new Mesh(mesh.coordinates(), mesh.corners(), united).select(triangle -> keep[triangle]);
        }
    }

    private long sortedCorner(int triangle, int rank) {
        int a = mesh.corner(triangle, 0);
        int b = mesh.corner(triangle, 1);
        int c = mesh.corner(triangle, 2);
        int lowest = Math.min(a, Math.min(b, c));
        int highest = Math.max(a, Math.max(b, c));
        return rank == 0 ? lowest : rank == 2 ? highest : a ^ b ^ c ^ lowest ^ highest;
    }

    private void orient() {
        Topology topology = Topology.of(mesh);
        double[] volumes = topology.volumes(body -> mesh.start(3 * topology.firstTriangle(body)));
        requireVolume(topology, volumes);
        boolean[] wrong = new boolean[mesh.triangleCount()];
        int count = 0;
        for (int triangle = 0; triangle < wrong.length; triangle++) {
            int body = topology.bodyOf(triangle);
            wrong[triangle] = topology.opposesFirst(triangle) ^ (topology.isClosed(body) && volumes[body] < 0);
            count += wrong[triangle] ? 1 : 0;
        }
        mesh = mesh.reversed(triangle -> wrong[triangle]);
        report(count, "Flipped the normal of %s that faced the wrong way.", "triangle", "triangles");
    }

    private void requireVolume(Topology topology, double[] volumes) {
        for (int body = 0; body < volumes.length; body++) {
            Triangle first = mesh.triangle(topology.firstTriangle(body));
            if (topology.isClosed(body) && Math.abs(volumes[body]) <= FLAT * first.area() * first.longestEdge()) {
                throw new InvalidInputException("The closed surface through " + first.centre()
                        + " encloses no volume. Give it a thickness, or export only one of its faces as a screen.");
            }
        }
    }

    private void report(int count, String sentence, String one, String many) {
        if (count > 0) {
            repairs.add(sentence.replace("%s", Words.count(count, one, many)));
        }
    }
}
