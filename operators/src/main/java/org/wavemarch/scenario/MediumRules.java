package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.List;
import org.wavemarch.internal.curve.Curve;
import org.wavemarch.internal.curve.Section;
import org.wavemarch.internal.mesh.Border;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Elements;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Topology;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.stream.InvalidInputException;

/** What a fluid and a solid each allow of domains, conditions and probes. */
final class MediumRules {
    private static final String MAKE_SOLID = "give \"medium\": {\"type\": \"elastic\", ...}";

    private final ScenarioBuilder given;
    private final boolean solid;

    /** Refuses the keys that belong to the other kind of medium. */
    MediumRules(ScenarioBuilder given) {
        this.given = given;
        solid = given.medium.material instanceof Solid;
        if (solid && given.ground != null) {
            throw Checks.notBuilt(
                    "ground",
                    "a rigid ground with a solid",
                    "For soil use \"domain\": \"halfspace\"; to clamp a face, give it a displacement of [0, 0, 0].");
        }
        if (solid && !given.sources.isEmpty()) {
            throw Checks.notBuilt(
                    "sources",
                    "an incident wave in a solid",
                    "Load the boundary with a traction, such as the wall of a small cavity.");
        }
        if (!solid && given.domain == Domain.HALFSPACE) {
            throw Checks.fault(
                    "domain",
                    "halfspace needs a solid: " + MAKE_SOLID + ". For air above a rigid plane, use \"ground\".");
        }
        for (int i = 0; i < given.boundary.size(); i++) {
            requireFitting("boundary[" + i + "]", given.boundary.get(i).condition());
        }
    }

    private void requireFitting(String place, Condition condition) {
        if (condition.isForSolid() != solid) {
            boolean bare = condition.impedance.isPresent() && condition.value.terms.isEmpty();
            throw Checks.fault(
                    place + "." + (bare ? "impedance" : ScenarioReader.key(condition.kind)),
                    solid
                            ? "this is a condition for sound, but the medium is elastic. Use displacement or traction,"
                                    + " each with 3 values, or 2 in a 2D scene."
                            : "this is a condition for a solid, but the medium is acoustic. Use "
                                    + ScenarioReader.ACOUSTIC_CONDITIONS + ", or " + MAKE_SOLID + ".");
        }
        if (solid && condition.impedance.isPresent()) {
            throw Checks.fault(place + ".impedance", "a solid's boundary has none. For losses use medium.relaxation.");
        }
        if (!solid && !condition.components.isEmpty()) {
            throw Checks.fault(place + ".traction", "only a solid takes one. Leave it out.");
        }
        boolean[] taken = new boolean[3];
        for (Condition.Component component : condition.components) {
            if (taken[component.axis()]) {
                throw Checks.fault(
                        component.place(place),
                        "the " + "xyz".charAt(component.axis()) + " component is given twice, but it has either a"
                                + " displacement or a traction. Write null for one of them.");
            }
            taken[component.axis()] = true;
        }
    }

    /** How a message names the wave that the step follows. */
    static String slowestWave(boolean solid) {
        return solid ? "a shear wave" : "sound";
    }

    /** Refuses a ground and vectors that were given for the other number of dimensions. */
    void requireDimensions(int dimensions) {
        String scene = dimensions == 2
                ? "the mesh is a curve, so the scene is 2D"
                : "the mesh is a surface, so the scene is 3D";
        if (given.ground != null && given.groundDimensions != dimensions) {
            throw Checks.fault(
                    dimensions == 2 ? "ground.z" : "ground.y",
                    scene + ", and its ground is at a height \"" + (dimensions == 2 ? "y" : "z") + "\".");
        }
        if (given.spaceDegree != null && !(solid && dimensions == 2)) {
            throw Checks.fault("space.degree", "only a solid in 2D has elements of any degree. Leave it out.");
        }
        if (dimensions == 2 && given.domain == Domain.HALFSPACE) {
            throw Checks.notBuilt("domain", "a halfspace in 2D", "Use exterior or interior, or a 3D patch of ground.");
        }
        for (int i = 0; i < given.boundary.size(); i++) {
            for (Condition.Component component : given.boundary.get(i).condition().components) {
                if (component.axes() != dimensions) {
                    throw Checks.fault(
                            "boundary[" + i + "]." + ScenarioReader.key(component.kind()),
                            scene + ". Give " + (dimensions == 2 ? "2 values, [x, y]" : "3 values, [x, y, z]")
                                    + ", with null for a component that is left free.");
                }
            }
        }
    }

