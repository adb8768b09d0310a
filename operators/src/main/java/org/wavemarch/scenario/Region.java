package org.wavemarch.scenario;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.formula.Sites;
import org.wavemarch.internal.mesh.Elements;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.text.Spelling;

/** A part of the boundary. One that holds no element is refused when the scenario is built. */
public final class Region {
    /** What a region is chosen from. */
    record Surface(Elements mesh, Sites centres, Map<String, Formula> let) {}

    private interface Part {
        BitSet select(String place, Surface surface);
    }

    private final List<Part> parts;

    private Region(List<Part> parts) {
        this.parts = parts;
    }

    private static Region of(Part part) {
        return new Region(List.of(part));
    }

    /** The whole boundary. */
    public static Region all() {
        return where("1");
    }

    /** The mesh's group of that name. */
    public static Region group(String name) {
        Objects.requireNonNull(name, "name");
        return of((place, surface) -> {
            boolean named = surface.mesh.groups().stream()
                    .anyMatch(group -> group.name().equals(name));
            return members(
                    place,
                    surface.mesh,
                    name,
                    group -> name.equals(named ? group.name() : String.valueOf(group.number())));
        });
    }

    /** The mesh's group of that number. */
    public static Region group(int number) {
        return of((place, surface) ->
                members(place, surface.mesh, String.valueOf(number), group -> group.number() == number));
    }

    /** The elements at whose centre a formula of position and normal is positive. */
    public static Region where(String formula) {
        Objects.requireNonNull(formula, "formula");
        return of((place, surface) -> positive(place + ".where", surface, formula));
    }

    /** This region together with another. */
    public Region and(Region other) {
        return new Region(Stream.concat(parts.stream(), other.parts.stream()).toList());
    }

    BitSet select(String place, Surface surface) {
        BitSet chosen = new BitSet();
        for (int i = 0; i < parts.size(); i++) {
            chosen.or(parts.get(i).select(parts.size() > 1 ? place + "[" + i + "]" : place, surface));
        }
        return chosen;
    }

    private static BitSet members(String place, Elements mesh, String wanted, Predicate<Mesh.Group> matches) {
        BitSet chosen = new BitSet();
        mesh.groups().stream()
                .filter(matches)
                .flatMapToInt(group -> Arrays.stream(group.triangles()))
                .forEach(chosen::set);
        if (chosen.isEmpty()) {
            List<String> known = mesh.groups().stream()
                    .filter(group -> group.triangles().length > 0)
                    .map(Mesh.Group::name)
                    .toList();
            throw Checks.fault(
                    place,
                    "the mesh has no " + mesh.noun() + "s in a group " + Spelling.quote(wanted) + ". "
                            + (known.isEmpty()
                                    ? "It has no groups: use \"*\" or {\"where\": formula}."
                                    : Spelling.advice(wanted, known)));
        }
        return chosen;
    }

    private static BitSet positive(String place, Surface surface, String text) {
        Formula formula = Formula.parse(place, text, surface.let);
        if (formula.dependsOnTime()) {
            throw Checks.fault(place, "a region cannot change with time. Leave t out of its formula.");
        }
        double[] values = formula.over(surface.centres);
        BitSet chosen = new BitSet();
        for (int triangle = 0; triangle < values.length; triangle++) {
            chosen.set(triangle, values[triangle] > 0);
        }
        if (chosen.isEmpty()) {
            throw Checks.fault(
                    place,
                    Spelling.quote(text) + " is positive at the centre of no " + surface.mesh.noun()
                            + "; its largest value is "
                            + Checks.brief(Arrays.stream(values).max().orElse(0))
                            + ". Widen the region, or refine the mesh with maxEdge. Coordinates are in metres.");
        }
        return chosen;
    }
}
