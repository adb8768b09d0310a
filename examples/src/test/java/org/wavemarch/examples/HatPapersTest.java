package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.examples.papers.AdaptivePapers;
import org.wavemarch.examples.papers.ExtrapolationPapers;
import org.wavemarch.examples.papers.Figure;

class HatPapersTest {
    private static void assertHold(List<Figure> figures) {
        assertThat(figures).isNotEmpty().allMatch(Figure::holds);
    }

    @Test
    void theExampleGivesItsMonopole() {
        assertThat(ScenariosTest.run("hats.json")).hasSize(80).allSatisfy(row -> {
            double exact = Math.exp(-Math.pow((row.time().seconds() - 2.0 / 343 - 0.006) / 0.002, 2)) / 2;
            assertThat(row.value(0)).isCloseTo(exact, within(0.005));
        });
    }

    @Test
    void theGradientAndTheCoarsestIterationCountsHold() {
        assertHold(List.of(AdaptivePapers.gradient()));
        assertHold(ExtrapolationPapers.icosahedron(0));
    }

    @Test
    @Tag("slow")
    void theExtrapolationHolds() {
        assertHold(ExtrapolationPapers.sphere());
        assertHold(ExtrapolationPapers.icosahedron(1));
    }

    @Test
    @Tag("slow")
    void theAdaptiveRatesHoldOnCoarseMeshes() {
        assertHold(AdaptivePapers.sphere(2));
        assertHold(AdaptivePapers.square(300));
    }
}
