package org.wavemarch.examples.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Vec3;

/**
 * Drives NumCalc, the frequency-domain solver of Mesh2HRTF: a plane wave along z meets a rigid body, by its multilevel
 * fast multipole method. It has one thread, so a sweep starts a process for each frequency, as its own scripts do.
 *
 * @param probes at least three, since they must be the corners of an element
 */
record NumCalc(Path program, Path folder, Mesh mesh, List<Vec3> probes) {
    private static final double SPEED = 343;

    /** The pressures at the probes for the wave exp(i (omega t - k z)), and the time that the process took. */
    record Solve(List<Complex> pressures, double seconds) {}

    /** The solves, and the time from the start of the first to the end of the last. */
    record Sweep(List<Solve> solves, double seconds) {}

    Sweep sweep(List<Double> waveNumbers, int cores) throws InterruptedException, ExecutionException {
        List<Callable<Solve>> jobs =
                waveNumbers.stream().<Callable<Solve>>map(k -> () -> solve(k)).toList();
        ExecutorService pool = Executors.newFixedThreadPool(cores);
        try {
            long start = System.nanoTime();
            List<Solve> solves = new ArrayList<>();
            for (Future<Solve> solve : pool.invokeAll(jobs)) {
                solves.add(solve.get());
            }
            return new Sweep(solves, (System.nanoTime() - start) / 1e9);
        } finally {
            pool.shutdownNow();
        }
    }

    Solve solve(double waveNumber) throws IOException, InterruptedException {
        Path where = Files.createTempDirectory(folder, "numcalc");
        writeMesh(where);
        Files.writeString(where.resolve("NC.inp"), input(waveNumber * SPEED / (2 * Math.PI)));
        double seconds = Programs.time(where, program.toString());
        List<Complex> pressures = Files.readAllLines(where.resolve("be.out/be.1/pEvalGrid")).stream()
                .skip(3)
                .map(line -> line.strip().split(" +", -1))
                .map(cells -> new Complex(
                        Double.parseDouble(cells[1]),
                        -Double.parseDouble(cells[2]))) // Its time runs as exp(-i omega t).
                .toList();
        return new Solve(pressures, seconds);
    }

    private void writeMesh(Path where) throws IOException {
        int vertices = mesh.vertexCount();
        List<String> nodes = new ArrayList<>(List.of("" + (vertices + probes.size())));
        for (int node = 0; node < vertices + probes.size(); node++) {
            Vec3 point = node < vertices ? mesh.vertex(node) : probes.get(node - vertices);
            nodes.add(node + " " + point.x() + " " + point.y() + " " + point.z());
        }
        List<String> elements = new ArrayList<>(List.of("" + elementCount()));
        for (int t = 0; t < mesh.triangleCount(); t++) {
            elements.add(t + " " + mesh.corner(t, 0) + " " + mesh.corner(t, 1) + " " + mesh.corner(t, 2) + " 0 0 0");
        }
        for (int first = vertices; first < vertices + probes.size() - 2; first++) {
            elements.add((elements.size() - 1) + " " + first + " " + (first + 1) + " " + (first + 2) + " 2 0 1");
        }
        Files.write(where.resolve("nodes.txt"), nodes);
        Files.write(where.resolve("elements.txt"), elements);
    }

    private int elementCount() {
        return mesh.triangleCount() + probes.size() - 2;
    }

    private String input(double hertz) {
        return String.join(
                "\n",
                "Mesh2HRTF 1.0.0",
                "A plane wave",
                "0 0 0 0 7 0",
                "1 1 0.000001 0 1 0 0", // One frequency, from this curve.
                "0 2",
                "0 0 0",
                "0.000001 " + hertz + " 0",
                "2 " + elementCount() + " " + (mesh.vertexCount() + probes.size()) + " 0 0 2 1 4 0", // Method 4.
                "1 0 0 0 0 0 0",
                "0 0 0 0",
                SPEED + " 1.2 1 0 0 0 0",
                "NODES",
                "nodes.txt",
                "ELEMENTS",
                "elements.txt",
                "BOUNDARY",
                "RETU",
                "PLANE WAVES",
                "0 0 0 1 1 -1 0 -1",
                "POST PROCESS",
                "END",
                "");
    }
}
