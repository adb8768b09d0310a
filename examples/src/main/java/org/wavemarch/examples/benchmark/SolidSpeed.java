package org.wavemarch.examples.benchmark;

import static org.wavemarch.examples.benchmark.Printing.print;

import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Model;

/** A cavity of 1,280 triangles: its step against reading its bytes, and its set-up against that of sound. */
public final class SolidSpeed {
    private static final double STEP = 0.45;

    private SolidSpeed() {}

    /** Prints the figures. Each set-up is the first of its kind in the process, as a user's is. */
    public static void main(String[] arguments) {
        long start = System.nanoTime();
        Model sound = MarchSpeed.sphere(3, STEP).assemble();
        double soundSeconds = (System.nanoTime() - start) / 1e9;
        start = System.nanoTime();
        Model solid = Scenario.builder()
                .mesh(Geometry.sphere(Point.ORIGIN, 1, 3))
                .medium(Medium.elastic(1, 2.5, 0.25))
                .step(STEP)
                .boundary(
                        Region.all(),
                        Condition.traction(
                                Value.channel("a", "nx"), Value.channel("a", "ny"), Value.channel("a", "nz")))
                .probe("p", Point.of(2, 0, 0))
                .build()
                .assemble();
        double seconds = (System.nanoTime() - start) / 1e9;
        print("Set-up %.1f s, against %.1f s for sound: ratio %.1f", seconds, soundSeconds, seconds / soundSeconds);
        print("%.0f MB stored, against %.0f MB for sound", solid.storedBytes() / 1e6, sound.storedBytes() / 1e6);
        MarchSpeed.compareWithReading(solid);
    }
}
