package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.examples.papers.Figure;
import org.wavemarch.examples.papers.SweepPapers;

class SweepPapersTest {
    @Test
    void theTimeErrorsHold() {
        assertThat(SweepPapers.timeAlone()).hasSize(9).allMatch(Figure::holds);
    }

    @Tag("slow")
    @Test
    void theSphereHolds() {
        assertThat(SweepPapers.sphere()).isNotEmpty().allMatch(Figure::holds);
    }
}
