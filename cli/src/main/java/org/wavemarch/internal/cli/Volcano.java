package org.wavemarch.internal.cli;

import java.time.Duration;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavemarch.monitor.Alarm;
import org.wavemarch.monitor.Level;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.ScenarioBuilder;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** The demo's scene: a volcano's infrasound. Sound needs seconds to cross it, so the eye can follow it in real time. */
final class Volcano {
    private static final int RINGS = 8;
    private static final double RADIUS = 320;
    private static final double HEIGHT = 240;
    private static final double SENSOR_HERTZ = 40;
    private static final double SECONDS_BETWEEN_BLASTS = 10;

    private Volcano() {}

    static ScenarioBuilder scene() {
        return Scenario.builder()
                .mesh(cone())
                .ground(0)
                .step(0.1)
                .boundary(Region.where("65^2 - x^2 - y^2"), Condition.velocity(Value.channel("vent")))
                .probe("observatory", Point.of(-620, -200, 0))
                .probe("village", Point.of(480, -620, 0))
                .probe("airfield", Point.of(700, 800, 0))
                .levelsEvery(0.2)
                .level(Level.peak("village peak", "village").over(1))
                .level(Level.leq("village Leq, 1 min", "village").over(60))
                .level(Level.thirds("village thirds", "village")
                        .between(0.2, 0.63)
                        .over(10))
                .alarm(Alarm.above("Blast", "village peak", 7)
                        .withHysteresis(0.5)
                        .withHold(0.5))
                .alarm(Alarm.silent("Sensor lost", 3))
                .slice("ground", Point.of(-1200, -1200, 0), Point.of(2400, 0, 0), Point.of(0, 2400, 0), 55);
    }

    /** Rings of 6, 12, 18, ... vertices around the middle of the crater. */
    private static Geometry cone() {
        DoubleStream.Builder coordinates = DoubleStream.builder();
        IntStream.Builder corners = IntStream.builder();
        for (int ring = 0; ring <= RINGS; ring++) {
            // The rings are closer where the flank is steep.
            double out = (double) ring / RINGS * (0.85 + 0.15 * ring / RINGS);
            for (int i = 0; i < Math.max(1, 6 * ring); i++) {
                double angle = ring == 0 ? 0 : Math.PI * i / (3 * ring);
                double radius = RADIUS * out * (1 + 0.07 * out * Math.sin(3 * angle + 1));
                coordinates.add(radius * Math.cos(angle)).add(radius * Math.sin(angle));
                coordinates.add(ring == RINGS ? 0 : height(out, angle));
            }
            for (int i = 0; i < 6 * ring; i++) {
                int inner = i - i / ring;
                corners.add(vertex(ring, i)).add(vertex(ring, i + 1)).add(vertex(ring - 1, inner));
                if (i % ring < ring - 1) {
                    corners.add(vertex(ring, i + 1))
                            .add(vertex(ring - 1, inner + 1))
                            .add(vertex(ring - 1, inner));
                }
            }
        }
        return Geometry.triangles(coordinates.build().toArray(), corners.build().toArray());
    }

    private static int vertex(int ring, int along) {
        return ring == 0 ? 0 : 1 + 3 * ring * (ring - 1) + along % (6 * ring);
    }

    /** A bowl within the rim, and outside it a hollow flank with gullies. The rim is lower on one side. */
    private static double height(double out, double angle) {
        double rim = 0.222;
        double share = out < rim ? 0.8 + 0.2 * Math.pow(out / rim, 2) : Math.pow((1 - out) / (1 - rim), 1.25);
        double gullies = out < rim ? 0 : 0.22 * (out - rim) * Math.sin(7 * angle);
        return HEIGHT * share * (0.92 + gullies + 0.07 * Math.min(1, out / rim) * Math.sin(angle + 0.4));
    }

    /** The speed of the gas in the vent, in m/s: a tremor that swells and fades, and blasts of changing size. */
    private static double vent(double t) {
        double tremor = (0.14 + 0.04 * Math.sin(0.31 * t)) * Math.sin(2 * Math.PI * 0.75 * t)
                + 0.04 * Math.sin(2 * Math.PI * 0.41 * t);
        double blast = Math.floor(t / SECONDS_BETWEEN_BLASTS);
        double since = t - blast * SECONDS_BETWEEN_BLASTS - 3;
        double size = 0.7 + 0.15 * Math.cos(2.4 * blast);
        return Math.tanh(t * t) * tremor
                + size * Math.exp(-Math.pow(since / 1.15, 2)) * Math.sin(2 * Math.PI * 0.62 * since);
    }

    /** The sensor, as fast as it is read. */
    static Flux<Sample> recording() {
        return Flux.generate(() -> 0L, (index, sink) -> {
            double t = (double) index / SENSOR_HERTZ;
            sink.next(Sample.of(t, vent(t)));
            return index + 1;
        });
    }

    /** The sensor, with each sample held back until its time by the clock. */
    static Flux<Sample> live() {
        // The first second is there at once, since the first step looks that far ahead.
        return Replay.paced(recording(), Duration.ofSeconds(1));
    }
}
