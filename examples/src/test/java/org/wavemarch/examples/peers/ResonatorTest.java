package org.wavemarch.examples.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.scenario.Compression;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Source;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

class ResonatorTest {
    /** The sweep has no step's matrix, whose plain cut would put the march off by 0.7% over these 18 periods. */
    @Test
    void theMarchKeepsThePitchOfTheSweep() {
        Mesh body = Resonator.mesh(0.189);
        Scenario scenario = Scenario.builder()
                .mesh(Geometry.triangles(
                        IntStream.range(0, body.vertexCount())
                                .mapToObj(body::vertex)
                                .flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z()))
                                .toArray(),
                        IntStream.range(0, 3 * body.triangleCount())
                                .map(i -> body.corner(i / 3, i % 3))
                                .toArray()))
                .medium(Medium.acoustic(1, 1))
                .step(0.3)
                .end(200)
                .compression(Compression.NONE)
                .source(Source.plane(Point.of(0, 0, 1), Point.of(0, 0, -2), Value.formula("exp(-(t / 3 - 4)^2)")))
                .probe("inside", Point.ORIGIN)
                .build();
        double[] marched = signal(scenario.assemble());
        double[] swept = signal(scenario.sweep().assemble());
        double misfit = 0;
        double energy = 0;
        for (int i = 0; i < swept.length; i++) {
            misfit += Math.pow(marched[i] - swept[i], 2);
            energy += swept[i] * swept[i];
        }
        assertThat(Math.sqrt(misfit / energy)).isLessThan(0.005);
    }

    private static double[] signal(Model model) {
        return Flux.<Sample>empty()
                .transform(model.readings())
                .toStream()
                .mapToDouble(reading -> reading.value("inside"))
                .toArray();
    }
}
