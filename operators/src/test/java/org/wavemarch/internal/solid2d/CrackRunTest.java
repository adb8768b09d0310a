package org.wavemarch.internal.solid2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wavemarch.internal.solid2d.Rock.CRACK;
import static org.wavemarch.internal.solid2d.Rock.TRIANGLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.field.Fields;
import org.wavemarch.field.Snapshot;
import org.wavemarch.internal.pipeline.DirectRun;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Curves;
import org.wavemarch.scenario.Geometry;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Quantity;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.ScenarioBuilder;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Scheme;
import reactor.core.publisher.Flux;

/** A 2D solid as a stream: channels, checkpoints, pictures, memory and refusals. */
class CrackRunTest {
    private static final double STEP = 1e-4;
    private static final String SIGNAL = "sin(pi*t/4e-3)^4";

    private static ScenarioBuilder pressed(Value pressure, double end) {
        return Rock.scene(CRACK.withElements(4), STEP, end)
                .boundary(Region.all(), Condition.traction(Value.of(0), pressure))
                .probe("out", Point.of(3, -1));
    }

    private static List<Reading> run(Model model, Flux<Sample> samples) {
        return samples.transform(model.readings()).collectList().block();
    }

    private static Flux<Sample> signal(int steps) {
        return Flux.range(0, steps + 1).map(i -> Sample.of(i * STEP, Math.pow(Math.sin(Math.PI * i * STEP / 4e-3), 4)));
    }

    private static double[] column(List<Reading> readings) {
        return readings.stream().mapToDouble(reading -> reading.value("out.y")).toArray();
    }

    @Test
    void aChannelActsAsItsFormulaDoes() {
        double[] formula = column(Rock.run(pressed(Value.formula("1e10*x*" + SIGNAL), 6e-3)));
        Model model = pressed(Value.channel("p", "1e10*x"), 6e-3).build().assemble();
        assertThat(formula[20]).isNotCloseTo(0, within(0.1));
        assertThat(column(run(model, signal(80)))).containsExactly(formula, within(1e-4));
    }

    @Test
    void aRunMayOutlastTheScenariosEndAndResumesBitForBit() {
        double[] whole = column(run(pressed(Value.channel("p"), 6e-3).build().assemble(), signal(80)));
        Model brief = pressed(Value.channel("p"), 2 * STEP).build().assemble();
        assertThat(column(run(brief.withEnd(6e-3), signal(80)))).containsExactly(whole);
        DirectRun broken = new DirectRun(brief, Diagnostics.standard(), null);
        for (Sample sample : signal(40).toIterable()) {
            broken.accept(sample);
            Stream.generate(broken::poll).takeWhile(Objects::nonNull).forEach(reading -> {});
        }
        double[] rest = column(run(brief.withEnd(6e-3).resuming(broken.checkpoint()), signal(80)));
        assertThat(rest).hasSizeBetween(10, 50);
        assertThat(whole).endsWith(rest);
    }

    @Test
    void picturesShowWhatTheProbesRead() {
        Scenario scenario = pressed(Value.formula("1e10*" + SIGNAL), 5e-3)
                .probe("face", Rock.point(0.5, 0))
                .slice("rock", Point.of(3, -1), Point.of(1, 0), Point.of(0, 1), 1)
                .build();
        Fields fields = scenario.fields(share -> {});
        List<Snapshot> pictures = new ArrayList<>();
        List<Reading> readings = run(fields.recorder(pictures::add).attach(scenario.assemble()), Flux.empty());
        for (int step : new int[] {8, 20, 49}) {
            for (int axis = 0; axis < 2; axis++) {
                assertThat((double) pictures.get(step).values(1)[axis])
                        .isCloseTo(readings.get(step).value(axis), within(1e-6));
                assertThat((double) pictures.get(step).values(0)[3 + axis])
                        .isCloseTo(readings.get(step).value(2 + axis), within(1e-6));
            }
        }
        assertThat(readings.get(20).value("face.y")).isGreaterThan(0.1);
    }

