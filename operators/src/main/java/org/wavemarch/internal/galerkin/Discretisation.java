package org.wavemarch.internal.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.SpatialOrder;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.lightcone.Cone;
import org.wavemarch.internal.lightcone.LagMatrix;
import org.wavemarch.internal.lightcone.LagRow;
import org.wavemarch.internal.lightcone.Operator;
import org.wavemarch.internal.lightcone.Operator.Layer;
import org.wavemarch.internal.lightcone.OuterRule;
import org.wavemarch.internal.lightcone.Space;
import org.wavemarch.internal.lightcone.Strip;
import org.wavemarch.internal.lightcone.TimeKernel;
import org.wavemarch.internal.march.Feed;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Scene;

/**
 * One equation on one scene, before assembly. The columns are the first unknown, then the flux of the
 * Dirichlet-to-Neumann map, then the data. A double layer's density is in pascals, and a single layer's is in pascals
 * for each step of travel. A row is the equation's left side minus its right, integrated in steps.
 */
public final class Discretisation {
    private final Scene scene;
    private final Equation equation;
    private final Surface surface;
    private final Cone cone;
    private final Space space;
    private final Space flux;
    private final Loads loads;
    private final List<Arrival> arrivals;

    /** The first unknown lives on the chosen triangles. If it is linear, it is zero wherever they meet the others. */
    public Discretisation(Scene scene, Equation equation, IntPredicate triangles, OuterRule rule) {
        this.scene = scene;
        this.equation = equation;
        surface = new Surface(scene.boundary(), scene.medium().speed() * scene.step());
        cone = Cone.of(surface, rule);
        Space all = inSpatialOrder(surface.mesh, equation.isLinear());
        space = equation.isLinear()
                ? all.where(vertex -> Arrays.stream(surface.trianglesAround(vertex))
                                .allMatch(triangles)
                        && !(equation.solvesForPressure() && scene.boundary().onRim(vertex)))
                : all.where(triangles);
        flux = all.where(vertex -> equation == Equation.DIRICHLET_TO_NEUMANN);
        loads = new Loads(scene, surface, equation, space, unknowns());
        arrivals = Arrival.of(scene.waves(), surface, loads);
    }

    /** On all the triangles, with the standard rule. */
    public Discretisation(Scene scene, Equation equation) {
        this(scene, equation, triangle -> true, OuterRule.STANDARD);
    }

    /** The step solver wants neighbours in space to be neighbours in number. */
    private static Space inSpatialOrder(Mesh mesh, boolean linear) {
        List<Vec3> places = IntStream.range(0, linear ? mesh.vertexCount() : mesh.triangleCount())
                .mapToObj(
                        site -> linear ? mesh.vertex(site) : mesh.triangle(site).centre())
                .toList();
        return new Space(mesh, linear, SpatialOrder.of(places));
    }

    public Scene scene() {
        return scene;
    }

    public Equation equation() {
        return equation;
    }

    public Surface surface() {
        return surface;
    }

    public Cone cone() {
        return cone;
    }

    /** The first unknown's functions, which are the first columns and rows. */
    public Space space() {
        return space;
    }

    /** The functions of the flux v, which come next. There are none but in the Dirichlet-to-Neumann map. */
    public Space flux() {
        return flux;
    }

    public int unknowns() {
        return space.size() + flux.size();
    }

    public int columns() {
        return loads.columns();
    }

    public List<Feed> feeds() {
        return List.copyOf(loads.feeds());
    }

    /** What has to be integrated over pairs of triangles. */
    List<Operator> operators() {
        return switch (equation) {
            case SINGLE_LAYER, PUNCH -> List.of(new Operator(Layer.SINGLE, TimeKernel.A, space, space));
            case ADJOINT_DOUBLE_LAYER -> List.of(new Operator(Layer.DOUBLE, TimeKernel.B, space, space));
            case HYPERSINGULAR -> List.of(new Operator(Layer.HYPERSINGULAR, TimeKernel.C, space, space));
            case DIRICHLET_TO_NEUMANN ->
                List.of(
                        new Operator(Layer.HYPERSINGULAR, TimeKernel.C, space, space),
                        new Operator(Layer.DOUBLE, TimeKernel.B, flux, space),
                        new Operator(Layer.SINGLE, TimeKernel.A, flux, flux));
        };
    }

    /** A multiple of a matrix at its place among all the rows and columns. */
    private record Part(LagMatrix matrix, double factor, int firstRow, int firstColumn) {}

    public Equations assemble(DoubleConsumer progress) {
        List<Part> parts = parts(cone.assemble(operators(), progress));
        return new Equations(this, LagMatrix.of(unknowns(), columns(), (strip, row) -> {
            for (Part part : parts) {
                int own = row - part.firstRow();
                if (own >= 0 && own < part.matrix().height()) {
                    strip.add(part.matrix().row(own), part.factor(), part.firstColumn(), 0);
                }
            }
            if (row < space.size()) {
                addData(strip, row);
            }
        }));
    }

    private List<Part> parts(List<LagMatrix> layers) {
        LagMatrix first = layers.get(0);
        int next = space.size();
        return switch (equation) {
            case SINGLE_LAYER, HYPERSINGULAR -> List.of(new Part(first, 1, 0, 0));
            case PUNCH -> List.of(new Part(first, 2, 0, 0));
            case ADJOINT_DOUBLE_LAYER ->
                List.of(new Part(cone.mass(space, space), 0.5, 0, 0), new Part(first.transposed(), -1, 0, 0));
            case DIRICHLET_TO_NEUMANN ->
                List.of(
                        new Part(first, 1, 0, 0),
                        new Part(cone.mass(space, flux), 0.5, 0, next),
                        new Part(layers.get(1).transposed(), -1, 0, next),
                        new Part(cone.mass(flux, space), -0.5, next, 0),
                        new Part(layers.get(1), 1, next, 0),
                        new Part(layers.get(2), 1, next, next));
        };
    }

    private void addData(Strip strip, int row) {
        loads.addTo(strip, row);
        int site = space.site(row);
        for (int triangle : space.isLinear() ? surface.trianglesAround(site) : new int[] {site}) {
            for (int shape = 0; shape < space.shapes(); shape++) {
                for (Arrival arrival : arrivals) {
                    if (space.function(triangle, shape) == row) {
                        arrival.addTo(strip, equation, cone.facet(triangle), shape);
                    }
                }
            }
        }
    }

    /** The scattered pressure at a step's end, at a point in metres. */
    public LagRow scattered(Vec3 place) {
        Vec3 point = surface.scaled(place);
        Strip strip = new Strip(unknowns());
        if (equation.solvesForPressure()) {
            strip.add(cone.potential(point, Layer.DOUBLE, TimeKernel.B, space), 1, 0, 0);
        } else {
            strip.add(
                    cone.potential(point, Layer.SINGLE, TimeKernel.A, space), equation == Equation.PUNCH ? 2 : 1, 0, 0);
        }
        if (flux.size() > 0) {
            strip.add(cone.potential(point, Layer.SINGLE, TimeKernel.A, flux), 1, space.size(), 0);
        }
        return strip.take();
    }

    /** The parts of the incident pressure at a point in metres. */
    List<LagRow> incident(Vec3 place) {
        List<LagRow> parts = new ArrayList<>();
        arrivals.forEach(arrival -> parts.add(arrival.at(surface.scaled(place))));
        return parts;
    }
}
