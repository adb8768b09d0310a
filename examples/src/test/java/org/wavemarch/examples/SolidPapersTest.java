package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.examples.papers.ElasticKernels;
import org.wavemarch.examples.papers.Figure;
import org.wavemarch.examples.papers.SolidPapers;

class SolidPapersTest {
    @Test
    void theKernelsHold() {
        assertThat(ElasticKernels.figures()).hasSize(3).allMatch(Figure::holds);
    }

    @Tag("slow")
    @Test
    void theRodHolds() {
        assertThat(SolidPapers.rod()).isNotEmpty().allMatch(Figure::holds);
    }

    @Tag("slow")
    @Test
    void theHalfSpaceHolds() {
        assertThat(SolidPapers.halfSpace()).isNotEmpty().allMatch(Figure::holds);
    }
}
