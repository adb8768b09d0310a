package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.examples.papers.CrossPapers;
import org.wavemarch.examples.papers.Figure;
import org.wavemarch.examples.papers.RecursivePapers;
import org.wavemarch.examples.papers.UnevenPapers;

/** The reproductions that need no mesh. */
class QuickPapersTest {
    @Test
    void theRecursionAgreesWithAllStepsAtOnce() {
        assertThat(RecursivePapers.figures()).hasSize(2).allMatch(Figure::holds);
    }

    @Test
    @Tag("slow")
    void unevenStepsGiveTheSpheresScalarErrors() {
        assertThat(UnevenPapers.scalar()).hasSize(29).allMatch(Figure::holds);
        assertThat(CrossPapers.scalar()).hasSize(8).allMatch(Figure::holds);
    }

    @Test
    void aFewFrequenciesServeAllTheOthers() {
        assertThat(CrossPapers.figures()).hasSize(6).allMatch(Figure::holds);
    }
}
