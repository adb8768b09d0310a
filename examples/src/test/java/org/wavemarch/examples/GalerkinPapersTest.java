package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.examples.papers.Figure;
import org.wavemarch.examples.papers.GalerkinPapers;

class GalerkinPapersTest {
    @Test
    void theShellIntegralsMeetTheirReferences() {
        assertThat(GalerkinPapers.integrals()).allMatch(Figure::holds);
    }

    @Test
    @Tag("slow")
    void nothingGrowsAfterAPulse() {
        assertThat(GalerkinPapers.afterAPulse()).allMatch(Figure::holds);
    }

    @Test
    @Tag("slow")
    void theMarchesAreOfSecondOrder() {
        assertThat(GalerkinPapers.convergence(2)).allMatch(Figure::holds);
    }

    /** A sphere of radius a whose pressure is f(t) gives a f(t - (r - a)/c)/r. */
    @Test
    @Tag("slow")
    void theBalloonSoundsAsASphereDoes() {
        assertThat(ScenariosTest.run("balloon.json")).allSatisfy(reading -> {
            double u = (reading.time().seconds() - 0.8 / 343 - 0.003) / 0.0007;
            assertThat(Math.abs(reading.value("mic") - 20 * Math.exp(-u * u / 2)))
                    .isLessThan(0.4);
        });
    }
}
