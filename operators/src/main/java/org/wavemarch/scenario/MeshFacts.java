package org.wavemarch.scenario;

import static org.wavemarch.internal.scene.Checks.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavemarch.internal.curve.Curve;
import org.wavemarch.internal.mesh.Elements;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.PreparedMesh;
import org.wavemarch.internal.mesh.Topology;
import org.wavemarch.internal.mesh.Vec3;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The part of a report that describes a surface or a curve.
 *
 * @param mesh as the user knows it: repaired, and refined only if they asked for that
 * @param measure a surface's area, or a curve's length
 */
record MeshFacts(Elements mesh, Elements solved, boolean closed, int bodies, double measure) {
    private static final int MOST_GROUPS_SHOWN = 40;

    static MeshFacts of(ResolvedScenario scenario) {
        Elements solved = scenario.scene.border().mesh();
        if (scenario.prepared instanceof PreparedMesh prepared) {
            Mesh mesh = scenario.geometry.isRefined() ? prepared.mesh() : prepared.welded();
            Topology topology = Topology.of(mesh);
            return new MeshFacts(mesh, solved, topology.isClosed(), topology.bodyCount(), mesh.area());
        }
        Curve curve = (Curve) scenario.prepared.mesh();
        return new MeshFacts(curve, solved, curve.isClosed(), curve.bodies().size(), curve.length());
    }

    /** A curve has no triangles and no area, but scripts count on the keys. */
    void addTo(ObjectNode json) {
        boolean surface = mesh.dimensions() == 3;
        json.put("dimensions", mesh.dimensions())
                .put("triangles", surface ? mesh.elementCount() : 0)
                .put("vertices", mesh.vertexCount())
                .put("closed", closed)
                .put("bodies", bodies)
                .put("area", surface ? measure : 0)
                .put(surface ? "solvedTriangles" : "solvedElements", solved.elementCount())
                .put("meanEdge", solved.meanEdge())
                .put("longestEdge", solved.longestEdge());
        if (!surface) {
            json.put("elements", mesh.elementCount()).put("length", measure).put("corners", corners());
        }
        add(json.putArray("size"), mesh.upper().minus(mesh.lower()));
        add(json.putArray("lower"), mesh.lower());
        add(json.putArray("upper"), mesh.upper());
        mesh.groups().stream().map(Mesh.Group::name).forEach(json.putArray("groups")::add);
    }

    private void add(ArrayNode array, Vec3 vector) {
        IntStream.range(0, mesh.dimensions()).forEach(axis -> array.add(vector.along(axis)));
    }

    private int corners() {
        return ((Curve) mesh)
                .bodies().stream().mapToInt(body -> body.corners().size()).sum();
    }

    String counts() {
        String all = count(mesh.elementCount()) + ", " + mesh.vertexCount() + " vertices, " + bodies
                + (bodies == 1 ? " body, " : " bodies, ") + (closed ? "closed" : "open");
        return mesh.dimensions() == 3
                ? all
                : "2D: " + all + ", "
                        + (corners() == 0 ? "smooth" : corners() + (corners() == 1 ? " corner" : " corners"));
    }

    String size() {
        Vec3 size = mesh.upper().minus(mesh.lower());
        return IntStream.range(0, mesh.dimensions())
                        .mapToObj(axis -> brief(size.along(axis)))
                        .collect(Collectors.joining(" x "))
                + " m, from " + mesh.show(mesh.lower()) + " to " + mesh.show(mesh.upper())
                + (mesh.dimensions() == 3 ? "; area " + brief(measure) + " m^2" : "; length " + brief(measure) + " m");
    }

    String solvedOn(int unknowns) {
        return count(solved.elementCount()) + ", " + unknowns + " unknowns; mean edge " + brief(solved.meanEdge())
                + " m, longest " + brief(solved.longestEdge()) + " m";
    }

    List<String> groups() {
        List<String> shown = new ArrayList<>();
        mesh.groups().stream()
                .limit(MOST_GROUPS_SHOWN)
                .forEach(group -> shown.add("\"" + group.name() + "\" (number " + group.number() + "): "
                        + count(group.triangles().length)));
        if (mesh.groups().size() > MOST_GROUPS_SHOWN) {
            shown.add("and " + (mesh.groups().size() - MOST_GROUPS_SHOWN) + " more");
        }
        return shown;
    }

    private String count(int elements) {
        return elements + " " + mesh.noun() + "s";
    }
}
