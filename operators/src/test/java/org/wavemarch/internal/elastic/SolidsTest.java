package org.wavemarch.internal.elastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.internal.acoustic.Runs;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Domain;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Quantity;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.ScenarioBuilder;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Responses;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Scheme;
import org.wavemarch.stream.TransferFunction;
import reactor.core.publisher.Flux;
import tools.jackson.databind.json.JsonMapper;

/** Solids with a density and a shear modulus of 1, against transfer functions in closed form. */
class SolidsTest {
    private static final double STEP = 0.5;
    private static final Value ZERO = Value.of(0);
    private static final Condition BLAST =
            Condition.traction(Value.channel("a", "nx"), Value.channel("a", "ny"), Value.channel("a", "nz"));
    private static final Condition ROUGH = Condition.traction(
            Value.channel("a", "1 + sin(7*z)"), Value.channel("a", "1 + x*z"), Value.channel("a", "sin(9*x) + y"));

    private static Medium solid(double poisson) {
        return Medium.elastic(1, 2 * (1 + poisson), poisson);
    }

    private static List<Reading> onPulse(Model model, int steps) {
        return Flux.range(0, steps + 1)
                .map(i -> Sample.of(i * STEP, Math.exp(-Math.pow(i * STEP - 6, 2) / 2)))
                .transform(model.readings())
                .collectList()
                .block();
    }

    /** The response to that pulse, by Bromwich's integral. */
    private static DoubleUnaryOperator response(TransferFunction transfer) {
        return t -> {
            double sum = 0;
            for (double omega = 0.01; omega < 8; omega += 0.02) {
                Complex s = new Complex(0.1, omega);
                sum += transfer.at(s)
                                .multiply(s.multiply(s)
                                        .divide(2)
                                        .add(s.multiply(t - 6))
                                        .exp())
                                .getReal()
                        * 0.02;
            }
            return sum * Math.sqrt(2 / Math.PI);
        };
    }

    /** The factor (1 + q s)/(1 + s q/2). */
    private static Complex relaxed(double q, Complex s) {
        return s.multiply(q).add(1).divide(s.multiply(q / 2).add(1));
    }

