package org.wavemarch.internal.acoustic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.scenario.Compression;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;
import reactor.core.publisher.Flux;

class UnevenStepsTest {
    private static final String BALL =
            "'mesh': {'shape': 'sphere', 'radius': 1, 'refine': 0}, 'probes': {'p': [2, 0, 0]},";
    private static final String LISTED = "'time': {'scheme': 'radau2', 'times': [0.5, 0.8, 1.5, 3, 4, 6]},";

    private static Scenario scenario(String keys) {
        String json = "{'medium': {'speed': 1, 'density': 1}, " + keys + "}";
        return Scenario.load(
                new ByteArrayInputStream(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8)), Path.of(""));
    }

    private static List<Reading> rows(Model model) {
        return Flux.<Sample>empty().transform(model.readings()).toStream().toList();
    }

    private static Flux<Sample> samples(int count) {
        return Flux.range(0, count).map(i -> Sample.of(Time.of(100 + 0.05 * i), Math.pow(Math.sin(0.01 * i), 4)));
    }

    /** The largest difference over the largest reference. */
    private static double misfit(List<Reading> found, List<Reading> reference) {
        assertThat(found).hasSameSizeAs(reference);
        return misfit(found, row -> reference.get(found.indexOf(row)).value(0));
    }

    private static double misfit(List<Reading> found, ToDoubleFunction<Reading> exact) {
        return found.stream()
                        .mapToDouble(row -> Math.abs(row.value(0) - exact.applyAsDouble(row)))
                        .max()
                        .orElseThrow()
                / found.stream().mapToDouble(exact).map(Math::abs).max().orElseThrow();
    }

    /** The march of equal steps has other integrals, weights and history. Its exact delays make the difference. */
    private static double againstEqualSteps(String scheme, String keys) {
        String time = ", 'time': {'scheme': '" + scheme + "', 'step': 0.5, 'end': 12";
        return misfit(
                rows(scenario(keys + time + ", 'grading': 1}").assemble()),
                rows(scenario(keys + time + "}").assemble()));
    }

    @Test
    void aRoomWithEveryKindOfWallAgreesWithEqualSteps() {
        String room = """
                'mesh': {'shape': 'box', 'size': [1.5, 1, 1], 'maxEdge': 1}, 'domain': 'interior', 'probes': {'p': [0.2, 0.1, 0]},
                'boundary': [{'on': {'where': 'nx - 0.5'}, 'impedance': 2, 'velocity': 'sin(t/3)^4'},
                  {'on': {'where': 'ny - 0.5'}, 'impedance': 0.1}, {'on': {'where': 'nz - 0.5'}, 'pressure': 'sin(t*(2 + x)/9)^4'}]""";
        assertThat(againstEqualSteps("radau2", room)).isLessThan(2e-3);
        assertThat(againstEqualSteps("bdf1", room)).isLessThan(5e-3);
    }

    @Test
    @Tag("slow")
    void aScreenOnTheGroundScattersADistantSourceAsWithEqualSteps() {
        assertThat(againstEqualSteps("radau2", """
                'mesh': {'shape': 'rectangle', 'corner': [0, -1, 0], 'sides': [[0, 2, 0], [0, 0, 1]], 'maxEdge': 0.7}, 'ground': {'z': 0},
                'sources': [{'point': [-4, 0, 0.5], 'signal': 'sin(t/2)^4'}], 'probes': {'p': [0.3, 0, 0.3]}""")).isLessThan(1e-2);
    }

    /** The data are those of a point inside, whose pressure starts as t^(3/2), so the mesh's shape adds no error. */
    @Test
    @Tag("slow")
    void gradedStepsGiveTheFieldOfAPoint() {
        Scenario scenario = scenario("""
                'mesh': {'shape': 'sphere', 'radius': 1, 'refine': 1}, 'probes': {'p': [1.5, 0, 0]},
                'time': {'scheme': 'radau2', 'step': 0.3, 'end': 6, 'grading': 2},
                'let': {'d': 'sqrt(x^2 + y^2 + z^2)', 'w': 'max(0, t - d + 0.9)'},
                'boundary': [{'on': '*', 'flux': '-(1.5 - w + w/d)*sqrt(w)*exp(-w)*(x*nx + y*ny + z*nz)/d^2'}]""");
        Model model = scenario.assemble();
        assertThat(misfit(rows(model), row -> {
                    double late = Math.max(0, row.time().seconds() - 0.6);
                    return Math.pow(late, 1.5) * Math.exp(-late) / 1.5;
                }))
                .isLessThan(0.03);
        assertThat((double) scenario.check().storedBytes() / (double) model.storedBytes())
                .isBetween(0.8, 1.25);
    }

    @Test
    @Tag("slow")
    void crossesTakeLessRoomAndKeepTheAccuracy() {
        Scenario scenario = scenario("""
                'mesh': {'shape': 'sphere', 'radius': 0.3, 'refine': 2}, 'ground': {'z': -3}, 'probes': {'p': [0, 0, -2]},
                'time': {'scheme': 'radau2', 'step': 1.5, 'end': 15, 'grading': 1.3},
                'boundary': [{'on': '*', 'acceleration': '(1 + z)*sin(t/2)^2'}]""");
        Model crossed = scenario.assemble();
        Model whole =
                ScenarioDetails.of(scenario).withCompression(Compression.NONE).assemble();
        assertThat((double) crossed.storedBytes() / (double) whole.storedBytes())
                .isLessThan(0.85);
        assertThat(misfit(rows(crossed), rows(whole))).isLessThan(1e-3);
    }

    @Test
    void aChannelGivesItsFormulasRowsAsSoonAsItsSamplesAreIn() {
        List<Reading> exact = rows(scenario(BALL + LISTED + "'boundary': [{'on': '*', 'velocity': 'sin(t/5)^4'}]")
                .assemble());
        Model model = scenario(BALL + LISTED + "'boundary': [{'on': '*', 'velocity': {'channel': 'v'}}]")
                .assemble();
        List<Reading> early = samples(115)
                .concatWith(Flux.never())
                .transform(model.readings())
                .take(4)
                .toStream()
                .toList();
        assertThat(early.get(3).time().seconds()).isCloseTo(103, within(1e-9));
        assertThat(misfit(early, exact.subList(0, 4))).isLessThan(2e-3);

        List<Reading> before = new ArrayList<>();
        assertThatThrownBy(() -> samples(400)
                        .transform(model.readings())
                        .doOnNext(before::add)
                        .blockLast())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("beyond the last planned step");
        assertThat(misfit(before, exact)).isLessThan(2e-3);
        assertThat(samples(400).transform(model.withEnd(4).readings()).count().block())
                .isEqualTo(5);
        assertThatThrownBy(() -> model.withEnd(6.1)).hasMessageContaining("beyond the last planned step");
        assertThatThrownBy(() -> model.checkpointing(Duration.ofSeconds(1), state -> {}))
                .hasMessageContaining("uneven steps has no checkpoints");
    }

    @Test
    void whatNeedsEqualStepsIsRefusedByName() {
        assertThatThrownBy(() -> scenario(BALL + LISTED + "'compression': {'method': 'panels'}"))
                .hasMessageContaining("panels needs equal steps");
        assertThatThrownBy(() -> scenario(BALL + LISTED + "'levels': {'top': {'type': 'spl', 'of': 'p'}}"))
                .hasMessageContaining("they need equal steps");
        assertThatThrownBy(() -> scenario(BALL + "'time': {'scheme': 'bdf1', 'times': [1e-7, 1]}"))
                .hasMessageContaining("at most a million times");
    }
}
