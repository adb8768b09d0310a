package org.wavemarch.examples.papers;

import static org.wavemarch.examples.benchmark.Printing.print;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Assembler;
import org.wavemarch.internal.assembly.Shells;
import org.wavemarch.internal.assembly.Split;
import org.wavemarch.internal.compression.ClusterTree;
import org.wavemarch.internal.compression.NodeField;
import org.wavemarch.internal.compression.PanelClustering;
import org.wavemarch.internal.compression.Partition;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.stream.Scheme;
import org.wavemarch.stream.Time;

/**
 * The order in time with panel clustering: V phi = t^6 exp(-3t) on the unit sphere up to t = 4, by BDF2 on 1,280
 * constants. The reference is the error with exact integrals in space and nothing clustered.
 */
public final class ClusteredSphere {
    private static final double END = 4;
    private static final int REFINE = 3;

    /** As in the paper's tables, all steps have the same blocks and nodes: those for this step. */
    private static final double STEP_OF_NODES = 0.2;

    private static final double ACCURACY = 1e-3;

    private ClusteredSphere() {}

    /** From 160 steps on the mesh's own error shows, so the order comes from differences of runs, in which it cancels. */
    public static List<Figure> figures() {
        double coarsest = Arrays.stream(errors(40)).map(Math::abs).max().orElseThrow();
        double[] middle = errors(160);
        double ratio = difference(errors(80), middle) / difference(middle, errors(320));
        return List.of(
                Figure.near("Clustered sphere, 40 steps: largest error", coarsest, 3.94e-2, 0.02),
                Figure.near("Its order over 80, 160 and 320 steps", Math.log(ratio) / Math.log(2), 2, 0.1));
    }

    /** The largest, at the times that both runs have. */
    private static double difference(double[] coarse, double[] fine) {
        return IntStream.range(0, coarse.length)
                .mapToDouble(n -> Math.abs(coarse[n] - fine[2 * n]))
                .max()
                .orElseThrow();
    }

    /** Of the mean density, by step. The facets have the sphere's area, which keeps the mesh's own error small. */
    private static double[] errors(int steps) {
        double step = END / steps;
        Vec3 origin = new Vec3(0, 0, 0);
        double radius = Math.sqrt(4 * Math.PI / Shapes.sphere(1, REFINE, origin).area());
        Mesh mesh = Shapes.sphere(radius, REFINE, origin);
        Drive signal = new Drive.OfFormula(Formula.parse("g", "t^6*exp(-3*t)", Map.of()));
        SingleLayer layer = new SingleLayer(mesh, step, false, List.of(new SingleLayer.Load(signal, point -> 1)));
        Engine.Run run = new March(clustered(layer, step), Kernels.best()).start();
        double[] errors = new double[steps + 1];
        for (int n = 1; n <= steps; n++) {
            Frame frame = new Frame(run, n, Time.of(n * step), new double[0], new double[0], false);
            frame.compute();
            double sum = 0;
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                sum += mesh.triangle(triangle).area() * frame.values[layer.unknown(triangle, 0)];
            }
            double exact = 2 * (slope(n * step) + slope(n * step - 2));
            errors[n] = sum / mesh.area() / step - exact;
        }
        return errors;
    }

    private static MarchSystem clustered(SingleLayer layer, double step) {
        PanelClustering panels = new PanelClustering(new Shells(STEP_OF_NODES / step, 1, 1), ACCURACY);
        Partition partition = new Partition(
                new ClusterTree(layer.surface(), layer.columns().unknowns()), panels::serves, panels.gap());
        print(
                "     Step %.4f: %.0f%% of the pairs are clustered",
                step, 100 * (1 - partition.nearField().share()));
        NodeField far = new NodeField(
                layer, Scheme.BDF2, partition, panels, layer.layers().get(0), share -> {});
        return new Assembler(layer, Scheme.BDF2)
                .assemble(
                        List.of(),
                        new MarchSystem.Labels(step, 0, List.of(), List.of(), ""),
                        new Split(partition.nearField(), List.of(far)),
                        share -> {});
    }

    private static double slope(double t) {
        return t <= 0 ? 0 : (6 - 3 * t) * Math.pow(t, 5) * Math.exp(-3 * t);
    }
}