    @Test
    void theReportCountsTheHistory() {
        Scenario brief = pressed(Value.of(1), 1).build();
        long more = pressed(Value.of(1), 2).build().check().storedBytes()
                - brief.check().storedBytes();
        // 10,000 steps of 4 elements, with 2 shapes of 2 components.
        assertThat(more).isBetween(10_000L * 16 * 8, 10_000L * 16 * 12);
        assertThat(brief.check().toString()).contains("whole history", "memory grows");
    }

    @Test
    void aRunThatWouldOutgrowTheHeapStopsWithTheCure() {
        Scenario scenario = pressed(Value.of(1), 1e-2).build();
        Problem problem = ((CrackEngine) EngineModel.engineOf(scenario.assemble())).problem;
        long heap = scenario.check().peakBytes() + 10_000;
        List<Reading> readings = new ArrayList<>();
        Model model = new EngineModel(new CrackEngine(problem, 1, heap, share -> {})).withEnd(1);
        assertThatThrownBy(() -> model.readings()
                        .apply(Flux.empty())
                        .doOnNext(readings::add)
                        .blockLast())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("whole history", "-Xmx");
        assertThat(readings).hasSizeBetween(100, 130);
        assertThatThrownBy(() -> pressed(Value.of(1), 1e9).build().assemble())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("time.end");
    }

    private static void refused(ScenarioBuilder scene, String... words) {
        assertThatThrownBy(scene::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void whatItDoesNotSolveIsRefusedByName() {
        Value one = Value.of(1);
        Geometry kinked = Curves.polyline(List.of(Point.of(0, 0), Point.of(1, 0), Point.of(2, 0.01)));
        refused(pressed(one, 1).mesh(kinked), "straight cracks", "off that line");
        refused(pressed(one, 1).mesh(TRIANGLE), "straight cracks", "closed");
        refused(pressed(one, 1).mesh(CRACK.withElements(1)), "cannot open");
        refused(pressed(one, 1).spaceDegree(0), "space.degree", "1 or more");
        refused(pressed(one, 1).boundary(Region.where("along"), Condition.displacement(one, one)), "cannot mix");
        refused(pressed(one, 1).boundary(Region.all(), Condition.displacement(one, null)), "y component", "free");
        refused(pressed(one, 1).scheme(Scheme.RADAU3), "time.scheme");
        refused(pressed(one, 1).probe("v", Point.of(0, 0), Quantity.VELOCITY), "probes.v.quantity");
        refused(pressed(one, 1).medium(Medium.elastic(2650, 5e10, 0.25).withRelaxation(1e-4, 2e-4)), "relaxation");
        refused(Scenario.builder().mesh(CRACK).spaceDegree(2), "space.degree", "only a solid in 2D");
        assertThatThrownBy(() -> Scenario.builder().spaceDegree(11)).hasMessageContaining("0 to 10");
    }

    @Test
    @Tag("slow")
    void noiseLeavesItBounded() {
        Value noise = Value.channel("noise", "1 + x*y");
        for (double step : new double[] {2e-5, 1e-4, 1e-3}) {
            for (boolean traction : new boolean[] {true, false}) {
                Model model = Rock.scene(
                                (traction ? CRACK : TRIANGLE).withElements(4).withRatio(0.2), step, 3000 * step)
                        .spaceDegree(2)
                        .boundary(
                                Region.all(),
                                traction ? Condition.traction(noise, noise) : Condition.displacement(noise, noise))
                        .probe("out", Point.of(3, -1))
                        .build()
                        .assemble();
                Random random = new Random(1);
                double[] out =
                        column(run(model, Flux.range(0, 3001).map(i -> Sample.of(i * step, random.nextGaussian()))));
                double early = IntStream.range(0, 1000)
                        .mapToDouble(i -> Math.abs(out[i]))
                        .max()
                        .orElseThrow();
                double late = IntStream.range(2000, 3000)
                        .mapToDouble(i -> Math.abs(out[i]))
                        .max()
                        .orElseThrow();
                assertThat(late).isLessThan(2 * early);
            }
        }
    }
}
