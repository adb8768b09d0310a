package org.wavemarch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Time;
import reactor.core.publisher.Flux;

class ParticleVelocityTest {
    private static final List<String> NAMES = List.of("g.x", "g.y", "g.z");
    private static final Monitor GEOPHONE =
            Monitor.of(NAMES, List.of(), 0.01, 25).every(1);

    /** At 25 Hz and an eighth of a period late, every step misses the crest by 29%. */
    @ParameterizedTest
    @CsvSource({"2, 0.1, 0.1", "25, 0.125, 4", "25, 0.09375, 4", "20, 0.3, 2"})
    void itIsTheCrestOfTheLargestComponent(double hertz, double phase, double percent) {
        Reading row = Flux.range(1, 300)
                .map(n -> {
                    double wave = Math.sin(2 * Math.PI * (hertz * n / 100 + phase));
                    return Reading.of(Time.of(n / 100.0), NAMES, 3 * wave, -4 * wave, wave);
                })
                .transform(GEOPHONE.with(Level.ppv("PPV", "g")).levels())
                .blockLast();
        assertThat(row.value("PPV")).isCloseTo(4, withinPercentage(percent));
    }

    @Test
    void aLevelHasToFitItsProbesUnit() {
        Monitor moving = GEOPHONE.withUnits(List.of("m/s", "m/s", "m/s"))
                .with(Level.ppv("PPV", "g"))
                .with(Level.leq("Lv", "g").withReference(1e-9));
        assertThatThrownBy(() -> moving.withUnits(List.of("m", "m", "m"))).hasMessageContaining("needs a velocity");
        assertThatThrownBy(() -> moving.with(Level.leq("L", "g"))).hasMessageContaining("levels.L.reference");
    }
}
