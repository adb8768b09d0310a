package org.wavemarch.internal.lightcone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Ball;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.lightcone.Operator.Layer;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;

/**
 * Assembles lag blocks and potentials on one surface. With a ground, every kernel includes its image. All is in steps of
 * travel: for a step of u metres, multiply V by u^3, K and the mass by u^2, and W and a single layer's potential by u.
 */
public final class Cone {
    private final Mesh mesh;
    private final OuterRule rule;

    /** The triangles in order, and then their images. */
    private final List<Panel> panels;

    private Cone(Mesh mesh, List<Facet> facets, OuterRule rule) {
        this.mesh = mesh;
        this.rule = rule;
        panels = facets.stream().map(Panel::new).toList();
    }

    /** Points are as {@link Surface#scaled} gives them. */
    public static Cone of(Surface surface, OuterRule rule) {
        List<Facet> facets = new ArrayList<>();
        for (int copy = 0; copy < surface.copies(); copy++) {
            facets.addAll(surface.facets(copy));
        }
        return new Cone(surface.mesh, facets, rule);
    }

    /** A mesh in free space with its own normals. Points are its coordinates over the unit, which is a step's travel. */
    public static Cone of(Mesh mesh, double unit, OuterRule rule) {
        List<Facet> facets = new ArrayList<>();
        for (int index = 0; index < mesh.triangleCount(); index++) {
            Triangle own = mesh.triangle(index);
            Triangle scaled = new Triangle(
                    own.a().times(1 / unit), own.b().times(1 / unit), own.c().times(1 / unit));
            facets.add(new Facet(index, scaled, 1));
        }
        return new Cone(mesh, facets, rule);
    }

    public Facet facet(int triangle) {
        return panels.get(triangle).facet;
    }

    /** The triangles in order, and then their images. */
    public List<Panel> panels() {
        return panels;
    }

    public OuterRule rule() {
        return rule;
    }

    public LagMatrix assemble(Layer layer, TimeKernel kernel, Space test, Space trial) {
        return assemble(List.of(new Operator(layer, kernel, test, trial)), share -> {})
                .get(0);
    }

    /** Several operators, for little more than the cost of one. */
    public List<LagMatrix> assemble(List<Operator> operators, DoubleConsumer progress) {
        LagRow[][] rows = new LagRow[operators.size()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new LagRow[operators.get(i).test().size()];
            Arrays.fill(rows[i], LagRow.EMPTY);
        }
        int shells = shells();
        Queue<PairIntegrals> idle = new ConcurrentLinkedQueue<>();
        int done = 0;
        for (int[] colour : colours()) {
            Parallel.forEach(colour.length, 4096L * colour.length * panels.size(), member -> {
                PairIntegrals spare = idle.poll();
                PairIntegrals integrals = spare == null ? new PairIntegrals(operators, shells) : spare;
                Facet test = facet(colour[member]);
                integrals.addRows(test, rule.on(test.triangle), panels, rows);
                idle.add(integrals);
            });
            done += colour.length;
            progress.accept((double) done / mesh.triangleCount());
        }
        return IntStream.range(0, rows.length)
                .mapToObj(i -> new LagMatrix(operators.get(i).trial().size(), List.of(rows[i])))
                .toList();
    }

    /** More shells than any pair of triangles reaches. */
    public int shells() {
        List<Vec3> corners = new ArrayList<>();
        for (Panel panel : panels) {
            IntStream.range(0, 3).mapToObj(panel.facet.triangle::corner).forEach(corners::add);
        }
        return (int) (2 * Ball.around(corners).radius()) + 2;
    }

