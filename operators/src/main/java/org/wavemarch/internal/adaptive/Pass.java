package org.wavemarch.internal.adaptive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavemarch.internal.hatbasis.HatProblem;
import org.wavemarch.internal.hatbasis.Hats;
import org.wavemarch.internal.hatbasis.Indicator;
import org.wavemarch.internal.hatbasis.Recorded;
import org.wavemarch.internal.hatbasis.Residual;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Refinement;
import org.wavemarch.internal.model.Cost;
import org.wavemarch.internal.scene.Scene;

/**
 * A scene, solved with linear functions and hats, and judged.
 *
 * @param energy the integral of the data's rate times the density, over the surface and the run
 */
public record Pass(Scene scene, Indicator indicator, double energy) {
    /** Triangles whose indicator is above this share of the largest are refined. */
    private static final double MARK = 0.5;

    public static Pass of(Scene scene, Recorded record) {
        Mesh mesh = scene.boundary().mesh();
        double blocks = Hats.pairBytes(scene, true) * mesh.vertexCount() * mesh.vertexCount();
        double peak = 1.2 * (blocks + Hats.solverBytes(mesh.vertexCount(), record.steps(), true));
        new Cost("none", (long) blocks, (long) peak, 0, 0)
                .requireRoom(mesh.vertexCount(), "Ask for a coarser mesh, or give a shorter input. ");
        HatProblem problem = new HatProblem(scene, true, share -> {});
        double[][] loads = problem.loads(record);
        double[][] unknowns = problem.solve(loads, () -> {}).unknowns();
        return new Pass(scene, new Residual(problem).of(record, unknowns), problem.energy(record, loads, unknowns));
    }

    public Mesh mesh() {
        return scene.boundary().mesh();
    }

    /** The scene on the next mesh, which has at most so many triangles. If there is no room, it is this mesh again. */
    Scene refined(int mostTriangles) {
        double[] squares = indicator.squares();
        double least = MARK * MARK * Arrays.stream(squares).max().orElse(0);
        int[] marked = IntStream.range(0, squares.length)
                .filter(triangle -> squares[triangle] > least)
                .boxed()
                .sorted((a, b) -> Double.compare(squares[b], squares[a]))
                .mapToInt(Integer::intValue)
                .toArray();
        int fits = 0;
        for (int most = marked.length; fits < most; ) {
            int tried = (fits + most + 1) / 2;
            if (refine(mesh(), marked, tried).triangleCount() <= mostTriangles) {
                fits = tried;
            } else {
                most = tried - 1;
            }
        }
        return refined(marked, fits);
    }

    private static Mesh refine(Mesh mesh, int[] marked, int count) {
        boolean[] chosen = new boolean[mesh.triangleCount()];
        Arrays.stream(marked, 0, count).forEach(triangle -> chosen[triangle] = true);
        return Refinement.of(mesh, triangle -> chosen[triangle]);
    }

    /** Children keep their parents' groups, and so their conditions, if each of those is made a group. */
    private Scene refined(int[] marked, int count) {
        List<Mesh.Group> walls = IntStream.range(0, scene.walls().size())
                .mapToObj(wall -> new Mesh.Group(
                        "",
                        wall,
                        IntStream.range(0, mesh().triangleCount())
                                .filter(triangle -> scene.wallOf()[triangle] == wall)
                                .toArray()))
                .toList();
        Mesh byWall = refine(new Mesh(mesh().coordinates(), mesh().corners(), walls), marked, count);
        int[] wallOf = new int[byWall.triangleCount()];
        for (Mesh.Group group : byWall.groups()) {
            Arrays.stream(group.triangles()).forEach(triangle -> wallOf[triangle] = group.number());
        }
        Boundary old = scene.boundary();
        return Adaptation.bare(
                scene, Boundary.of(refine(mesh(), marked, count), old.interior(), old.groundZ()), wallOf, scene.step());
    }
}
