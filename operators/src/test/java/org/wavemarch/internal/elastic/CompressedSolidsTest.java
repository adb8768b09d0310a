package org.wavemarch.internal.elastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.acoustic.Runs;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.internal.march.FrequencySystem;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.sweep.SweepEngine;
import org.wavemarch.internal.sweep.SweepSetup;
import org.wavemarch.scenario.Compression;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** Swept and compressed solids against the plain march. */
class CompressedSolidsTest {
    /** Long and thin, so that most pairs lie apart although there are few triangles. */
    private static final String BAR = "'mesh': {'shape': 'box', 'size': [6, 0.5, 0.5], 'maxEdge': 0.36}";

    private static final String MEDIUM = "'medium': {'type': 'elastic', 'density': 1, 'young': 2.6, 'poisson': 0.3";
    private static final String PULSE = "'exp(-0.5*((t-8)/2)^2)'";
    private static final String TIME = "'time': {'step': 0.8, 'end': 32}";
    private static final String ROD = "'mesh': {'shape': 'box', 'size': [4, 1, 1], 'maxEdge': 0.36}," + MEDIUM
            + "}, 'domain': 'interior', 'boundary': [{'on': 'xmin', 'displacement': [0, 0, 0]},"
            + "{'on': 'xmax', 'traction': ['exp(-(t-4)^2)', 0, 0]}], 'probes': {'p': [2, 0, 0]}";
    private static final String GROUND = "'mesh': {'shape': 'disc', 'radius': 3, 'maxEdge': 0.45}," + MEDIUM
            + "}, 'domain': 'halfspace', 'probes': {'p': [1.8, 0, 0]},"
            + "'boundary': [{'on': {'where': '0.5 - (x + 1.5)^2 - y^2'}, 'traction': [0, 0, " + PULSE + "]}]";

    private static List<Reading> run(Model model) {
        return Flux.<Sample>empty().transform(model.readings()).collectList().block();
    }

    private static List<Reading> marched(Scenario scenario) {
        return run(
                ScenarioDetails.of(scenario).withCompression(Compression.NONE).assemble());
    }

    /** The largest difference in any component, over the largest value. */
    private static double gap(List<Reading> actual, List<Reading> expected) {
        double difference = 0;
        double peak = 0;
        for (int row = 0; row < expected.size(); row++) {
            for (int component = 0; component < 3; component++) {
                double value = expected.get(row).value(component);
                difference = Math.max(difference, Math.abs(actual.get(row).value(component) - value));
                peak = Math.max(peak, Math.abs(value));
            }
        }
        return difference / peak;
    }

    @Test
    void theTensorIsKelvinsAtRestAndHasNoStepWhereItsSeriesEnds() {
        double poisson = 0.3;
        double ratio = Math.sqrt((1 - 2 * poisson) / (2 - 2 * poisson));
        double[] tensor = new double[18];
        new StokesTensor(Complex.ZERO, ratio, Complex.ONE).evaluate(3, 4, 0, tensor);
        double kelvin = 1 / (16 * Math.PI * (1 - poisson) * 5);
        assertThat(tensor[0] / kelvin - (3 - 4 * poisson + 0.36)).isBetween(-1e-12, 1e-12);
        assertThat(tensor[2] / kelvin - 0.48).isBetween(-1e-12, 1e-12);
        StokesTensor moving = new StokesTensor(new Complex(0.012, 0.016), ratio, Complex.ONE);
        double[] beyond = new double[18];
        moving.evaluate(1 - 1e-11, 0, 0, tensor);
        moving.evaluate(1 + 1e-11, 0, 0, beyond);
        for (int i = 0; i < tensor.length; i++) {
            assertThat(tensor[i] - beyond[i]).isBetween(-1e-11, 1e-11);
        }
    }

    @Test
    void onlyTheSweepCompressesASolid() {
        Scenario scenario = Runs.scenario(GROUND, TIME, "'compression': 'cross'");
        assertThat(scenario.check().toString()).contains("compressed by cross");
        assertThat(scenario.check().warnings()).anyMatch(warning -> warning.contains("can change a solid's readings"));
        assertThatThrownBy(scenario::assemble)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("only the sweep compresses a solid");
    }

    @Test
    void aPartIsSaidToBeStoredWhole() {
        assertThat(Runs.scenario(ROD, TIME, "'compression': 'cross'").check().warnings())
                .anyMatch(warning -> warning.contains("a solid part is stored whole"));
    }

    @Tag("slow")
    @Test
    void longSolvesTakeCrossesAndKeepTheAccuracy() {
        Scenario scenario = Runs.scenario(ROD, "'time': {'step': 0.6, 'end': 24}");
        SweepSetup sweep = (SweepSetup) scenario.sweep();
        FrequencySystem equations = sweep.assembler().apply(share -> {});
        List<Reading> crossed = swept(sweep, equations);
        assertThat(gap(crossed, marched(scenario))).isLessThan(1e-3);
        List<Reading> whole = swept(sweep, new FrequencySystem(equations.system(), List::of, equations.kernels()));
        assertThat(gap(crossed, whole)).isStrictlyBetween(0.0, 1e-4);

        double[] data = {1, 0};
        Complex s = new Complex(0.05, 1.2);
        FrequencySystem.At used = equations.at(s);
        used.solve(data, 1e-2);
        used.solve(data, 1e-5);
        assertThat(used.solve(data, 1e-4).columns())
                .isEqualTo(equations.at(s).solve(data, 1e-4).columns());
    }

    private static List<Reading> swept(SweepSetup sweep, FrequencySystem equations) {
        return run(new SweepSetup(sweep.outline(), sweep.unknowns(), progress -> equations)
                .withEnd(sweep.end())
                .assemble());
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                BAR + "," + MEDIUM + ", 'relaxation': {'shear': {'p': 1, 'q': 1.1}}}, 'probes': {'p': [-2, 1, 0.5]},"
                        + "'boundary': [{'on': 'xmax', 'traction': [" + PULSE + ", 0, " + PULSE + "]},"
                        + "{'on': 'xmin', 'displacement': [0, 0, null]}], 'compression': 'cross'",
                GROUND + ", 'compression': 'cross'"
            })
    void farPairsThroughNodesKeepTheAccuracy(String scene) {
        Scenario scenario = Runs.scenario(scene, TIME);
        Model swept = scenario.sweep().assemble();
        assertThat(((SweepEngine) EngineModel.engineOf(swept))
                        .equations()
                        .system()
                        .far())
                .isNotEmpty();
        assertThat(gap(run(swept), marched(scenario))).isLessThan(1e-3);
    }
}
