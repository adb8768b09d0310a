package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.examples.papers.AcceleratedPapers;
import org.wavemarch.examples.papers.Figure;

class AcceleratedPapersTest {
    @Test
    void theTimeErrorHolds() {
        assertThat(AcceleratedPapers.timeAlone()).hasSize(1).allMatch(Figure::holds);
    }

    @Tag("slow")
    @Test
    void theCurvesHoldOnACoarseRod() {
        assertThat(AcceleratedPapers.coarseCurves()).hasSize(3).allMatch(Figure::holds);
    }

    @Tag("slow")
    @Test
    void theFullRodCompresses() {
        assumeTrue(Runtime.getRuntime().maxMemory() > 6e9, "The rod needs a heap of 6 GB");
        assertThat(AcceleratedPapers.compression()).hasSize(4).allMatch(Figure::holds);
    }
}
