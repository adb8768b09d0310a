package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.examples.papers.ClusteredSphere;
import org.wavemarch.examples.papers.ClusteringPapers;
import org.wavemarch.examples.papers.Figure;
import org.wavemarch.examples.papers.MultipolePapers;

class FarFieldPapersTest {
    @Test
    void twoCellsGiveTheRetardedPotential() {
        assertThat(MultipolePapers.twoCells()).hasSize(4).allMatch(Figure::holds);
    }

    @Test
    void chebyshevPointsGiveALateKernel() {
        assertThat(ClusteringPapers.blocks()).hasSize(16).allMatch(Figure::holds);
    }

    @Tag("slow")
    @Test
    void theMultipoleMarchAgreesAndGrowsSlowly() {
        assertThat(MultipolePapers.spheres(false)).hasSize(4).allMatch(Figure::holds);
    }

    @Tag("slow")
    @Test
    void theWeightsAreAsSmoothAndAsLocalAsPublished() {
        assertThat(ClusteringPapers.smoothness()).hasSize(7).allMatch(Figure::holds);
        assertThat(ClusteringPapers.firstMatrix()).hasSize(2).allMatch(Figure::holds);
    }

    @Tag("slow")
    @Test
    void clusteringKeepsTheOrderInTime() {
        assertThat(ClusteredSphere.figures()).hasSize(2).allMatch(Figure::holds);
    }
}
