package org.wavemarch.internal.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Columns;
import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.assembly.Layers;
import org.wavemarch.internal.assembly.Output;
import org.wavemarch.internal.assembly.RowBuffer;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.assembly.Unknowns;
import org.wavemarch.internal.assembly.WallTerms;
import org.wavemarch.internal.march.Sensitivity;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Solid;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.stream.TransferFunction;

/**
 * The equations of a solid. They are those of sound, component by component, with the displacement u for the pressure
 * and the traction t for the flux; see {@link WallTerms}. For a body or a half-space they are the symmetric Galerkin
 * equations. Around a cavity the empty side absorbs too, or it would ring.
 *
 * <p>A column of u holds the strain of one step's travel times the shear modulus, so that all columns are stresses. A
 * column of t holds the stress on the plane whose normal points into the solid, over the shear modulus's relaxation.
 */
final class ElasticFormulation implements Formulation {
    private static final Term[] NO_TERMS = {};

    /** The level that serves sound makes a coarse rod 0.4% too stiff. */
    private static final int TOUCHING_LEVEL = 3;

    /** In edges. A probe on the boundary has been moved a tenth of this into the solid. */
    private static final double ON_WALL = 1e-5;

    private final Scene scene;
    private final Surface surface;
    private final Moduli moduli;
    private final Shells shells;
    private final Unknowns unknowns;
    private final Columns columns;
    private final double fieldUnit;

    /** By triangle and component: the given displacement or traction, and the density t of the single layer. */
    private final Term[][] given;

    private final Term[][] traction;

    ElasticFormulation(Scene scene) {
        this.scene = scene;
        Solid solid = (Solid) scene.medium();
        surface = new Surface(scene.boundary(), solid.speed() * scene.step());
        moduli = moduli(scene, surface);
        shells = new Shells(Shells.of(scene.scheme()).spacing(), moduli.ratios[0], moduli.ratios.length);
        fieldUnit = surface.unit / solid.shear();
        // The regularised operators need u = 0 on the rim of an open patch.
        unknowns = new Unknowns(
                surface, 3, (vertex, component) -> !scene.boundary().onRim(vertex), this::isHeld);
        columns = new Columns(surface, unknowns);
        given = new Term[scene.wallOf().length][];
        Arrays.fill(given, NO_TERMS);
        for (int wall = 0; wall < scene.walls().size(); wall++) {
            for (int component = 0; component < 3; component++) {
                addData(wall, component);
            }
        }
        traction = new Term[given.length][];
        Arrays.setAll(
                traction,
                at -> isHeld(at / 3, at % 3)
                        ? new Term[] {new Term(unknowns.ofTriangle(at / 3, at % 3), 1, 0)}
                        : given[at]);
    }

    static Moduli moduli(Scene scene, Surface surface) {
        double reach = scene.probes().stream()
                .mapToDouble(probe -> surface.scaled(probe.point()).length() + surface.diameter() / 2)
                .reduce(surface.diameter(), Math::max);
        return new Moduli((Solid) scene.medium(), scene.step(), reach);
    }

    private boolean isHeld(int triangle, int component) {
        int wall = scene.wallOf()[3 * triangle + component];
        return wall != Scene.RIGID && scene.walls().get(wall).kind() == Wall.Kind.DISPLACEMENT;
    }

    private Trace traceOf(int triangle, int component) {
        boolean absorbing = scene.boundary().side(triangle) > 0 && !isHeld(triangle, component);
        return absorbing ? Trace.absorbing(surface.damping(triangle)) : Trace.SLOPE;
    }

    private void addData(int index, int component) {
        Wall wall = scene.walls().get(index);
        boolean held = wall.kind() == Wall.Kind.DISPLACEMENT;
        int[] triangles = IntStream.range(0, given.length / 3)
                .filter(t -> scene.wallOf()[3 * t + component] == index)
                .toArray();
        for (Drive drive : wall.drives()) {
            columns.addData(
                    drive,
                    triangles,
                    held ? 1 / fieldUnit : -1,
                    feed -> held ? feed : feed.lagged(moduli.shear.p(), moduli.shear.q()),
                    triangle -> 1,
                    (triangle, term) ->
                            given[3 * triangle + component] = term.appendedTo(given[3 * triangle + component]));
        }
    }

