package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.examples.papers.Dome;
import org.wavemarch.examples.papers.Figure;
import org.wavemarch.examples.papers.GradedPapers;
import org.wavemarch.internal.spectrum.Amplification;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.ScenarioBuilder;
import org.wavemarch.scenario.Source;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Scheme;
import reactor.core.publisher.Flux;

class GradedPapersTest {
    private static double last(ScenarioBuilder builder) {
        return Flux.<Sample>empty()
                .transform(builder.build().assemble().readings())
                .blockLast()
                .value(0);
    }

    @Tag("slow")
    @Test
    void theGradedDiscMeetsTheSteadyFlowRoundIt() {
        List<Reading> readings = ScenariosTest.run("edge.json");
        Reading steady = readings.get(readings.size() - 1);
        double face = 2 / Math.PI * 1.2 * 100 * 0.1;
        assertThat(steady.value("face")).isCloseTo(face, withinPercentage(1.5));
        assertThat(steady.value("ahead")).isCloseTo(face * (1 - Math.PI / 4), withinPercentage(1.5));
    }

    /** A disc at a steady 1 Pa gives 1/2 Pa one radius ahead. */
    private static double softDiscError(int cells, double grading) {
        return 0.5
                - last(Scenario.builder()
                        .mesh(Geometry.disc(Point.ORIGIN, 1).withCells(cells).withGrading(grading))
                        .medium(Medium.acoustic(1, 1))
                        .end(30)
                        .boundary(Region.all(), Condition.pressure(Value.formula("1 - exp(-(t/2)^4)")))
                        .probe("ahead", Point.of(0, 0, 1)));
    }

    @Tag("slow")
    @Test
    void aGradingDoublesTheOrderOfConvolutionQuadratureToo() {
        assertThat(softDiscError(3, 1) / softDiscError(6, 1)).isBetween(1.8, 2.7);
        assertThat(softDiscError(3, 2) / softDiscError(6, 2)).isBetween(3.5, 4.5);
    }

    /** Until the rim is heard the wave is plane, and p is minus the speed times the flux's integral. */
    @Test
    void aFluxOnAScreenGivesTheMapOfTheHalfSpace() {
        double centre = last(Scenario.builder()
                .mesh(Geometry.rectangle(Point.of(-1, -1, 0), Point.of(2, 0, 0), Point.of(0, 2, 0))
                        .withCells(4)
                        .withGrading(2))
                .scheme(Scheme.GALERKIN)
                .step(1e-4)
                .end(0.002)
                .boundary(Region.all(), Condition.flux(Value.formula("(t/0.002)^2")))
                .probe("centre", Point.ORIGIN));
        assertThat(centre).isCloseTo(-343 * 0.002 / 3, withinPercentage(3));
    }

    @Test
    void aDomesSpectrumFollowsItsSeries() {
        assertThat(Dome.worstDecibels(4, Scheme.RADAU3, 4e-4)).isLessThan(0.4);
    }

    @Test
    void aSpeckAmplifiesNeitherAPlaneWaveNorItsEcho() {
        Amplification spectrum = Amplification.of(Scenario.builder()
                .mesh(Geometry.sphere(Point.of(0, 0, 3), 0.01, 0))
                .ground(2)
                .step(2e-4)
                .end(0.03)
                .source(Source.plane(
                        Point.of(1, 0, -1), Point.of(-1, 0, 4), Value.formula("exp(-((t - 0.004)/0.001)^2)")))
                .probe("low", Point.of(1, 0, 2.1))
                .build());
        assertThat(Arrays.stream(spectrum.decibels("low")))
                .hasSizeGreaterThan(20)
                .allMatch(level -> Math.abs(level) < 0.05);
    }

    @Tag("slow")
    @Test
    void theCheapFiguresHold() {
        assertThat(GradedPapers.energies()).hasSize(6).allMatch(Figure::holds);
        assertThat(GradedPapers.spectra()).hasSize(2).allMatch(Figure::holds);
        assertThat(GradedPapers.dirichletToNeumann(4, 0.05)).matches(Figure::holds);
    }
}
