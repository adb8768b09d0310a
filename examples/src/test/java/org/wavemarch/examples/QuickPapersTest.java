package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wavemarch.examples.benchmark.CrossPapers;
import org.wavemarch.examples.benchmark.Figure;
import org.wavemarch.examples.benchmark.RecursivePapers;

/** The reproductions that need no mesh. */
class QuickPapersTest {
    @Test
    void theRecursionAgreesWithAllStepsAtOnce() {
        assertThat(RecursivePapers.figures()).hasSize(2).allMatch(Figure::holds);
    }

    @Test
    void aFewFrequenciesServeAllTheOthers() {
        assertThat(CrossPapers.figures()).hasSize(6).allMatch(Figure::holds);
    }
}
