package org.wavemarch.internal.stationary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wavemarch.internal.stationary.Solves.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.field.Fields;
import org.wavemarch.field.Snapshot;
import org.wavemarch.scenario.Condition;
import org.wavemarch.scenario.Curves;
import org.wavemarch.scenario.Domain;
import org.wavemarch.scenario.Medium;
import org.wavemarch.scenario.Point;
import org.wavemarch.scenario.Region;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.scenario.Value;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Checkpoint;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

class EventsTest {
    /** Its field is t + 10 a x, for the channel a. */
    private static final Scenario DISC = Scenario.builder()
            .mesh(Curves.circle(Point.ORIGIN, 1))
            .medium(Medium.conductor(1))
            .domain(Domain.INTERIOR)
            .channel(Channel.named("a").withScale(10))
            .boundary(
                    Region.all(),
                    Condition.inflow(Value.channel("a", "2*x"))
                            .withTransfer("1")
                            .withAmbient(Value.formula("t")))
            .probe("p", Point.of(0.1, 0))
            .slice("inside", Point.of(-1, -1), Point.of(2, 0), Point.of(0, 2), 0.25)
            .build();

    private static final Model MODEL = DISC.assemble();
    private static final Sample[] SAMPLES = {
        Sample.of(100, 1), Sample.of(100.000001, -3), Sample.of(102, Double.NaN), Sample.of(900, 2)
    };

    private final List<String> warnings = new ArrayList<>();

    private static double[] values(List<Reading> readings) {
        return readings.stream().mapToDouble(reading -> reading.value("p")).toArray();
    }

    @Test
    void eachSampleGivesOneRowAtItsOwnTime() {
        List<Reading> readings = run(MODEL.restartingAfter(60), warnings, SAMPLES);
        assertThat(readings.stream().map(Reading::time))
                .isEqualTo(Flux.just(SAMPLES).map(Sample::time).collectList().block());
        assertThat(values(readings)).containsExactly(new double[] {1, -3 + 1e-6, 2 - 3, 800 + 2}, within(1e-7));
        assertThat(warnings).singleElement().asString().contains("its last is held");
    }

    @Test
    void aRowWaitsForNoLaterSample() {
        Flux<Sample> live = Flux.just(SAMPLES[0]).concatWith(Flux.never());
        assertThat(live.transform(MODEL.readings()).blockFirst(Duration.ofMinutes(1)))
                .isNotNull();
    }

    @Test
    void aChannelThatHasNeverHadAValueGivesNoRow() {
        assertThat(run(MODEL, warnings, SAMPLES[2], SAMPLES[3])).hasSize(1);
        assertThat(warnings).singleElement().asString().contains("no row");
    }

    @Test
    void theEndCountsFromTheFirstSample() {
        assertThat(run(MODEL.withEnd(2), warnings, SAMPLES)).hasSize(3);
    }

    @Test
    void theStagesAndAResumedRunGiveTheSameRows() {
        double[] whole = values(run(MODEL, warnings, SAMPLES));
        List<Reading> staged = new ArrayList<>();
        Flux.just(SAMPLES[0], SAMPLES[1])
                .transform(MODEL.boundaryData())
                .transform(MODEL.history())
                .transform(MODEL.solve())
                .transform(MODEL.probes())
                .doOnNext(staged::add)
                .blockLast();
        assertThat(values(staged)).containsExactly(whole[0], whole[1]);
        List<Checkpoint> saved = new ArrayList<>();
        run(MODEL.checkpointing(Duration.ofHours(1), saved::add), warnings, SAMPLES[0], SAMPLES[1]);
        assertThat(values(run(MODEL.resuming(saved.get(saved.size() - 1)), warnings, SAMPLES)))
                .containsExactly(whole[2], whole[3]);
    }

    @Test
    void picturesShowEachEventsField() {
        Fields fields = DISC.fields(share -> {});
        List<Snapshot> pictures = new ArrayList<>();
        run(fields.recorder(pictures::add).attach(MODEL), warnings, SAMPLES[0], SAMPLES[1]);
        for (int part = 0; part < 2; part++) {
            double[] points = fields.parts().get(part).points();
            float[] values = pictures.get(0).values(part);
            assertThat(values).hasSizeGreaterThan(20);
            for (int i = 0; i < values.length; i++) {
                assertThat((double) values[i]).isCloseTo(10 * points[3 * i], within(1e-3));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SQUARE TONE INSIDE 'boundary': [{'on': '*', 'pressure': 1}]     | corner at (0, 0).*march in time
            SQUARE HEAT 'boundary': [{'on': '*', 'loss': 'u^4'}]            | corner at (0, 0).*wavelet
            BENT TONE 'boundary': [{'on': '*', 'pressure': 1}]              | corner at (1, 0).*march in time
            CIRCLE TONE 'boundary': [{'on': '*', 'pressure': 1}]            | domain: .*interior
            CIRCLE TONE INSIDE 'boundary': [{'on': '*', 'velocity': 1}]     | only for a given pressure
            CIRCLE TONE INSIDE 'boundary': []                               | no condition covers
            CIRCLE TONE INSIDE 'probes': {'f': {'far': [1, 0]}}             | no far field inside
            CIRCLE TONE INSIDE 'probes': {'p': [0, 0, 0]}                   | three coordinates
            CIRCLE TONE 'time': {'scheme': 'bdf2'}                          | time: .*no scheme
            'mesh': {'shape': 'sphere'}, TONE 'probes': {}                  | 2D only
            BENT 'medium': {'type': 'conductor', 'conductivity': 1}         | this one is open
            CIRCLE HEAT 'boundary': [{'on': '*', 'inflow': 1}]              | nothing fixes the level
            CIRCLE HEAT 'boundary': [{'on': '*', 'transfer': 'x'}]          | transfer: it is negative at
            CIRCLE HEAT 'boundary': [{'on': '*', 'transfer': 't'}]          | position alone
            CIRCLE HEAT 'boundary': [{'on': '*', 'loss': 'x'}]              | does not depend on u
            CIRCLE HEAT 'boundary': [{'on': '*', 'loss': 'u - ambient'}]    | the condition has none
            CIRCLE HEAT 'boundary': [{'on': '*', 'loss': 'u', 'ambient': 1}] | nothing uses it
            CIRCLE HEAT 'boundary': [{'on': '*', 'pressure': 1}]            | a conductor takes inflow
            CIRCLE HEAT 'channels': {'a': {'highpass': 1}}                  | takes each sample as it is
            CIRCLE 'boundary': [{'on': '*', 'transfer': 1}]                 | are for a conductor
            CIRCLE 'boundary': [{'on': '*', 'pressure': {'im': 1}}]         | is complex
            CIRCLE 'probes': {'f': {'far': [1, 0]}}                         | belongs to one frequency
            """)
    void refusesByName(String members, String message) {
        String text = members.replace("SQUARE", "'mesh': {'shape': 'polygon', 'points': [[0,0], [1,0], [1,1], [0,1]]},")
                .replace("BENT", "'mesh': {'shape': 'polyline', 'points': [[0,0], [1,0], [1,1]]},")
                .replace("CIRCLE", Solves.CIRCLE)
                .replace("TONE", Solves.tone(1))
                .replace("INSIDE", "'domain': 'interior',")
                .replace("HEAT", Solves.CONDUCTOR);
        assertThatThrownBy(() -> Solves.load(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageFindingMatch(message.replace("(", "\\(").replace(")", "\\)"));
    }
}
