package org.wavemarch.internal.multipole;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wavemarch.internal.acoustic.Runs.UNIT_MEDIUM;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.acoustic.Runs;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.scenario.Compression;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Checkpoint;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** Whole scenes. Thin bars have far cells although they have few triangles. */
class MultipoleMarchTest {
    private static final String BAR =
            "'mesh': {'shape': 'box', 'size': [6, 0.5, 0.5], 'centre': [0, 0, 0.75], 'maxEdge': 0.36}";

    /** Its far cells are on two levels. */
    private static final String ROD = "'mesh': {'shape': 'box', 'size': [24, 0.3, 0.3], 'maxEdge': 0.43}";

    private static final String MULTIPOLE = "'compression': 'multipole'";

    private static List<Reading> run(Model model) {
        return Flux.<Sample>empty().transform(model.readings()).collectList().block();
    }

    private static List<Double> signal(Model model, String probe) {
        return run(model).stream().map(reading -> reading.value(probe)).toList();
    }

    private static Model withFarCells(Scenario scenario) {
        Model model = scenario.assemble();
        assertThat(((March) EngineModel.engineOf(model)).system().far())
                .singleElement()
                .isInstanceOf(Multipole.class);
        return model;
    }

    private static void assertAgrees(Model model, Scenario scenario) {
        List<Reading> found = run(model);
        List<Reading> plain = run(
                ScenarioDetails.of(scenario).withCompression(Compression.NONE).assemble());
        for (String probe : scenario.probeNames()) {
            assertThat(Runs.error(
                            found,
                            probe,
                            t -> plain.get((int) Math.round(t / scenario.step()) - 1)
                                    .value(probe)))
                    .as(probe)
                    .isLessThan(1e-3);
        }
    }

    private static void assertResumes(Model model, double seconds) {
        List<Checkpoint> saved = new ArrayList<>();
        int done = run(model.withEnd(seconds).checkpointing(Duration.ofDays(1), saved::add))
                .size();
        List<Double> unbroken = signal(model, "p");
        assertThat(signal(model.resuming(saved.get(saved.size() - 1)), "p"))
                .isEqualTo(unbroken.subList(done, unbroken.size()));
    }

    @Test
    void everyKindOfWallOverAGroundAgreesWithThePlainMarchAndResumes() {
        String pulse = "'exp(-0.5*((t-6)/1.2)^2)'";
        Scenario scenario = Runs.scenario(
                BAR,
                UNIT_MEDIUM,
                MULTIPOLE,
                "'ground': {'z': 0}, 'time': {'step': 0.6, 'end': 24}",
                "'boundary': [{'on': 'xmin', 'velocity': " + pulse + "}, {'on': 'zmax', 'impedance': 2},"
                        + "{'on': 'ymin', 'impedance': 0.1}, {'on': 'xmax', 'pressure': 'z*sin(t-x)*exp(-(t-8)^2/4)'}]",
                "'sources': [{'point': [-4, 1, 1], 'signal': " + pulse + "}]",
                "'probes': {'p': [3.2, 0, 0.75], 'under': [-1, -0.3, 0.2]}");
        Model model = withFarCells(scenario);
        assertAgrees(model, scenario);
        assertResumes(model, 10.2);
    }

    @Tag("slow")
    @Test
    void twoLevelsKeepTheirNarrowerBandAndResumeBitForBit() {
        Scenario scenario = Runs.scenario(
                ROD,
                UNIT_MEDIUM,
                MULTIPOLE,
                "'time': {'step': 0.4, 'end': 80, 'scheme': 'radau2'}",
                "'boundary': [{'on': 'xmin', 'flux': 'exp(-0.5*((t-25)/5)^2)'}], 'probes': {'p': [12.1, 0, 0]}");
        Model model = withFarCells(scenario);
        assertAgrees(model, scenario);
        assertThat(model.usableHertz())
                .isEqualTo(scenario.check().usableHertz())
                .isLessThan(ScenarioDetails.of(scenario)
                        .withCompression(Compression.NONE)
                        .check()
                        .usableHertz());
        assertThat(scenario.warnings())
                .anyMatch(warning -> warning.contains("resolves waves only") && warning.contains("may also grow"));
        assertResumes(model, 30.8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'domain': 'interior' | a room",
                "'time': {'scheme': 'trapezoid'} | the trapezoidal rule",
                "'medium': {'type': 'elastic', 'young': 1e9, 'poisson': 0.3, 'density': 1000} | a solid"
            })
    void whatItCannotServeIsRefusedByName(String member, String named) {
        Scenario scenario = Runs.scenario("'mesh': {'shape': 'sphere', 'refine': 1}", MULTIPOLE, member);
        for (Runnable use : List.<Runnable>of(scenario::check, scenario::assemble)) {
            assertThatThrownBy(use::run)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageStartingWith("compression.method: multipole")
                    .hasMessageContaining(named);
        }
    }

    @Test
    void aMeshWithoutFarCellsIsWarnedOf() {
        assertThat(Runs.scenario("'mesh': {'shape': 'sphere', 'refine': 1}", MULTIPOLE)
                        .check()
                        .warnings())
                .anyMatch(warning -> warning.startsWith("Nothing is compressed") && warning.contains("far cells"));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                ROD + ", 'time': {'step': 0.4}",
                BAR + ", 'ground': {'z': 0}, 'time': {'step': 0.3}",
                BAR + ", 'time': {'step': 0.25, 'scheme': 'radau2'}",
                BAR + ", 'time': {'step': 0.1, 'scheme': 'bdf2'}"
            })
    void itDecaysAfterNoiseWithAnOffset(String scene) {
        Scenario scenario = Runs.scenario(
                scene,
                UNIT_MEDIUM,
                MULTIPOLE,
                "'boundary': [{'on': '*', 'flux': {'channel': 'a', 'shape': '1+x+sin(9*y)'}}]",
                "'probes': {'p': [0.5, 1, 2]}");
        assertThat(Runs.remainder(withFarCells(scenario), 4_000, 1_000)).isLessThan(1e-6);
    }
}
