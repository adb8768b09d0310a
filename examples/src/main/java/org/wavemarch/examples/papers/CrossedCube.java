package org.wavemarch.examples.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wavemarch.internal.acoustic.UnevenAcoustics;
import org.wavemarch.internal.assembly.Unknowns;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Triangle;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.GaussRules;
import org.wavemarch.internal.quadrature.Points;
import org.wavemarch.internal.scene.Drive;
import org.wavemarch.internal.scene.Fluid;
import org.wavemarch.internal.scene.Scene;
import org.wavemarch.internal.scene.Storage;
import org.wavemarch.internal.scene.Timing;
import org.wavemarch.internal.scene.Wall;
import org.wavemarch.internal.unevensteps.Equations;
import org.wavemarch.internal.unevensteps.UnevenMarch;
import org.wavemarch.internal.unevensteps.UnevenSystem;
import org.wavemarch.stream.Scheme;

/**
 * The cube of Haider, Rjasanow and Schanz, by Wavemarch's own equations. The field is that of a point behind the wall.
 *
 * @param dirichlet the pressure is given inside, and the flux is measured; or else the reverse, outside
 */
record CrossedCube(boolean dirichlet, int level) {
    private static final double END = 3;

    private record Result(double error, long bytes) {}

    static List<Figure> figures(int finest) {
        List<Figure> figures = new ArrayList<>();
        for (boolean dirichlet : new boolean[] {true, false}) {
            Result coarse = new CrossedCube(dirichlet, finest - 1).solve(Storage.Method.CROSS);
            CrossedCube cube = new CrossedCube(dirichlet, finest);
            Result crossed = cube.solve(Storage.Method.CROSS);
            Result whole = cube.solve(Storage.Method.NONE);
            String name = "Cube " + finest + (dirichlet ? ", Dirichlet: " : ", Neumann: ");
            figures.add(Figure.near(
                    name + "order", UnevenPapers.order(coarse.error, crossed.error), dirichlet ? 1 : 2, 0.25));
            figures.add(Figure.atMost(
                    name + "change in the error by compression", Math.abs(crossed.error / whole.error - 1), 0.05));
            figures.add(Figure.atMost(
                    name + "memory, compressed over not", (double) crossed.bytes / (double) whole.bytes, 1));
        }
        return figures;
    }

    private Vec3 source() {
        return dirichlet ? new Vec3(0.8, 0.2, 0.3) : new Vec3(0.3, -0.2, 0.4);
    }

    private Scene scene(Storage.Method method) {
        Mesh mesh = PaperMeshes.cube(level);
        int count = 5 << level;
        String ray = String.format(
                Locale.ROOT, "(x-(%s))*A + (y-(%s))*B + (z-(%s))*C", source().x(), source().y(), source().z());
        Formula r = Formula.parse("r", "sqrt(" + ray.replaceAll("\\*[ABC]", "^2") + ")", Map.of());
        Formula late = Formula.parse("w", "max(0, t - d)", Map.of("d", r));
        String along = ray.replace("A", "nx").replace("B", "ny").replace("C", "nz");
        Formula given = Formula.parse(
                "given",
                dirichlet ? "w^2*exp(-w)/d" : "-(2*w - w^2 + w^2/d)*exp(-w)/d^2*(" + along + ")",
                Map.of("d", r, "w", late));
        Wall.Kind kind = dirichlet ? Wall.Kind.PRESSURE : Wall.Kind.FLUX;
        return new Scene(
                Boundary.of(mesh, dirichlet, null),
                new Fluid(1, 1),
                Scheme.RADAU2,
                END / count,
                END,
                List.of(),
                List.of(new Wall("cube", kind, List.of(new Drive.OfFormula(given)), Double.POSITIVE_INFINITY)),
                new int[mesh.triangleCount()],
                List.of(),
                List.of(),
                new Storage(method, Storage.DEFAULT.accuracy()),
                new Timing(
                        Timing.Basis.STEP,
                        Timing.Solver.MARCH,
                        1,
                        Arrays.stream(ScalarSteps.ends(count, END, 1)).boxed().toList(),
                        List.of(),
                        false));
    }

    /** The largest error on the surface, in L2, over the steps' midpoints. */
    private Result solve(Storage.Method method) {
        Scene scene = scene(method);
        UnevenAcoustics numerics = new UnevenAcoustics(scene);
        Equations equations = numerics.equations();
        UnevenSystem system = new UnevenSystem(equations, numerics.steps(), numerics.tolerance(), done -> {});
        UnevenMarch march = new UnevenMarch(system, scene.step(), (channel, t) -> 0);
        double error = 0;
        for (double end : scene.timing().times()) {
            march.step();
            error = Math.max(error, error(scene, equations.columns().unknowns(), march, end - scene.step() / 2));
        }
        return new Result(error, system.storedBytes());
    }

    private double error(Scene scene, Unknowns unknowns, UnevenMarch march, double time) {
        Mesh mesh = scene.boundary().mesh();
        double squares = 0;
        for (int index = 0; index < mesh.triangleCount(); index++) {
            Triangle triangle = mesh.triangle(index);
            Points points = GaussRules.on(triangle, 1);
            double[] data = points.data();
            for (int at = 0; at < points.end(); at += Points.STRIDE) {
                double weight = data[at + 3] + data[at + 4] + data[at + 5];
                double found = 0;
                for (int corner = 0; corner < 3; corner++) {
                    int unknown = dirichlet ? unknowns.ofTriangle(index, 0) : unknowns.ofCorner(index, corner, 0);
                    double middle = 0.75 * march.value(unknown, 0) + 0.25 * march.value(unknown, 1);
                    found += data[at + 3 + corner] / weight * middle / (dirichlet ? scene.step() : 1);
                }
                Vec3 point = new Vec3(data[at], data[at + 1], data[at + 2]);
                squares += weight * Math.pow(found - exact(point, triangle.normal(), time), 2);
            }
        }
        return Math.sqrt(squares);
    }

    /** The flux into the cube, or the pressure. */
    private double exact(Vec3 point, Vec3 normal, double time) {
        Vec3 ray = point.minus(source());
        double r = ray.length();
        double late = Math.max(0, time - r);
        double size = late * Math.exp(-late) / r;
        return size * (dirichlet ? (2 - late + late / r) * ray.dot(normal) / r : late);
    }
}
