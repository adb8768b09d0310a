package org.wavemarch.internal.acoustic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.assembly.Columns;
import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.assembly.Conservation;
import org.wavemarch.internal.assembly.Entries;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.assembly.Layers;
import org.wavemarch.internal.assembly.RowBuffer;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.assembly.Unknowns;
import org.wavemarch.internal.assembly.WallTerms;
import org.wavemarch.internal.march.Sensitivity;
import org.wavemarch.internal.march.Tap;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.stream.TransferFunction;

/**
 * The equations of sound, in a form that neither rings at a body's inner resonances nor drifts.
 *
 * <p>Behind a wall the field u = incident + D p - S q must vanish. Asking for du/dn + eta u = 0 there, with eta = s + 2
 * / diameter, makes that empty side absorb (Burton and Miller):
 *
 * <pre>[W + eta (1/2 - K)] p + [1/2 + K' + eta V] q = d(incident)/dn + eta incident</pre>
 *
 * This is tested with the linear functions. There are three exceptions.
 *
 * <ul>
 *   <li>Behind a room's walls lies open space, which absorbs by itself, so there eta is 0. That leaves the symmetric W,
 *       whose errors can only damp the room's modes. With eta they may feed them.
 *   <li>Where the pressure g is given, q is unknown too. The equation u = g - p is added, tested with constants, and g
 *       - p takes the place of u in the first. A very soft wall likewise gets an unknown r, with u = r, and q = g + Y p +
 *       (eta + Y) r. Both keep the form coercive.
 *   <li>A screen has no empty side: it just meets its condition with the mean of its two faces.
 * </ul>
 */
final class AcousticFormulation implements Formulation {
    /**
     * A room without losses keeps what is pumped into it, so rounding alone would decide whether that pressure decays or
     * grows. This leak, a few roundings of a row's entries, decides it. Compressed rows are only swept, and
     * have no {@link Conservation}, without which the leak would be a spring.
     */
    private static final double LEAK = 4e-7;

    /** With fewer, the scalar sums are done before the JIT has compiled the vector ones. */
    private static final int FEW_TRIANGLES = 1000;

    private final Scene scene;
    private final ShellSums twin;
    private final @Nullable FarSums farSums;
    final Walls walls;
    private final Surface surface;
    private final Unknowns unknowns;
    private final Shells shells;
    final List<Incident> incidents;

    AcousticFormulation(Scene scene) {
        this(scene, scene.boundary().mesh().triangleCount() >= FEW_TRIANGLES);
    }

    AcousticFormulation(Scene scene, boolean vectors) {
        twin = vectors ? ShellSums.best() : new ScalarShellSums();
        farSums = vectors ? FarSums.best().orElse(null) : null;
        this.scene = scene;
        walls = new Walls(scene);
        surface = walls.surface;
        unknowns = walls.unknowns;
        shells = Shells.of(scene.scheme());
        incidents = Incident.of(scene.waves(), walls);
    }

    @Override
    public Surface surface() {
        return surface;
    }

    @Override
    public Columns columns() {
        return walls.columns;
    }

    @Override
    public Shells shells() {
        return shells;
    }

    @Override
    public double reach() {
        return incidents.stream().mapToDouble(incident -> incident.reach).reduce(surface.diameter(), Math::max);
    }

    @Override
    public List<TransferFunction> filters(int count) {
        return shells.delays(count);
    }

    @Override
    public boolean accumulates() {
        return scene.boundary().interior();
    }

    @Override
    public Sensitivity sensitivity() {
        return scene.boundary().mayEncloseCavity() ? Sensitivity.CAVITY : Sensitivity.PLAIN;
    }

    @Override
    public List<Tap> directTaps(List<Vec3> probes) {
        List<Tap> taps = new ArrayList<>();
        for (int probe = 0; probe < probes.size(); probe++) {
            Vec3 point = surface.scaled(probes.get(probe));
            for (Incident incident : incidents) {
                taps.add(incident.tap(probe, point, shells, walls.columns.count()));
            }
        }
        return taps;
    }

    @Override
    public List<Conservation> conservations() {
        Map<Integer, List<Integer>> rooms = IntStream.range(0, surface.mesh.triangleCount())
                .filter(triangle -> walls.sealed && scene.boundary().side(triangle) < 0)
                .boxed()
                .collect(Collectors.groupingBy(scene.boundary()::bodyOf, TreeMap::new, Collectors.toList()));
        return rooms.values().stream()
                .map(room -> new Conservation(
                        room.stream()
                                .flatMapToInt(t -> IntStream.range(0, 3).map(corner -> unknowns.ofCorner(t, corner, 0)))
                                .distinct()
                                .toArray(),
                        surface.damping(room.get(0))))
                .toList();
    }

    @Override
    public Integrator integrator() {
        return new Equations();
    }

    @Override
    public List<Layers> layers() {
        return List.of(new AcousticLayers(walls, shells, this::traceOf));
    }

    Trace traceOf(int triangle) {
        boolean absorbing = scene.boundary().side(triangle) > 0 && !walls.hasOwnUnknown(triangle);
        return absorbing ? Trace.absorbing(surface.damping(triangle)) : Trace.SLOPE;
    }

