package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.contact.ContactMarch;
import org.wavemarch.internal.contact.Contacts;
import org.wavemarch.internal.galerkin.Discretisation;
import org.wavemarch.internal.galerkin.Equation;
import org.wavemarch.internal.lightcone.OuterRule;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Shapes;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.stream.Time;

/**
 * Example 28 of Gimperlein, Meyer, Özdemir and Stephan, "Time domain boundary elements for dynamic contact problems": a
 * load on the middle of [-2, 2]², with contact on [-1, 1]², up to t = 6. The paper has 40 cells to a side.
 */
final class ContactPlate {
    private static final String LOAD = "exp(-2*t)*t*cos(2*pi*x)*cos(2*pi*y)*step(0.25 - abs(x))*step(0.25 - abs(y))";

    private final Discretisation discretisation;
    private final ContactMarch engine;

    /**
     * Assembles it.
     *
     * @param equation the paper's Dirichlet-to-Neumann map, whose flux is cut off at the rim of [-2, 2]², or the
     *     hypersingular one, which is exact on a plane and is what a scenario gets
     */
    ContactPlate(int cells, Equation equation) {
        Mesh square = Shapes.rectangle(
                new Vec3(-2, -2, 0), new Vec3(4, 0, 0), new Vec3(0, 4, 0), 4.001 * Math.sqrt(2) / cells);
        Scene scene = UnitScenes.of(square, 4.0 / cells, Wall.Kind.CONTACT, LOAD);
        Mesh mesh = scene.boundary().mesh();
        discretisation = new Discretisation(
                scene,
                equation,
                triangle -> {
                    Vec3 centre = mesh.triangle(triangle).centre();
                    return Math.max(Math.abs(centre.x()), Math.abs(centre.y())) < 1;
                },
                OuterRule.STANDARD);
        engine = Contacts.march(discretisation.assemble(share -> {}));
    }

    int triangles() {
        return discretisation.surface().mesh.triangleCount();
    }

    /** The steps, as the iteration within each of them leaves them. */
    List<Frame> byStep() {
        Engine.Run run = engine.start();
        List<Frame> frames = frames(run);
        frames.forEach(Frame::compute);
        return frames;
    }

    /** The steps, as the iteration over all of them leaves them. */
    List<Frame> whole() {
        Engine.Run run = engine.start();
        List<Frame> frames = frames(run);
        frames.forEach(run::load);
        Contacts.solveWhole(engine, frames);
        return frames;
    }

    private List<Frame> frames(Engine.Run run) {
        List<Frame> frames = new ArrayList<>();
        double step = discretisation.scene().step();
        for (int index = 1; index <= Math.round(6 / step); index++) {
            frames.add(new Frame(run, index, Time.ZERO.plus(index * step), new double[0], new double[0], false));
        }
        return frames;
    }

    /** At the nodes of the contact. */
    double[] displacement(Frame frame) {
        return IntStream.range(0, discretisation.space().size())
                .mapToDouble(node -> frame.values[node])
                .toArray();
    }

    /** The largest, over the steps, of two solutions' relative distance in the L2 norm over the surface. */
    double difference(List<Frame> one, List<Frame> other) {
        double worst = 0;
        for (int step = 0; step < one.size(); step++) {
            double[] exact = displacement(one.get(step));
            double[] error = displacement(other.get(step));
            Arrays.setAll(error, node -> error[node] - exact[node]);
            worst = Math.max(
                    worst, ContactPapers.norm(discretisation, error) / ContactPapers.norm(discretisation, exact));
        }
        return worst;
    }
}
