package org.wavemarch.examples.benchmark;

import static org.wavemarch.examples.benchmark.Printing.median;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.wavemarch.internal.mesh.Boundary;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.meshfile.MeshFiles;

/** Times reading and checking a binary STL of a million triangles against one of 100,000. */
public final class MeshScaling {
    private static final int ROUNDS = 7;

    private MeshScaling() {}

    /** Prints the median times, after a round to warm up, and their ratio. */
    public static void main(String[] arguments) throws IOException {
        Path small = Files.createTempFile("torus", ".stl");
        Path large = Files.createTempFile("torus", ".stl");
        try {
            Files.write(small, torus(400, 125));
            Files.write(large, torus(1250, 400));
            seconds(large);
            double[] smallTimes = new double[ROUNDS];
            double[] largeTimes = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                smallTimes[round] = seconds(small);
                largeTimes[round] = seconds(large);
            }
            System.out.printf(
                    Locale.ROOT,
                    "100,000 triangles: %.3f s%n1,000,000 triangles: %.3f s%nratio: %.1f%n",
                    median(smallTimes),
                    median(largeTimes),
                    median(largeTimes) / median(smallTimes));
        } finally {
            Files.delete(small);
            Files.delete(large);
        }
    }

    private static double seconds(Path file) {
        long start = System.nanoTime();
        Mesh mesh = MeshFiles.load(file, 1, Double.POSITIVE_INFINITY).mesh();
        if (Boundary.of(mesh, false, null).side(0) != 1) {
            throw new IllegalStateException("The torus did not come out closed.");
        }
        return (System.nanoTime() - start) * 1e-9;
    }

    private static byte[] torus(int around, int across) {
        int triangles = 2 * around * across;
        ByteBuffer out = ByteBuffer.allocate(84 + 50 * triangles).order(ByteOrder.LITTLE_ENDIAN);
        out.position(80).putInt(triangles);
        int[][] halves = {{0, 0, 1, 0, 1, 1}, {0, 0, 1, 1, 0, 1}};
        for (int triangle = 0; triangle < triangles; triangle++) {
            int[] steps = halves[triangle % 2];
            out.position(84 + 50 * triangle + 12);
            for (int corner = 0; corner < 3; corner++) {
                double u = 2 * Math.PI * ((triangle / 2 / across + steps[2 * corner]) % around) / around;
                double v = 2 * Math.PI * ((triangle / 2 + steps[2 * corner + 1]) % across) / across;
                Vec3 point = new Vec3((3 + Math.cos(v)) * Math.cos(u), (3 + Math.cos(v)) * Math.sin(u), Math.sin(v));
                out.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
            }
        }
        return out.array();
    }
}