    Border border(Elements elements) {
        if (elements instanceof Curve curve) {
            Section section = Section.of(curve, given.domain == Domain.INTERIOR, given.ground);
            return given.spaceDegree == null ? section : section.withDegree(given.spaceDegree);
        }
        Mesh mesh = (Mesh) elements;
        if (given.domain == Domain.HALFSPACE) {
            return Boundary.halfSpace(mesh);
        }
        if (solid && !Topology.of(mesh).isClosed()) {
            throw new InvalidInputException("A solid needs a closed surface, but this one is open; cracks and thin"
                    + " plates are not supported. Close it, or for a patch of ground use \"domain\": \"halfspace\".");
        }
        return Boundary.of(mesh, given.domain == Domain.INTERIOR, given.ground);
    }

    List<Probe> probes(Border boundary) {
        List<Probe> probes = new ArrayList<>();
        given.probes.forEach((name, point) -> probes.add(
                probe(name, point.at("probes." + name, boundary.mesh().dimensions()), boundary)));
        return List.copyOf(probes);
    }

    private Probe probe(String name, Vec3 point, Border boundary) {
        String place = "probes." + name;
        String shown = boundary.mesh().show(point);
        int dimensions = boundary.mesh().dimensions();
        Quantity asked = given.quantities.get(name);
        if (asked == Quantity.FORCE || asked == Quantity.RESULTANT) {
            if (given.boundary.stream()
                    .noneMatch(entry -> entry.condition().kind.isOneSided())) {
                throw Checks.fault(
                        place + ".quantity",
                        "only contact and a punch have a force, and the boundary has neither."
                                + (solid ? " For a solid use traction." : " Leave it out."));
            }
            if (!boundary.isNearWall(point)) {
                throw Checks.fault(
                        place,
                        "a force exists only on the boundary, but " + shown + " lies "
                                + Checks.brief(boundary.distanceToWall(point))
                                + " m from it. Move the probe onto the surface.");
            }
            return new Probe(name, point, Probe.Quantity.valueOf(asked.name()), dimensions);
        }
        if (!solid) {
            if (asked != null) {
                throw Checks.fault(place + ".quantity", "in a fluid a probe reports the pressure. Leave it out.");
            }
            return new Probe(name, boundary.placeProbe(place, point), Probe.Quantity.PRESSURE, dimensions);
        }
        Quantity quantity = given.quantities.getOrDefault(name, Quantity.DISPLACEMENT);
        if (!boundary.isNearWall(point)) {
            String distance = Checks.brief(boundary.distanceToWall(point)) + " m";
            if (quantity == Quantity.TRACTION) {
                throw Checks.fault(
                        place,
                        "a traction exists only on the boundary, but " + shown + " lies " + distance
                                + " from it. Move the probe onto the surface.");
            }
            if (!boundary.isHalfSpace() && !boundary.inMedium(point)) {
                throw Checks.fault(
                        place, shown + " lies " + distance + " outside the solid. " + whereTheSolidIs(boundary));
            }
        }
        return new Probe(name, boundary.placeProbe(place, point), Probe.Quantity.valueOf(quantity.name()), dimensions);
    }

    private static String whereTheSolidIs(Border boundary) {
        return boundary.interior()
                ? "Move it, or check the mesh's unit (the mesh spans "
                        + boundary.mesh().show(boundary.mesh().lower()) + " to "
                        + boundary.mesh().show(boundary.mesh().upper()) + " m)."
                : "In the exterior domain the mesh is a cavity. Move the probe, or for a body write \"domain\": \"interior\".";
    }
}
