package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wavemarch.examples.benchmark.CrossPapers;
import org.wavemarch.examples.benchmark.Figure;

class CrossPapersTest {
    @Test
    void aFewFrequenciesServeAllTheOthers() {
        assertThat(CrossPapers.figures()).hasSize(6).allMatch(Figure::holds);
    }
}