    /** What the probes report, in order. */
    List<Output> outputs() {
        List<Output> outputs = new ArrayList<>();
        for (Probe probe : scene.probes()) {
            switch (probe.quantity()) {
                case PRESSURE, DISPLACEMENT -> outputs.addAll(motionAt(probe.point(), 0));
                case VELOCITY -> outputs.addAll(motionAt(probe.point(), 1));
                case ACCELERATION -> outputs.addAll(motionAt(probe.point(), 2));

                case TRACTION ->
                    IntStream.range(0, 3).forEach(component -> outputs.add(tractionAt(probe.point(), component)));
                default -> throw new IllegalStateException("A solid has no " + probe.quantity() + ".");
            }
        }
        return outputs;
    }

    /** The triangles nearest a point: several at an edge or a vertex. */
    private int[] nearestTriangles(Vec3 point) {
        double[] distances = new double[surface.mesh.triangleCount()];
        Arrays.setAll(
                distances,
                triangle -> surface.mesh.triangle(triangle).nearest(point).distance(point));
        double limit = Arrays.stream(distances).min().orElseThrow() + ON_WALL * surface.mesh.meanEdge();
        return IntStream.range(0, distances.length)
                .filter(triangle -> distances[triangle] <= limit)
                .toArray();
    }

    /** On the boundary the motion is solved for, which is more accurate than the limit of the field inside. */
    private List<Output> motionAt(Vec3 point, int derivatives) {
        int nearest = nearestTriangles(point)[0];
        Triangle triangle = surface.mesh.triangle(nearest);
        Vec3 foot = triangle.nearest(point);
        if (foot.distance(point) > ON_WALL * triangle.longestEdge()) {
            return List.of(new Output.Field(point, derivatives));
        }
        double scale = fieldUnit / Math.pow(scene.step(), derivatives);
        List<Output> outputs = new ArrayList<>();
        for (int component = 0; component < 3; component++) {
            Term[] terms = NO_TERMS;
            for (int corner = 0; corner < 3; corner++) {
                int column = unknowns.ofCorner(nearest, corner, component);
                double share = 1 + triangle.gradient(corner).dot(foot.minus(triangle.corner(corner)));
                terms = column == Unknowns.NONE ? terms : new Term(column, share, 0).appendedTo(terms);
            }
            outputs.add(new Output.Local(terms, s -> s.pow(derivatives), scale));
        }
        return outputs;
    }

    /** On an edge or a vertex it is the mean over the triangles that meet there. */
    private Output tractionAt(Vec3 point, int component) {
        int[] meeting = nearestTriangles(point);
        Term[] terms = Arrays.stream(meeting)
                .boxed()
                .flatMap(triangle -> Arrays.stream(traction[3 * triangle + component]))
                .map(term -> new Term(term.column(), -term.plain() / meeting.length, 0))
                .toArray(Term[]::new);
        return new Output.Local(terms, moduli.shear::at, 1);
    }

    @Override
    public Surface surface() {
        return surface;
    }

    @Override
    public Columns columns() {
        return columns;
    }

    @Override
    public Shells shells() {
        return shells;
    }

    @Override
    public double reach() {
        return surface.diameter();
    }

    @Override
    public double fieldUnit() {
        return fieldUnit;
    }

    @Override
    public boolean hasWholeDelays() {
        return moduli.isElastic();
    }

    @Override
    public List<TransferFunction> filters(int count) {
        return moduli.filters(shells, count);
    }

    @Override
    public boolean accumulates() {
        return scene.boundary().interior();
    }

    @Override
    public Sensitivity sensitivity() {
        return scene.boundary().interior() || scene.boundary().isHalfSpace() ? Sensitivity.BENDING : Sensitivity.PLAIN;
    }

    @Override
    public Integrator integrator() {
        return new Equations();
    }

    /** A part has none: a far field's errors changed the deflection of a slender beam by a quarter. */
    @Override
    public List<Layers> layers() {
        return IntStream.range(0, scene.boundary().interior() ? 0 : moduli.ratios.length)
                .<Layers>mapToObj(family ->
                        new ElasticLayers(unknowns, moduli, family, at -> traceOf(at / 3, at % 3), at -> traction[at]))
                .toList();
    }

