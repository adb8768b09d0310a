package org.wavemarch.examples.benchmark;

import java.util.List;
import java.util.Map;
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
 * constants. The references are the errors with exact integrals in space and nothing clustered.
 */
public final class ClusteredSphere {
    private static final double END = 4;
    private static final int REFINE = 3;

    /** As in the paper's tables, all steps have the same blocks and nodes: those for this step. */
    private static final double STEP_OF_NODES = 0.2;

    private static final double ACCURACY = 1e-3;

    private ClusteredSphere() {}

    public static List<Figure> figures() {
        double at80 = error(80);
        double at160 = error(160);
        return List.of(
                Figure.near("Clustered sphere, 40 steps: largest error", error(40), 3.94e-2, 0.05),
                Figure.near("Clustered sphere, 80 steps: largest error", at80, 1.24e-2, 0.05),
                Figure.near("Its order from 80 to 160 steps", Math.log(at80 / at160) / Math.log(2), 2, 0.1));
    }

    /** Of the mean density. The facets have the sphere's area, which keeps the mesh's own error below the step's. */
    private static double error(int steps) {
        double step = END / steps;
        Vec3 origin = new Vec3(0, 0, 0);
        double radius = Math.sqrt(4 * Math.PI / Shapes.sphere(1, REFINE, origin).area());
        Mesh mesh = Shapes.sphere(radius, REFINE, origin);
        Drive signal = new Drive.OfFormula(Formula.parse("g", "t^6*exp(-3*t)", Map.of()));
        SingleLayer layer = new SingleLayer(mesh, step, false, List.of(new SingleLayer.Load(signal, point -> 1)));
        Engine.Run run = new March(clustered(layer, step), Kernels.best()).start();
        double worst = 0;
        for (int n = 1; n <= steps; n++) {
            Frame frame = new Frame(run, n, Time.of(n * step), new double[0], new double[0], false);
            frame.compute();
            double sum = 0;
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                sum += mesh.triangle(triangle).area() * frame.values[layer.unknown(triangle, 0)];
            }
            double exact = 2 * (slope(n * step) + slope(n * step - 2));
            worst = Math.max(worst, Math.abs(sum / mesh.area() / step - exact));
        }
        return worst;
    }

    private static MarchSystem clustered(SingleLayer layer, double step) {
        PanelClustering panels = new PanelClustering(new Shells(STEP_OF_NODES / step, 1, 1), ACCURACY);
        Partition partition = new Partition(
                new ClusterTree(layer.surface(), layer.columns().unknowns()), panels::serves, panels.gap());
        MarchSpeed.print(
                "     Step %.3f: %.0f%% of the pairs are clustered",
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
