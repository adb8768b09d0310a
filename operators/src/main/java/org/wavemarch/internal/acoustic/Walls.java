package org.wavemarch.internal.acoustic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Columns;
import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.assembly.Unknowns;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wall;

/**
 * What is given and what is unknown on each triangle. The field is the incident one plus D p - S q, with p linear and q
 * constant on each triangle. On a wall they are the pressure and its derivative into the medium. On a screen they are
 * the jumps in those.
 */
final class Walls {
    private static final Term[] NO_TERMS = {};

    /** With an admittance far above the medium's, the one-field equation slowly feeds a room's modes. */
    private static final double SOFT = 3.5;

    final Surface surface;
    final Unknowns unknowns;
    final Columns columns;

    /**
     * Whether this is a room with no opening. Its data are then integrated once and differentiated in the kernel, which
     * gives all its columns the factor s that a {@code Conservation} needs. A run of uneven steps is too short to need one.
     */
    final boolean sealed;

    private final Scene scene;
    private final Term[][] given;
    private final Term[][] flux;

    Walls(Scene scene) {
        this.scene = scene;
        surface = new Surface(scene.boundary(), scene.medium().speed() * scene.step());
        unknowns = new Unknowns(
                surface,
                1,
                (vertex, component) -> hasPressure(vertex),
                (triangle, component) -> hasOwnUnknown(triangle));
        columns = new Columns(surface, unknowns);
        sealed = scene.boundary().interior()
                && !scene.timing().isUneven()
                && IntStream.range(0, surface.mesh.triangleCount()).noneMatch(this::hasGivenPressure);
        given = new Term[surface.mesh.triangleCount()][];
        Arrays.fill(given, NO_TERMS);
        for (int wall = 0; wall < scene.walls().size(); wall++) {
            addData(wall);
        }
        flux = new Term[given.length][];
        Arrays.setAll(flux, this::fluxTerms);
    }

    /** A screen's jump is zero on its rim, and where both faces have the same given pressure. */
    private boolean hasPressure(int vertex) {
        return !scene.boundary().onRim(vertex)
                && Arrays.stream(surface.trianglesAround(vertex)).noneMatch(t -> isScreen(t) && hasGivenPressure(t));
    }

    private void addData(int index) {
        Wall wall = scene.walls().get(index);
        int[] triangles = IntStream.range(0, given.length)
                .filter(t -> scene.wallOf()[t] == index)
                .toArray();
        double density = scene.medium().density();
        double scale = switch (wall.kind()) {
            case PRESSURE -> 1;
            case DISPLACEMENT, TRACTION -> throw new IllegalArgumentException(wall.place() + " is for a solid");
            case CONTACT, PUNCH -> throw new IllegalArgumentException(wall.place() + " is not linear");
            case FLUX -> surface.unit;
            case ACCELERATION -> -density * surface.unit;
            case VELOCITY -> -density * scene.medium().speed();
        };
        for (Drive drive : wall.drives()) {
            columns.addData(
                    drive,
                    triangles,
                    scale,
                    feed -> feed.differentiated((wall.kind() == Wall.Kind.VELOCITY ? 1 : 0) - (sealed ? 1 : 0)),
                    // The user's normal points out of a room, and ours into it.
                    triangle -> wall.kind() != Wall.Kind.PRESSURE
                                    && scene.boundary().side(triangle) < 0
                            ? -1
                            : 1,
                    (triangle, term) -> given[triangle] =
                            (sealed ? new Term(term.column(), 0, term.plain()) : term).appendedTo(given[triangle]));
        }
    }

    private Term[] fluxTerms(int triangle) {
        int own = unknowns.ofTriangle(triangle, 0);
        double admittance = admittance(triangle);
        if (hasGivenPressure(triangle)) {
            return new Term[] {new Term(own, 1, 0)};
        }
        if (isScreen(triangle)) {
            // The unknown is the mean of the pressures on the two faces, and each face absorbs.
            return admittance > 0 ? new Term[] {new Term(own, 0, 2 * admittance)} : NO_TERMS;
        }
        if (admittance == 0) {
            return given[triangle];
        }
        List<Term> terms = new ArrayList<>(List.of(given[triangle]));
        for (int corner = 0; corner < 3; corner++) {
            terms.add(new Term(unknowns.ofCorner(triangle, corner, 0), 0, admittance / 3));
        }
        if (hasOwnUnknown(triangle)) {
            terms.add(new Term(own, surface.damping(triangle), 1 + admittance));
        }
        return terms.toArray(NO_TERMS);
    }

    boolean hasOwnUnknown(int triangle) {
        return hasGivenPressure(triangle) || admittance(triangle) > (isScreen(triangle) ? 0 : SOFT);
    }

    boolean isScreen(int triangle) {
        return scene.boundary().side(triangle) == 0;
    }

    boolean hasGivenPressure(int triangle) {
        int wall = scene.wallOf()[triangle];
        return wall != Scene.RIGID && scene.walls().get(wall).kind() == Wall.Kind.PRESSURE;
    }

    /** The medium's impedance over the wall's. */
    double admittance(int triangle) {
        int wall = scene.wallOf()[triangle];
        double medium = scene.medium().density() * scene.medium().speed();
        return wall == Scene.RIGID ? 0 : medium / scene.walls().get(wall).impedance();
    }

    /** The given pressure, or else the given part of the derivative into the medium. */
    Term[] given(int triangle) {
        return given[triangle];
    }

    /** The density q of the single layer. */
    Term[] flux(int triangle) {
        return flux[triangle];
    }
}