    /** Adds a facet's own terms to its rows: identities, conditions and incident waves. */
    void addLocal(Facet test, Entries rows, Quadrature quadrature) {
        int tested = test.index;
        Trace trace = traceOf(tested);
        int[] cornerRows = IntStream.range(0, 3)
                .map(corner -> unknowns.ofCorner(tested, corner, 0))
                .toArray();
        int constant = unknowns.ofTriangle(tested, 0);
        int[] constantRows = {constant, constant, constant};
        for (Incident incident : incidents) {
            incident.addTo(rows, cornerRows, test, trace, quadrature);
            incident.addTo(rows, constantRows, test, Trace.VALUE, quadrature);
        }
        WallTerms terms = new WallTerms(rows, unknowns, test, 0);
        boolean held = walls.hasGivenPressure(tested);
        if (walls.isScreen(tested)) {
            terms.addToConstant(held ? walls.given(tested) : new Term[] {new Term(constantRows[0], 1, 0)});
            if (!held) {
                terms.addMass(0, walls.admittance(tested) / 2);
                terms.addToCorners(walls.given(tested), 1, 0);
            }
        } else if (held) {
            terms.addHeld(walls.flux(tested), walls.given(tested), surface.damping(tested));
        } else {
            terms.addDriven(walls.flux(tested), trace, surface.damping(tested));
            terms.addMass(walls.sealed && rows.takesAll() ? LEAK * Math.max(1, 1 / Math.sqrt(2 * test.area)) : 0, 0);
        }
    }

    private final class Equations implements Integrator {
        private final Quadrature quadrature = new Quadrature(shells.spacing());
        private final LayerIntegrals integrals = new LayerIntegrals(shells, twin);
        private final @Nullable FarPairs far =
                farSums == null ? null : new FarPairs(farSums, walls, shells, quadrature);
        private final int[] cornerRows = new int[3];
        private final int[] sourceColumns = new int[3];

        /** A constant is the sum of the three linear functions, so its row is given for each of them. */
        private final int[] constantRows = new int[3];

        private final int[] probeRows = {0, Unknowns.NONE, Unknowns.NONE};
        private Trace trace = Trace.FIELD;
        private int tested = -1;

        private void select(Facet test) {
            if (tested != test.index) {
                tested = test.index;
                trace = traceOf(tested);
                for (int corner = 0; corner < 3; corner++) {
                    cornerRows[corner] = unknowns.ofCorner(tested, corner, 0);
                    constantRows[corner] = unknowns.ofTriangle(tested, 0);
                }
            }
        }

        @Override
        public void addPair(Facet test, Facet source, RowBuffer rows) {
            select(test);
            if (rows.holdsAny(cornerRows)) {
                addPair(test, source, trace, cornerRows, rows);
            }
            if (rows.holds(constantRows[0])) {
                addPair(test, source, Trace.VALUE, constantRows, rows);
            }
        }

        @Override
        public void addPairs(Facet test, Facet[] group, long wanted, RowBuffer rows) {
            long quick = far == null || wanted == 0 ? 0 : wanted & far.choose(test, group);
            if (far != null && quick != 0) {
                select(test);
                if (rows.holdsAny(cornerRows)) {
                    far.add(test, trace, cornerRows, quick, rows);
                }
                if (rows.holds(constantRows[0])) {
                    far.add(test, Trace.VALUE, constantRows, quick, rows);
                }
            }
            Integrator.super.addPairs(test, group, wanted & ~quick, rows);
        }

        private void addPair(Facet test, Facet source, Trace taken, int[] testRows, RowBuffer rows) {
            integrals.start(
                    taken,
                    test.normal,
                    source.normal,
                    test.centre.distance(source.centre),
                    test.radius + source.radius,
                    0);
            quadrature.overPair(test, source, integrals);
            scatter(test, source, taken.slope(), testRows, rows);
        }

        @Override
        public void addField(Vec3 point, int delay, Facet source, RowBuffer rows) {
            integrals.start(
                    Trace.FIELD, source.normal, source.normal, point.distance(source.centre), source.radius, delay);
            integrals.add(Points.at(point).data(), 0, quadrature.around(point, source));
            scatter(source, source, 0, probeRows, rows);
        }

        private void scatter(Facet test, Facet source, double slope, int[] testRows, RowBuffer rows) {
            for (int other = 0; other < 3; other++) {
                sourceColumns[other] = unknowns.ofCorner(source.index, other, 0);
            }
            for (int corner = 0; corner < 3; corner++) {
                int row = testRows[corner];
                if (!rows.holds(row)) {
                    continue;
                }
                float[] values = rows.values(row, 0);
                for (int other = 0; other < 3; other++) {
                    int column = sourceColumns[other];
                    if (rows.takesDoubleLayer(row, column)) {
                        double curls = slope * test.curlProduct(corner, source, other);
                        integrals.addPressureTo(values, rows.origin(row, column), corner, other, curls);
                    }
                }
                if (!rows.takesSingleLayer(row, source.index)) {
                    continue;
                }
                for (Term term : walls.flux(source.index)) {
                    integrals.addFluxTo(values, rows.origin(row, term.column()), corner, term.plain(), term.rate());
                }
            }
        }

        @Override
        public void addLocal(Facet test, RowBuffer rows) {
            AcousticFormulation.this.addLocal(test, rows, quadrature);
        }
    }
}
