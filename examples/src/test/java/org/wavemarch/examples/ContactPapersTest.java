package org.wavemarch.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.examples.papers.ContactPapers;
import org.wavemarch.examples.papers.Figure;
import org.wavemarch.internal.galerkin.Equation;
import org.wavemarch.stream.Reading;

class ContactPapersTest {
    @Test
    void theSpheresConstantModeHasItsReferenceErrors() {
        assertThat(ContactPapers.constantMode()).hasSize(15).allMatch(Figure::holds);
    }

    @Tag("slow")
    @Test
    void theTwoIterationsAgreeOnThePlate() {
        assertThat(ContactPapers.plate(20, Equation.HYPERSINGULAR)).allMatch(Figure::holds);
    }

    @Tag("slow")
    @Test
    void theBallOfTheExampleBouncesAsTheExactOneDoes() {
        List<Reading> readings = ScenariosTest.run("contact.json");
        for (Reading reading : readings) {
            double t = 1000 * reading.time().seconds();
            assertThat(reading.value("wall")).isCloseTo(34.3 * ContactPapers.bounce(t), within(0.5));
            assertThat(reading.value("away"))
                    .isCloseTo(t < 1 ? 0 : 34.3 * ContactPapers.bounce(t - 1) / 2, within(0.5));
        }
        double held = -100 * Math.sin(Math.PI * 1.75);
        assertThat(readings.get(17).value("force")).isCloseTo(held, within(0.03 * held));
        double total = held * 4 * Math.PI * 0.343 * 0.343;
        assertThat(readings.get(17).value("total")).isCloseTo(total, within(0.05 * total));
        assertThat(readings.get(7).value("total")).isZero();
    }

    @Tag("slow")
    @Test
    void thePunchOfTheExampleStartsAsAPlaneWave() {
        List<Reading> readings = ScenariosTest.run("punch.json");
        double peak = Math.PI * 500 / 343;
        for (Reading reading : readings.subList(0, 13)) {
            double angle = 2 * Math.PI * 500 * (reading.time().seconds() - 5e-5);
            assertThat(reading.value("force")).isCloseTo(peak * Math.max(0, Math.sin(angle)), within(0.02 * peak));
        }
    }
}
