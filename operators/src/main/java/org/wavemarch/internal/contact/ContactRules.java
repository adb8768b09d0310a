package org.wavemarch.internal.contact;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wavemarch.internal.galerkin.Equation;
import org.wavemarch.internal.galerkin.Galerkin;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Scheme;

/** Which equation a scene with contact or a punch has, and what may stand beside them. */
final class ContactRules {
    /** Of the mesh's size. Files hold coordinates to about six digits. */
    private static final double FLATNESS = 1e-5;

    private final Scene scene;
    private final Mesh mesh;

    /** Those that later ones have not replaced everywhere. */
    private final List<Wall> walls;

    private final Wall first;

    ContactRules(Scene scene) {
        this.scene = scene;
        mesh = scene.boundary().mesh();
        walls = Arrays.stream(scene.wallOf())
                .filter(wall -> wall != Scene.RIGID)
                .distinct()
                .sorted()
                .mapToObj(scene.walls()::get)
                .toList();
        first = walls.stream()
                .filter(wall -> wall.kind().isOneSided())
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("boundary: later conditions replace the contact or the"
                        + " punch everywhere. Put the general condition first."));
    }

    /** The condition, as a sentence has it. */
    String name() {
        return first.kind() == Wall.Kind.PUNCH ? "a punch" : "contact";
    }

    Equation equation() {
        if (first.kind() == Wall.Kind.PUNCH) {
            return Equation.PUNCH;
        }
        return triangles().allMatch(this::isScreen) ? Equation.HYPERSINGULAR : Equation.DIRICHLET_TO_NEUMANN;
    }

    /** Whether the first unknown lives on a triangle. */
    boolean isFree(int triangle) {
        int wall = scene.wallOf()[triangle];
        return first.kind() == Wall.Kind.PUNCH
                ? Patches.covers(scene, triangle)
                : wall == Scene.RIGID || scene.walls().get(wall).kind() != Wall.Kind.PRESSURE;
    }

    void requireSolvable() {
        if (scene.scheme() != Scheme.GALERKIN) {
            throw new InvalidInputException("time.scheme: " + name() + ", as in " + first.place()
                    + ", needs the scheme galerkin, not " + lower(scene.scheme()) + ". Write that, or leave it out.");
        }
        for (Wall wall : walls) {
            if (Double.isFinite(wall.impedance())) {
                throw refusal(wall.place(), "an impedance", "Leave it out.");
            }
        }
        Galerkin.requireWithinReach(scene);
        if (equation() == Equation.PUNCH) {
            requireOfPunch();
        } else {
            requireOfContact();
        }
    }

    private void requireOfContact() {
        boolean screens = equation() == Equation.HYPERSINGULAR;
        if (!screens && triangles().anyMatch(this::isScreen)) {
            throw refusal("mesh", "screens beside closed bodies", "Close the screens, or leave them out.");
        }
        if (!screens && !scene.waves().isEmpty()) {
            throw refusal("sources", "sources around a closed body", "Drive the body through the load.");
        }
        for (Wall wall : walls) {
            if (wall.kind() == Wall.Kind.PUNCH) {
                throw refusal(wall.place(), "a punch", "Keep one kind.");
            }
            if (wall.kind() == Wall.Kind.PRESSURE && !wall.drives().isEmpty()) {
                throw refusal(wall.place(), "a pressure other than 0", "Give 0, or a flux.");
            }
            // Only then is the field odd about the plane, and so zero wherever it does not jump.
            if (wall.kind() == Wall.Kind.PRESSURE && screens && !isPlaneOfSymmetry()) {
                throw refusal(
                        wall.place(),
                        "a pressure on a screen that is not flat, or that has sources or a ground",
                        "Leave those triangles out of the mesh.");
            }
        }
        if (scene.boundary().interior() && triangles().allMatch(this::isFree)) {
            throw refusal(
                    "domain",
                    "a sealed room, whose mean pressure would drift",
                    "Give a part of the wall a pressure of 0.");
        }
    }

    private void requireOfPunch() {
        if (scene.boundary().interior()) {
            throw refusal(
                    "domain", "the domain interior", "The medium lies on both faces of a punch, so leave it out.");
        }
        for (Wall wall : walls) {
            if (wall.kind() != Wall.Kind.PUNCH) {
                throw refusal(wall.place(), "another kind of condition", "Leave it out.");
            }
        }
        // Only then is the field even about the plane, so that a part without a density is rigid.
        if (!triangles().allMatch(this::isFree) && !isPlaneOfSymmetry()) {
            throw refusal(
                    first.place() + ".on",
                    "a rigid rest of a surface that is not flat, or that has sources or a ground",
                    "Cover the whole mesh, or leave the rest out of it.");
        }
    }

    private boolean isPlaneOfSymmetry() {
        Triangle largest = triangles()
                .mapToObj(mesh::triangle)
                .reduce((one, other) -> one.area() >= other.area() ? one : other)
                .orElseThrow();
        double tolerance = FLATNESS * mesh.diagonal();
        return scene.waves().isEmpty()
                && scene.boundary().groundZ() == null
                && IntStream.range(0, mesh.vertexCount())
                        .mapToDouble(
                                vertex -> mesh.vertex(vertex).minus(largest.a()).dot(largest.normal()))
                        .allMatch(height -> Math.abs(height) <= tolerance);
    }

    private InvalidInputException refusal(String place, String what, String cure) {
        return new InvalidInputException(place + ": " + name() + " is not solved with " + what + ". " + cure);
    }

    private static String lower(Enum<?> word) {
        return word.name().toLowerCase(Locale.ROOT);
    }

    private boolean isScreen(int triangle) {
        return scene.boundary().side(triangle) == 0;
    }

    private IntStream triangles() {
        return IntStream.range(0, mesh.triangleCount());
    }
}