    /** Most of the 3% is that the 320 triangles lie inside the sphere. */
    @ParameterizedTest
    @CsvSource({"0.45, 0, 0", "0, 1, 1"})
    void aCavityRadiates(double poisson, double bulkTime, double shearTime) {
        requireCavity(2, poisson, bulkTime, shearTime, 0.04);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0.25, 0, 0", "0.45, 0, 0", "0.25, 0, 1"})
    void aFinerCavityErrsAQuarterAsMuch(double poisson, double bulkTime, double shearTime) {
        requireCavity(3, poisson, bulkTime, shearTime, 0.011);
    }

    private static void requireCavity(int refine, double poisson, double bulkTime, double shearTime, double bar) {
        Medium medium =
                solid(poisson).withBulkRelaxation(bulkTime / 2, bulkTime).withShearRelaxation(shearTime / 2, shearTime);
        List<Reading> readings = onPulse(
                Scenario.builder()
                        .mesh(Geometry.sphere(Point.ORIGIN, 1, refine))
                        .medium(medium)
                        .step(STEP)
                        .boundary(Region.all(), BLAST)
                        .probe("u", Point.of(0, 6, 0))
                        .probe("v", Point.of(0, 6, 0), Quantity.VELOCITY)
                        .probe("a", Point.of(0, 6, 0), Quantity.ACCELERATION)
                        .build()
                        .assemble(),
                44);
        double bulk = 2 * (1 + poisson) / (3 * (1 - 2 * poisson));
        TransferFunction displacement = s -> {
            Complex shear = relaxed(shearTime, s);
            Complex k = s.divide(relaxed(bulkTime, s)
                    .multiply(bulk)
                    .add(shear.multiply(4.0 / 3))
                    .sqrt());
            return k.multiply(6)
                    .add(1)
                    .divide(36)
                    .multiply(k.multiply(-5).exp())
                    .divide(s.multiply(s).add(shear.multiply(4).multiply(k.add(1))));
        };
        assertThat(Runs.error(readings, "u.y", response(displacement))).isLessThan(bar);
        assertThat(Runs.error(readings, "v.y", response(s -> displacement.at(s).multiply(s))))
                .isLessThan(bar);
        assertThat(Runs.error(readings, "a.y", response(s -> displacement.at(s).multiply(s.multiply(s)))))
                .isLessThan(1.2 * bar);
    }

    /** Rollers on its sides keep a rod's strain in one dimension, so that lambda counts. Its base is shaken. */
    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1", "0, 1"})
    void aRodBetweenRollers(double bulkTime, double shearTime) {
        List<Reading> readings = onPulse(
                rod(solid(0.25)
                                .withBulkRelaxation(bulkTime / 2, bulkTime)
                                .withShearRelaxation(shearTime / 2, shearTime))
                        .step(STEP)
                        .boundary(Region.where("abs(ny) - 0.5"), Condition.displacement(null, ZERO, null))
                        .boundary(Region.where("abs(nz) - 0.5"), Condition.displacement(null, null, ZERO))
                        .boundary(Region.group("xmin"), Condition.displacement(Value.channel("a"), ZERO, ZERO))
                        .probe("base", Point.of(-1, 0.1, 0.15), Quantity.TRACTION)
                        .build()
                        .assemble(),
                36);
        TransferFunction modulus = s ->
                relaxed(bulkTime, s).multiply(5.0 / 3).add(relaxed(shearTime, s).multiply(4.0 / 3));
        TransferFunction phase = s -> s.multiply(2).divide(modulus.at(s).sqrt());
        assertThat(Runs.error(readings, "p.x", response(s -> phase.at(s).cosh().reciprocal())))
                .isLessThan(0.02);
        assertThat(Runs.error(
                        readings,
                        "base.x",
                        response(s -> s.multiply(modulus.at(s).sqrt())
                                .multiply(phase.at(s).tanh()))))
                .isLessThan(0.05);
    }

    private static ScenarioBuilder rod(Medium medium) {
        return Scenario.builder()
                .mesh(Geometry.box(Point.ORIGIN, Point.of(2, 0.8, 0.8)).withMaxEdge(0.6))
                .medium(medium)
                .domain(Domain.INTERIOR)
                .probe("p", Point.of(1, 0, 0));
    }

    private static Model cavity(Scheme scheme, double step) {
        return Scenario.builder()
                .mesh(Geometry.sphere(Point.ORIGIN, 1, 1))
                .medium(solid(0.3))
                .scheme(scheme)
                .step(step)
                .boundary(Region.all(), ROUGH)
                .probe("p", Point.of(2, 1, 0))
                .build()
                .assemble();
    }

    private static Model clampedRod(Scheme scheme, double step) {
        return rod(solid(0.3).withRelaxation(1.5, 3))
                .scheme(scheme)
                .step(step)
                .boundary(Region.all(), ROUGH)
                .boundary(Region.group("xmin"), Condition.displacement(ZERO, ZERO, ZERO))
                .build()
                .assemble();
    }

    @Test
    void aCavityAndAViscousRodFallSilent() {
        assertThat(Runs.remainder(cavity(Scheme.RADAU3, 0.5), 20_000, 300)).isLessThan(1e-6);
        assertThat(Runs.remainder(clampedRod(Scheme.RADAU3, 1.5), 20_000, 1500)).isLessThan(1e-6);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"BDF1, 0.1", "BDF2, 0.1", "RADAU2, 0.1", "RADAU3, 0.1", "BDF2, 5", "RADAU3, 5"})
    void theyDoSoWithEverySchemeAndStep(Scheme scheme, double step) {
        assertThat(Runs.remainder(cavity(scheme, step), 2000, 1000)).isLessThan(1e-6);
        assertThat(Runs.remainder(clampedRod(scheme, step), 2000, 20_000)).isLessThan(1e-6);
    }

    @Test
    void theResponseEngineAgreesWithTheMarch() {
        Model march = cavity(Scheme.RADAU3, STEP);
        Flux<Sample> noise = Runs.noiseThenSilence(march, 2000, 0);
        List<Reading> expected = noise.transform(march.readings()).collectList().block();
        List<Reading> found = noise.transform(Responses.of(march).model().readings())
                .collectList()
                .block();
        for (String output : march.probeNames()) {
            assertThat(Runs.error(
                            found,
                            output,
                            t -> expected.get((int) Math.round(t / STEP) - 1).value(output)))
                    .isLessThan(1e-4);
        }
    }

    @Test
    void theForecastOfMemoryHolds() {
        Scenario scenario = rod(solid(0.3))
                .step(0.3)
                .boundary(Region.all(), ROUGH)
                .boundary(Region.group("xmin"), Condition.displacement(ZERO, ZERO, ZERO))
                .build();
        long forecast = new JsonMapper()
                .readTree(scenario.check().toJson())
                .get("storedBytes")
                .asLong();
        assertThat(forecast).isCloseTo(scenario.assemble().storedBytes(), withinPercentage(20));
    }
}
