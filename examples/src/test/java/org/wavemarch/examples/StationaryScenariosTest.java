package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.examples.papers.Figure;
import org.wavemarch.examples.papers.StationaryPapers;
import org.wavemarch.stream.Reading;

class StationaryScenariosTest {
    private static List<Reading> run(String name) {
        return ScenariosTest.run(name + ".json", name + ".csv");
    }

    @Test
    void theDuctHoldsTheTwoPlaneWavesOfItsWall() {
        Reading last = run("duct-tone").get(3);
        double wavenumber = 2 * Math.PI * 900 / 343;
        assertThat(last.value("middle.re"))
                .isCloseTo(3 * Math.cos(wavenumber * 0.05) + Math.cos(wavenumber * 0.02), within(1e-8));
        assertThat(last.value("middle.im"))
                .isCloseTo(3 * Math.sin(wavenumber * 0.05) + Math.sin(wavenumber * 0.02), within(1e-8));
    }

    @Test
    void theReflectorFocusesAndIsReciprocal() {
        List<Reading> readings = run("reflector");
        assertThat(Math.hypot(readings.get(0).value("focus.re"), readings.get(0).value("focus.im")))
                .isGreaterThan(2);
        assertThat(readings.get(3).value("back.re")).isCloseTo(readings.get(0).value("side.re"), within(1e-8));
    }

    /** It conducts so well that it is nearly uniform, and 0.14 m of its rim gives the power to the air. */
    @Test
    @Tag("slow")
    void theHeatSinkRisesAsALumpDoes() {
        Reading reading = run("heat-sink").get(1);
        assertThat(reading.value("knee") - 293).isCloseTo(200 / (80 * 0.14), withinPercentage(5));
        assertThat(reading.value("base")).isGreaterThan(reading.value("tip"));
    }

    @Test
    void theBilletLiesBetweenItsRoofAndItsHearth() {
        List<Reading> readings = run("radiating-billet");
        Reading heating = readings.get(2);
        assertThat(List.of(1100.0, heating.value("bottom"), heating.value("core"), heating.value("top"), 1450.0))
                .isSorted();
        assertThat(readings.get(4).value("core")).isCloseTo(1500, within(1e-6));
    }

    @Test
    @Tag("slow")
    void thePapersFiguresHold() {
        assertThat(StationaryPapers.figures()).allMatch(Figure::holds);
    }
}