    private final class Equations implements Integrator {
        private final Quadrature quadrature = new Quadrature(shells.spacing(), TOUCHING_LEVEL);
        private final List<SolidIntegrals> families = Arrays.stream(moduli.ratios)
                .mapToObj(ratio -> new SolidIntegrals(ratio, shells.spacing()))
                .toList();

        /** The test facet's rows under each of its traces, by test corner and component. */
        private final List<Test> tests = new ArrayList<>();

        private final int[] probeRows = {0, 1, 2, -1, -1, -1, -1, -1, -1};
        private int tested = -1;

        private record Test(Trace trace, int[] rows) {}

        private void select(int triangle) {
            tested = triangle;
            tests.clear();
            for (int component = 0; component < 3; component++) {
                for (int corner = 0; corner < 3; corner++) {
                    rowsUnder(traceOf(triangle, component))[3 * corner + component] =
                            unknowns.ofCorner(triangle, corner, component);
                    // A constant is the sum of the three linear functions.
                    rowsUnder(Trace.VALUE)[3 * corner + component] = unknowns.ofTriangle(triangle, component);
                }
            }
        }

        private int[] rowsUnder(Trace trace) {
            for (Test test : tests) {
                if (test.trace().equals(trace)) {
                    return test.rows();
                }
            }
            int[] rows = new int[9];
            Arrays.fill(rows, Unknowns.NONE);
            tests.add(new Test(trace, rows));
            return rows;
        }

        @Override
        public void addPair(Facet test, Facet source, RowBuffer rows) {
            if (tested != test.index) {
                select(test.index);
            }
            double distance = test.centre.distance(source.centre);
            double spread = test.radius + source.radius;
            for (Test taken : tests) {
                for (int family = 0; family < families.size() && rows.holdsAny(taken.rows()); family++) {
                    SolidIntegrals integrals = families.get(family);
                    integrals.start(taken.trace(), test.normal, source.normal, isLoaded(source), distance, spread, 0);
                    quadrature.overPair(test, source, integrals);
                    integrals.finish(test, source);
                    scatter(source, family, taken.rows(), rows);
                }
            }
        }

        @Override
        public void addField(Vec3 point, int delay, Facet source, RowBuffer rows) {
            for (int family = 0; family < families.size(); family++) {
                SolidIntegrals integrals = families.get(family);
                integrals.start(
                        Trace.FIELD,
                        source.normal,
                        source.normal,
                        isLoaded(source),
                        point.distance(source.centre),
                        source.radius,
                        delay);
                integrals.add(Points.at(point).data(), 0, quadrature.around(point, source));
                integrals.finish(source, source);
                scatter(source, family, probeRows, rows);
            }
        }

        private boolean isLoaded(Facet source) {
            int at = 3 * source.index;
            return traction[at].length + traction[at + 1].length + traction[at + 2].length > 0;
        }

        private void scatter(Facet source, int family, int[] testRows, RowBuffer rows) {
            SolidIntegrals integrals = families.get(family);
            for (int at = 0; at < testRows.length; at++) {
                int row = testRows[at];
                for (int j = 0; j < 3 && rows.holds(row); j++) {
                    float[] values = rows.values(row, family);
                    for (int corner = 0; corner < 3; corner++) {
                        int column = unknowns.ofCorner(source.index, corner, j);
                        if (rows.takesDoubleLayer(row, column)) {
                            integrals.addTo(values, rows.origin(row, column), at / 3, at % 3, corner, j, 1);
                        }
                    }
                    Term[] terms = rows.takesSingleLayer(row, source.index) ? traction[3 * source.index + j] : NO_TERMS;
                    for (Term term : terms) {
                        integrals.addTo(
                                values, rows.origin(row, term.column()), at / 3, at % 3, 3, j, (float) term.plain());
                    }
                }
            }
        }

        @Override
        public void addLocal(Facet test, RowBuffer rows) {
            for (int component = 0; component < 3; component++) {
                WallTerms terms = new WallTerms(rows, unknowns, test, component);
                int at = 3 * test.index + component;
                if (isHeld(test.index, component)) {
                    terms.addHeld(traction[at], given[at], surface.damping(test.index));
                } else {
                    terms.addDriven(traction[at], traceOf(test.index, component), 0);
                }
            }
        }
    }
}
