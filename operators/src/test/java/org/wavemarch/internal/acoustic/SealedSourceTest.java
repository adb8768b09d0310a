package org.wavemarch.internal.acoustic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.scenario.Domain;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.ScenarioBuilder;
import org.wavemarch.scenario.Source;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Scheme;
import reactor.core.publisher.Flux;

/** A sealed room integrates its sources' signals, whether they are formulas or channels. */
class SealedSourceTest {
    private static final Value PULSE = Value.formula("exp(-(t - 4)^2)");

    @Test
    void aChannelGivesWhatTheSameFormulaDoes() {
        double byFormula = last(room(PULSE).step(0.25).end(10), Flux.empty());
        double byChannel = last(
                room(Value.channel("a")).step(0.25).end(10),
                Flux.range(0, 41).map(i -> Sample.of(i / 4.0, Math.exp(-Math.pow(i / 4.0 - 4, 2)))));
        assertThat(byChannel).isCloseTo(byFormula, within(0.01 * Math.abs(byFormula)));
    }

    @Tag("slow")
    @Test
    void unevenStepsGiveWhatEqualOnesDo() {
        double equal = last(room(PULSE).step(0.25).end(5), Flux.empty());
        double uneven = last(
                room(PULSE).scheme(Scheme.RADAU2).stepTimes(1, 1.6, 2.1, 2.5, 2.9, 3.3, 3.7, 4, 4.3, 4.6, 5),
                Flux.empty());
        assertThat(uneven).isCloseTo(equal, within(0.01 * Math.abs(equal)));
    }

    private static ScenarioBuilder room(Value signal) {
        return Scenario.builder()
                .mesh(Geometry.sphere(Point.ORIGIN, 1, 0))
                .medium(Medium.acoustic(1, 1))
                .domain(Domain.INTERIOR)
                .source(Source.point(Point.ORIGIN, signal))
                .probe("p", Point.of(0.4, 0, 0));
    }

    private static double last(ScenarioBuilder room, Flux<Sample> input) {
        return Objects.requireNonNull(
                        input.transform(room.build().assemble().readings()).blockLast())
                .value(0);
    }
}
