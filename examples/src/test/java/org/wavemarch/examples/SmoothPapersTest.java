package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.examples.papers.Figure;
import org.wavemarch.examples.papers.SmoothPapers;
import org.wavemarch.stream.Reading;

class SmoothPapersTest {
    @Test
    void theBumpsAreAPartitionOfUnity() {
        assertThat(SmoothPapers.partition()).hasSize(2).allMatch(Figure::holds);
    }

    @Test
    void aMeshedSphereApproachesTheScalarForm() {
        assertThat(SmoothPapers.meshed(1)).hasSize(2).allMatch(Figure::holds);
    }

    @Tag("slow")
    @Test
    void theScalarFormConvergesAndGainsFromGrading() {
        assertThat(SmoothPapers.convergence()).isNotEmpty().allMatch(Figure::holds);
        assertThat(SmoothPapers.grading()).hasSize(3).allMatch(Figure::holds);
    }

    @Tag("slow")
    @Test
    void theSparkIsHeardAsItsFormulaSays() {
        for (Reading row : ScenariosTest.run("spark.json")) {
            double age = Math.max(0, row.time().seconds() - 0.021 / 1480);
            double exact = 1000 / 0.03 * (1 - Math.exp(-age * age / 1e-10)) * Math.exp(-age / 1e-4);
            assertThat(row.value("hydrophone")).isCloseTo(exact, within(400.0));
        }
    }
}
