package org.wavemarch.examples;

import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** Prints the sound 1 m from a ball whose surface follows an accelerometer, here a 200 Hz tone sampled at 8 kHz. */
public final class PulsatingSphere {
    private PulsatingSphere() {}

    /** Runs 50 ms. */
    public static void main(String[] arguments) {
        Model model = Scenario.builder()
                .mesh(Geometry.sphere(Point.ORIGIN, 0.1, 2))
                .boundary(Region.all(), Condition.acceleration(Value.channel("a")))
                .probe("mic", Point.of(1, 0, 0))
                .build()
                .assemble();
        Flux.range(0, 400)
                .map(i -> Sample.of(i / 8000.0, Math.sin(2 * Math.PI * 200 * i / 8000)))
                .transform(model.readings())
                .doOnNext(System.out::println)
                .blockLast();
    }
}
