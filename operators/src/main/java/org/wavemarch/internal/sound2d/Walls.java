package org.wavemarch.internal.sound2d;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Ball;
import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.curve.Curve;
import org.wavemarch.internal.curve.Section;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wall;

/**
 * The curve in steps of travel, and what is given and what is unknown on each element. The field is the incident one
 * plus D p - S q, with p linear and q constant on each element. On a screen they are jumps. Copy 1 of the curve, if
 * there is a ground, is its mirror image.
 */
final class Walls {
    static final int NONE = -1;

    /** With an admittance far above the medium's, the one-field equation slowly feeds a room's modes. */
    private static final double SOFT = 3.5;

    final Scene scene;
    final Section section;
    final Curve curve;

    /** The metres in one unit. */
    final double unit;

    final int unknowns;

    /** Whether this is a room with no opening. Its data are then integrated once, and differentiated in the kernel. */
    final boolean sealed;

    final Data data;

    /** By copy and element. */
    final Panel[][] panels;

    private final Vec3 origin;
    private final int[] ofVertex;
    private final int[] ofElement;
    private final double[] dampings;
    private final List<List<Term>> fluxes;

    Walls(Scene scene) {
        this.scene = scene;
        section = scene.section();
        curve = section.mesh();
        unit = scene.medium().speed() * scene.step();
        Vec3 middle = curve.lower().plus(curve.upper()).times(0.5);
        Double ground = section.ground();
        origin = ground == null ? middle : new Vec3(middle.x(), ground, 0);
        panels = new Panel[ground == null ? 1 : 2][curve.elementCount()];
        for (int copy = 0; copy < panels.length; copy++) {
            for (int element = 0; element < curve.elementCount(); element++) {
                panels[copy][element] = Panel.of(
                        inCopy(copy, scaled(curve.start(element))),
                        inCopy(copy, scaled(curve.end(element))),
                        inCopy(copy, curve.normal(element).times(section.side(element) < 0 ? -1 : 1)));
            }
        }
        ofVertex = new int[curve.vertexCount()];
        ofElement = new int[curve.elementCount()];
        unknowns = number();
        dampings = IntStream.range(0, curve.bodies().size())
                .mapToDouble(body -> 2 / diameter(curve.firstElement(body), curve.firstElement(body + 1), 1))
                .toArray();
        sealed = section.interior() && elements().noneMatch(this::isHeld);
        data = new Data(scene, unknowns, sealed);
        fluxes = elements().mapToObj(this::fluxTerms).toList();
    }

    /** Along the curve. A screen's jump is zero at its tips, and where both faces have the same given pressure. */
    private int number() {
        Arrays.fill(ofVertex, NONE);
        int count = 0;
        for (int element = 0; element < ofElement.length; element++) {
            for (int end = 0; end < 2; end++) {
                int other = end == 0 ? curve.previous(element) : curve.next(element);
                boolean closed = isScreen(element) && (isHeld(element) || (other >= 0 && isHeld(other)));
                int vertex = curve.vertexOf(element, end);
                if (ofVertex[vertex] == NONE && !closed && !section.isTip(element, end)) {
                    ofVertex[vertex] = count++;
                }
            }
            boolean own = isHeld(element) || admittance(element) > (isScreen(element) ? 0 : SOFT);
            ofElement[element] = own ? count++ : NONE;
        }
        return count;
    }

    private double diameter(int fromElement, int toElement, int copies) {
        List<Vec3> points = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            for (int element = fromElement; element < toElement; element++) {
                points.add(panels[copy][element].point(0));
                points.add(panels[copy][element].point(1));
            }
        }
        return 2 * Ball.around(points).radius();
    }

    /** No two points of any copies are further apart. */
    double diameter() {
        return diameter(0, curve.elementCount(), panels.length);
    }

    private List<Term> fluxTerms(int element) {
        int own = ofElement[element];
        double admittance = admittance(element);
        if (isHeld(element)) {
            return List.of(new Term(own, 1, 0));
        }
        if (isScreen(element)) {
            // The unknown is the mean of the pressures on the two faces, and each face absorbs.
            return admittance > 0 ? List.of(new Term(own, 0, 2 * admittance)) : List.of();
        }
        List<Term> terms = new ArrayList<>(data.given(element));
        for (int end = 0; end < 2 && admittance > 0; end++) {
            terms.add(new Term(ofEnd(element, end), 0, admittance / 2));
        }
        if (own != NONE) {
            terms.add(new Term(own, backing(element), 1 + admittance));
        }
        return terms;
    }

    IntStream elements() {
        return IntStream.range(0, curve.elementCount());
    }

    /** A point given in metres. */
    Vec3 scaled(Vec3 point) {
        return point.minus(origin).times(1 / unit);
    }

    /** A scaled point or a direction, as it is in a copy. */
    static Vec3 inCopy(int copy, Vec3 point) {
        return copy == 0 ? point : new Vec3(point.x(), -point.y(), 0);
    }

    /** The unknown of each vertex, or {@link #NONE}. */
    int[] ofVertices() {
        return ofVertex.clone();
    }

    int ofEnd(int element, int end) {
        return ofVertex[curve.vertexOf(element, end)];
    }

    int ofElement(int element) {
        return ofElement[element];
    }

    boolean isScreen(int element) {
        return section.side(element) == 0;
    }

    /** Whether the pressure is given. */
    boolean isHeld(int element) {
        int wall = scene.wallOf()[element];
        return wall != Scene.RIGID && scene.walls().get(wall).kind() == Wall.Kind.PRESSURE;
    }

    /** The medium's impedance over the wall's. */
    double admittance(int element) {
        int wall = scene.wallOf()[element];
        double medium = scene.medium().density() * scene.medium().speed();
        return wall == Scene.RIGID ? 0 : medium / scene.walls().get(wall).impedance();
    }

    /** The part of eta that does not depend on s. Without it a steady field behind a wall would never decay. */
    double damping(int element) {
        return dampings[curve.bodyOf(element)];
    }

    /** The same for a wall with an unknown of its own. In a sealed room a {@link Balance} needs the factor s in every flux. */
    double backing(int element) {
        return sealed && section.side(element) < 0 ? 0 : damping(element);
    }

    /** The density q of the single layer. */
    List<Term> flux(int element) {
        return fluxes.get(element);
    }

    /** The powers of s that the field needs. */
    int fieldFamilies() {
        return fluxes.stream().flatMap(List::stream).anyMatch(term -> term.rate() != 0) ? 2 : 1;
    }
}
