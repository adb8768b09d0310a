package org.wavemarch.examples.peers;

import static org.assertj.core.api.Assertions.assertThat;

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
                .mesh(Geometry.triangles(body.coordinates(), body.corners()))
                .medium(Medium.acoustic(1, 1))
                .step(0.3)
                .end(200)
                .compression(Compression.NONE)
                .source(Source.plane(Point.of(0, 0, 1), Point.of(0, 0, -2), Value.formula("exp(-(t / 3 - 4)^2)")))
                .probe("inside", Point.ORIGIN)
                .build();
        assertThat(AgainstNumCalc.error(
                        signals(scenario.assemble()), signals(scenario.sweep().assemble())))
                .isLessThan(0.005);
    }

    private static double[][] signals(Model model) {
        return new double[][] {
            Flux.<Sample>empty()
                    .transform(model.readings())
                    .toStream()
                    .mapToDouble(reading -> reading.value("inside"))
                    .toArray()
        };
    }
}