    /** Sets of triangles that share no vertex, and so no row. Taking them in turn fixes the order of every sum. */
    private List<int[]> colours() {
        BitSet[] taken = new BitSet[mesh.vertexCount()];
        Arrays.setAll(taken, vertex -> new BitSet());
        List<IntStream.Builder> members = new ArrayList<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            BitSet near = new BitSet();
            for (int corner = 0; corner < 3; corner++) {
                near.or(taken[mesh.corner(triangle, corner)]);
            }
            int colour = near.nextClearBit(0);
            for (int corner = 0; corner < 3; corner++) {
                taken[mesh.corner(triangle, corner)].set(colour);
            }
            if (colour == members.size()) {
                members.add(IntStream.builder());
            }
            members.get(colour).add(triangle);
        }
        return members.stream().map(colour -> colour.build().toArray()).toList();
    }

    /** The integrals of the products of two spaces' functions, at the lag 0. */
    public LagMatrix mass(Space test, Space trial) {
        List<List<Integer>> shapesOf = new ArrayList<>();
        IntStream.range(0, test.size()).forEach(row -> shapesOf.add(new ArrayList<>()));
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            for (int shape = 0; shape < test.shapes(); shape++) {
                if (test.function(triangle, shape) >= 0) {
                    shapesOf.get(test.function(triangle, shape)).add(3 * triangle + shape);
                }
            }
        }
        return LagMatrix.of(test.size(), trial.size(), (strip, row) -> {
            for (int own : shapesOf.get(row)) {
                for (int shape = 0; shape < trial.shapes(); shape++) {
                    double share = test.isLinear() && trial.isLinear()
                            ? (shape == own % 3 ? 2.0 : 1.0) / 12
                            : 1.0 / (test.shapes() * trial.shapes());
                    if (trial.function(own / 3, shape) >= 0) {
                        strip.add(trial.function(own / 3, shape), 0, share * facet(own / 3).area);
                    }
                }
            }
        });
    }

    /** The single or double layer potential at a point. On the surface it is the principal value, without the jump. */
    public LagRow potential(Vec3 point, Layer layer, TimeKernel kernel, Space trial) {
        if (layer == Layer.HYPERSINGULAR) {
            throw new IllegalArgumentException("W has no potential");
        }
        boolean single = layer == Layer.SINGLE;
        ShellMoments moments = new ShellMoments(
                kernel.degree(), trial.isLinear(), single ? ShellMoments.Wanted.SINGLE : ShellMoments.Wanted.DOUBLE);
        Strip strip = new Strip(trial.size());
        for (Panel panel : panels) {
            moments.integrate(panel, point.x(), point.y(), point.z());
            forEachMoment(moments, panel, kernel, trial, (column, shell, power, shape) -> {
                double moment = single ? moments.single(shell, power, shape) : moments.dipole(shell, power, shape);
                addLags(strip, column, kernel, shell, power, moment);
            });
        }
        return strip.take();
    }

    /** The x, y and z of the single layer potential's gradient, at a point that is on no edge. */
    public List<LagRow> gradient(Vec3 point, TimeKernel kernel, Space trial) {
        ShellMoments moments = new ShellMoments(kernel.degree(), trial.isLinear(), ShellMoments.Wanted.GRADIENT);
        List<Strip> strips = List.of(new Strip(trial.size()), new Strip(trial.size()), new Strip(trial.size()));
        double[] vector = new double[3];
        for (Panel panel : panels) {
            moments.integrate(panel, point.x(), point.y(), point.z());
            forEachMoment(moments, panel, kernel, trial, (column, shell, power, shape) -> {
                moments.gradient(panel, shell, power, shape, vector);
                for (int axis = 0; axis < 3; axis++) {
                    addLags(strips.get(axis), column, kernel, shell, power, vector[axis]);
                }
            });
        }
        return strips.stream().map(Strip::take).toList();
    }

    @FunctionalInterface
    private interface MomentVisitor {
        void visit(int column, int shell, int power, int shape);
    }

    private static void forEachMoment(
            ShellMoments moments, Panel panel, TimeKernel kernel, Space trial, MomentVisitor visitor) {
        for (int shape = 0; shape < trial.shapes(); shape++) {
            int column = trial.function(panel.facet.index, shape);
            for (int shell = moments.firstShell(); column >= 0 && shell < moments.endShell(); shell++) {
                for (int power = 0; power <= kernel.degree(); power++) {
                    visitor.visit(column, shell, power, shape);
                }
            }
        }
    }

    private static void addLags(Strip strip, int column, TimeKernel kernel, int shell, int power, double moment) {
        for (int k = 0; k < kernel.width(); k++) {
            strip.add(column, shell + kernel.first() + k, kernel.coefficient(k, power) * moment);
        }
    }
}
