package org.wavemarch.internal.acoustic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.wavemarch.scenario.Domain;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Source;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** A sealed room integrates its sources' signals, whether they are formulas or channels. */
class SealedSourceTest {
    @Test
    void aChannelGivesWhatTheSameFormulaDoes() {
        double byFormula = last(Value.formula("exp(-(t - 4)^2)"), Flux.empty());
        double byChannel = last(
                Value.channel("a"),
                Flux.range(0, 41).map(i -> Sample.of(i / 4.0, Math.exp(-Math.pow(i / 4.0 - 4, 2)))));
        assertThat(byChannel).isCloseTo(byFormula, within(0.01 * Math.abs(byFormula)));
    }

    private static double last(Value signal, Flux<Sample> input) {
        Scenario room = Scenario.builder()
                .mesh(Geometry.sphere(Point.ORIGIN, 1, 0))
                .medium(Medium.acoustic(1, 1))
                .domain(Domain.INTERIOR)
                .step(0.25)
                .end(10)
                .source(Source.point(Point.ORIGIN, signal))
                .probe("p", Point.of(0.4, 0, 0))
                .build();
        return Objects.requireNonNull(
                        input.transform(room.assemble().readings()).blockLast())
                .value(0);
    }
}
