package org.wavemarch.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.examples.papers.Figure;
import org.wavemarch.examples.papers.PlanarClusteringPapers;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

@Tag("slow")
class PlanarSoundPapersTest {
    @Test
    void panelClusteringGivesThePublishedFigures() {
        assertThat(PlanarClusteringPapers.errors(96, 7.56e-2)).hasSize(4).allMatch(Figure::holds);
        assertThat(PlanarClusteringPapers.growth(2, false, 2.3)).hasSize(4).allMatch(Figure::holds);
    }

    @Test
    void theBarrierShieldsAlikeInBothDirections() throws IOException {
        List<Reading> forth = ScenariosTest.run("barrier-2d.json");
        String swapped = Files.readString(Path.of("scenarios", "barrier-2d.json"))
                .replace("\"point\": [-4, 0.5]", "\"point\": [4, 1.5]")
                .replace("\"shielded\": [4, 1.5]", "\"shielded\": [-4, 0.5]");
        List<Reading> back = Flux.<Sample>empty()
                .transform(Scenario.load(new ByteArrayInputStream(swapped.getBytes(UTF_8)), Path.of(""))
                        .assemble()
                        .readings())
                .collectList()
                .block();
        double shielded = ScenariosTest.peak(forth, "shielded", 0, 1);
        double open = ScenariosTest.peak(forth, "open", 0, 1);
        assertThat(shielded).isBetween(0.02 * open, 0.3 * open);
        for (int step = 0; step < forth.size(); step++) {
            Reading reading = forth.get(step);
            assertThat(back.get(step).value("shielded")).isCloseTo(reading.value("shielded"), within(0.02 * shielded));
            double t = reading.time().seconds();
            if (t < 0.045) { // The barrier's echo comes later.
                double exact = lineSource(Math.hypot(8, 1), t) + lineSource(Math.hypot(8, 2), t);
                assertThat(reading.value("open")).isCloseTo(exact, within(1e-3 * open));
            }
        }
    }

    /** 2 K0(s r/c) is the integral of 2 exp(-s r cosh(w) / c) over w. */
    private static double lineSource(double distance, double t) {
        double sum = 0;
        for (int i = 0; i < 2000; i++) {
            double u = (t - distance * Math.cosh((i + 0.5) / 1000) / 343 - 0.007) / 0.0012;
            sum += 2 * (1 - u * u) * Math.exp(-u * u / 2) / 1000;
        }
        return sum;
    }
}
