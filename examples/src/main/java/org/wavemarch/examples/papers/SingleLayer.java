package org.wavemarch.examples.papers;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.assembly.Columns;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.assembly.Layers;
import org.wavemarch.internal.assembly.RowBuffer;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.assembly.Unknowns;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.quadrature.Quadrature;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.stream.Scheme;
import org.wavemarch.stream.TransferFunction;

/**
 * The papers' equation V phi = g on a body around the origin, with constant or linear functions. Wavemarch's own
 * equations avoid it, since it rings.
 */
final class SingleLayer implements Formulation {
    private final Surface surface;
    private final Shells shells = Shells.of(Scheme.BDF2);
    private final Columns columns;
    private final boolean linear;
    private final List<Load> loads;

    /** A data column: g is its signal times a shape, which takes a point in the mesh's own lengths. */
    record Load(Drive signal, ToDoubleFunction<Vec3> shape) {}

    /** In lengths of {@code unit}, with the two data columns g = x and g = y. */
    SingleLayer(Mesh mesh, double unit, boolean linear) {
        this(
                mesh,
                unit,
                linear,
                List.of(
                        new Load(new Drive.OfChannel(0, Formula.constant(1)), Vec3::x),
                        new Load(new Drive.OfChannel(1, Formula.constant(1)), Vec3::y)));
    }

    SingleLayer(Mesh mesh, double unit, boolean linear, List<Load> loads) {
        this.linear = linear;
        this.loads = loads;
        surface = new Surface(Boundary.of(mesh, false, null), unit);
        columns = new Columns(surface, new Unknowns(surface, 1, (vertex, part) -> linear, (triangle, part) -> !linear));
        loads.forEach(load -> columns.addSignal(load.signal, 1, 0, 0));
    }

    /** The unknown that a corner's linear function belongs to. A constant is the sum of all three. */
    int unknown(int triangle, int corner) {
        Unknowns unknowns = columns.unknowns();
        return linear ? unknowns.ofCorner(triangle, corner, 0) : unknowns.ofTriangle(triangle, 0);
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
    public List<TransferFunction> filters(int count) {
        return shells.delays(count);
    }

    @Override
    public boolean accumulates() {
        return false;
    }

    @Override
    public Integrator integrator() {
        return new Equations();
    }

    @Override
    public List<Layers> layers() {
        return List.of(new FarPairs());
    }

    /** Its sources are divided by unknown, as a double layer's are. */
    private final class FarPairs implements Layers {
        @Override
        public List<Moment> tests(Facet facet) {
            return IntStream.range(0, 3)
                    .mapToObj(corner -> new Moment(unknown(facet.index, corner), corner, 0, 1, 0, new Vec3(0, 0, 0)))
                    .toList();
        }

        @Override
        public List<Moment> doubleLayer(Facet facet) {
            return tests(facet);
        }

        @Override
        public List<Moment> singleLayer(Facet facet) {
            return List.of();
        }

        @Override
        public PointKernel kernel(Complex s) {
            return kernelOfShells(s, 2 * reach());
        }

        @Override
        public PointKernel kernelOfShells(Complex s, double reach) {
            return shells.pointKernel(s, reach);
        }
    }

    private final class Equations implements Integrator {
        private final Quadrature quadrature = new Quadrature(shells.spacing());
        private final int[] rows = new int[3];
        private final int[] sources = new int[3];

        @Override
        public void addPair(Facet test, Facet source, RowBuffer buffer) {
            Arrays.setAll(rows, corner -> unknown(test.index, corner));
            Arrays.setAll(sources, corner -> unknown(source.index, corner));
            quadrature.overPair(test, source, (outer, at, inner) -> {
                for (int from = 0; from < inner.end(); from += Points.STRIDE) {
                    add(outer, at, inner.data(), from, buffer);
                }
            });
        }

        private void add(double[] outer, int at, double[] inner, int from, RowBuffer buffer) {
            double x = outer[at] - inner[from];
            double y = outer[at + 1] - inner[from + 1];
            double z = outer[at + 2] - inner[from + 2];
            double distance = Math.sqrt(x * x + y * y + z * z);
            int functions = linear ? 3 : 1;
            for (int corner = 0; corner < functions; corner++) {
                for (int other = 0; other < functions && buffer.holds(rows[corner]); other++) {
                    if (buffer.takesDoubleLayer(rows[corner], sources[other])) {
                        double weight = weight(outer, at, corner) * weight(inner, from, other);
                        buffer.add(rows[corner], sources[other], distance, weight / (4 * Math.PI * distance), 0, 0);
                    }
                }
            }
        }

        private double weight(double[] points, int at, int corner) {
            return linear ? points[at + 3 + corner] : points[at + 3] + points[at + 4] + points[at + 5];
        }

        @Override
        public void addLocal(Facet test, RowBuffer buffer) {
            Points points = quadrature.fine(test);
            double[] data = points.data();
            for (int at = 0; at < points.end(); at += Points.STRIDE) {
                Vec3 point = new Vec3(data[at], data[at + 1], data[at + 2]).times(surface.unit);
                for (int load = 0; load < loads.size(); load++) {
                    double shape = loads.get(load).shape.applyAsDouble(point);
                    int column = columns.unknowns().count() + load;
                    for (int corner = 0; corner < 3; corner++) {
                        buffer.addLocal(unknown(test.index, corner), column, -data[at + 3 + corner] * shape, 0);
                    }
                }
            }
        }

        @Override
        public void addField(Vec3 point, int delay, Facet source, RowBuffer buffer) {
            throw new IllegalStateException("The papers measure the density, so this has no probes.");
        }
    }
}
