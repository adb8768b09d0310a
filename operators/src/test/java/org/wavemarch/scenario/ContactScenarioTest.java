package org.wavemarch.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wavemarch.internal.acoustic.Runs.error;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.acoustic.Runs;
import org.wavemarch.stream.Checkpoint;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Responses;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

class ContactScenarioTest {
    private static final String BALL = "'mesh': {'shape': 'sphere', 'refine': 1}, 'medium': {'speed': 1, 'density': 1}";

    /** In air. For 2 ms the middle of the plate hears nothing of its rim, and radiates plane waves. */
    private static final String PLATE =
            "'mesh': {'shape': 'rectangle', 'corner': [-1, -1, 0], 'sides': [[2, 0, 0], [0, 2, 0]],"
                    + " 'maxEdge': 0.3}, 'time': {'step': 1e-4, 'end': 2e-3}, 'let': {'w': '2*pi*625'}";

    private static final double OMEGA = 2 * Math.PI * 625;
    private static final double HALF_STEP = 5e-5;
    private static final String FORCES = "'f': {'point': [0, 0, 1], 'quantity': 'force'},"
            + " 'total': {'point': [0, 0, 1], 'quantity': 'resultant'}";

    private static ResolvedScenario load(String keys) {
        return (ResolvedScenario) Runs.scenario(keys);
    }

    private static List<Reading> run(Model model, Flux<Sample> samples) {
        return samples.transform(model.readings()).toStream().toList();
    }

    private static List<Reading> run(String keys) {
        return run(load(keys).assemble(), Flux.empty());
    }

    private static double distance(List<Reading> found, List<Reading> expected, String probe) {
        assertThat(found).hasSameSizeAs(expected);
        double step = expected.get(0).time().seconds();
        return error(
                found, probe, t -> expected.get((int) Math.round(t / step) - 1).value(probe));
    }

    @Test
    void aPlateIsHeldWhileItsLoadPressesAndLiftsOffWhenItPulls() {
        List<Reading> readings = run(PLATE + ", 'boundary': [{'on': '*', 'contact': {'load': '-sin(w*t)'}}],"
                + " 'probes': {'p': [0, 0, 0], 'f': {'point': [0.05, 0.02, 0], 'quantity': 'force'}}");
        // A plane wave has dp/dt = c (load + f).
        double half = Math.PI / OMEGA;
        assertThat(error(readings, "p", t -> t < half ? 0 : 343 / OMEGA * (1 + Math.cos(OMEGA * t))))
                .isLessThan(0.04);
        assertThat(error(readings, "f", t -> t - HALF_STEP < half ? Math.sin(OMEGA * (t - HALF_STEP)) : 0))
                .isLessThan(0.04);
    }

    @Test
    void aFlatPunchPushesWhileItAdvancesAndThenLetsGo() {
        List<Reading> readings = run(PLATE + ", 'boundary': [{'on': '*', 'punch': {'load': '1 - cos(w*t)'}}],"
                + " 'probes': {'p': [0, 0, 0], 'f': {'point': [0.05, 0.02, 0], 'quantity': 'force'}}");
        double half = Math.PI / OMEGA;
        assertThat(error(readings, "p", t -> t < half ? 1 - Math.cos(OMEGA * t) : 2))
                .isLessThan(0.02);
        assertThat(error(
                        readings, "f", t -> t - HALF_STEP < half ? OMEGA / 343 * Math.sin(OMEGA * (t - HALF_STEP)) : 0))
                .isLessThan(0.02);
        assertThat(readings.subList(10, 20)).allMatch(reading -> reading.value("f") == 0);
    }

    @Test
    void eachPatchThatIsPressedShutBearsItsWholeLoad() {
        List<Reading> readings = run("""
                'mesh': {'shape': 'box', 'size': [2, 3, 1], 'maxEdge': 1.5}, 'time': {'step': 2e-3, 'end': 1e-2},
                'boundary': [{'on': 'zmax', 'contact': {'load': '-500*t'}}, {'on': 'zmin', 'contact': {'load': '-100*t'}}],
                'probes': {'top': {'point': [1, 0, 0.5], 'quantity': 'resultant'},
                  'bottom': {'point': [0, 0, -0.5], 'quantity': 'resultant'}, 'p': [0, 0, 2]}""");
        assertThat(error(readings, "top", t -> 6 * 500 * (t - 1e-3))).isLessThan(1e-4);
        assertThat(error(readings, "bottom", t -> 6 * 100 * (t - 1e-3))).isLessThan(1e-4);
        assertThat(readings).allMatch(reading -> Math.abs(reading.value("p")) < 1e-4);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"exterior, -, 2", "interior, '', 0.3"})
    void contactThatStaysOpenIsAFluxIntoTheMedium(String domain, String sign, double height) {
        String keys = BALL + ", 'domain': '" + domain + "', 'time': {'step': 0.4, 'end': 4, 'scheme': 'galerkin'},"
                + " 'probes': {'p': [0, 0, " + height + "]}, 'boundary': [{'on': {'where': '-z - 0.5'}, 'pressure': 0},"
                + " {'on': {'where': 'z - 0.3'}, ";
        assertThat(distance(run(keys + "'contact': {'load': 't'}}]"), run(keys + "'flux': '" + sign + "t'}]"), "p"))
                .isLessThan(1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"contact", "punch"})
    void aChannelLoadsItAsAFormulaDoesAndTheWholeRecordGivesTheSameAnswer(String kind) {
        String keys = BALL + ", 'probes': {'p': [0, 0, 2], " + FORCES + "}, 'boundary': [{'on': '*', '" + kind
                + "': {'load': ";
        String time = "}}], 'time': {'step': 0.2, 'end': 6";
        String channel = keys + "{'channel': 'a', 'shape': '1 + 2*x'}" + time;
        List<Reading> byFormula = run(keys + "'(1 + 2*x)*sin(t)^3'" + time + "}");
        List<Reading> byChannel = run(load(channel + "}").assemble(), signal(40));
        ResolvedScenario whole = load(channel + ", 'solver': 'whole'}");
        assertThat(whole.streamObstacle()).isPresent();
        List<Reading> atOnce = run(whole.assemble(), signal(40));
        for (String probe : List.of("p", "f", "total")) {
            assertThat(distance(byChannel, byFormula, probe)).isLessThan(0.01);
            assertThat(distance(atOnce, byChannel, probe)).isLessThan(1e-4);
        }
    }

    private static Flux<Sample> signal(int samples) {
        return Flux.range(0, samples).map(i -> Sample.of(0.2 * i, Math.pow(Math.sin(0.2 * i), 3)));
    }

    private static String live(String time) {
        return BALL + ", 'time': {'step': 0.2" + time + "}, 'probes': {'p': [0, 0, 2], " + FORCES
                + "}, 'boundary': [{'on': '*', 'contact': {'load': {'channel': 'a', 'shape': '1 + 2*x'}}}]";
    }

    @Test
    void aResumedRunRepeatsAnUnbrokenOneBitForBit() {
        Model model = load(live("")).assemble();
        List<Checkpoint> saved = new ArrayList<>();
        run(model.checkpointing(Duration.ofHours(1), saved::add), signal(35));
        List<Reading> resumed = run(model.resuming(saved.get(saved.size() - 1)), signal(60));
        List<Reading> unbroken = run(model, signal(60));
        assertThat(resumed.size()).isBetween(25, 40);
        assertThat(resumed.get(0).value("total")).isPositive();
        assertThat(resumed.toString())
                .isEqualTo(unbroken.subList(unbroken.size() - resumed.size(), unbroken.size())
                        .toString());
    }

    @Test
    void theLinearEnginesRefuseItAndTheWholeRecordHasNoCheckpoints() {
        ResolvedScenario scenario = load(live(", 'solver': 'whole'"));
        assertThat(scenario.compileObstacle()).contains("contact is not linear");
        assertThatThrownBy(scenario::sweep)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not linear");
        Model model = scenario.assemble();
        assertThatThrownBy(() -> Responses.of(model)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> run(model.checkpointing(Duration.ofHours(1), state -> {}), signal(9)))
                .hasMessageContaining("no checkpoints");
        assertThatThrownBy(() -> run(model.withEnd(1e6), signal(9))).hasMessageContaining("at most 20000 steps");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"contact", "punch"})
    void tenThousandStepsOfTouchingAndPartingDoNotGrow(String kind) {
        List<Reading> readings = run(BALL + ", 'time': {'step': 0.2, 'end': 2000}, 'probes': {" + FORCES
                + "}, 'boundary': [{'on': '*', '" + kind + "': {'load': 'sin(2*t) + x*sin(3.3*t) + y*z*sin(5.1*t)'}}]");
        assertThat(peak(readings.subList(9000, 10_000))).isPositive().isLessThan(1.2 * peak(readings.subList(0, 1000)));
    }

    @Tag("slow")
    @Test
    void theWholeRecordConvergesWhereItsLateStepsFirstRunAway() {
        String keys = BALL + ", 'probes': {" + FORCES + "}, 'boundary': [{'on': '*', 'punch': {'load':"
                + " 'sin(2*t) + x*sin(3.3*t)'}}], 'time': {'step': 0.2, 'end': 80";
        assertThat(distance(run(keys + ", 'solver': 'whole'}"), run(keys + "}"), "total"))
                .isLessThan(1e-4);
    }

    private static double peak(List<Reading> readings) {
        return readings.stream()
                .mapToDouble(reading -> reading.value("f"))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            contact | ], 'time': {'scheme': 'radau3'} | time.scheme | needs the scheme galerkin
            punch | ], 'time': {'basis': 'hat'} | time.basis | the default basis
            contact | ], 'time': {'end': 4, 'grading': 2} | time.grading | only equal steps
            contact | , {'on': '*', 'flux': 1}] | boundary | replace the contact
            contact | , {'on': '*', 'contact': {'lode': 1}}] | boundary[1].contact | load
            contact | , {'on': '*', 'contact': {'load': 1}, 'impedance': 400}] | boundary[1].impedance | beside contact
            contact | , {'on': {'where': 'z'}, 'impedance': 400}] | boundary[1] | an impedance
            contact | , {'on': {'where': 'z'}, 'pressure': 1}] | boundary[1] | a pressure other than 0
            contact | , {'on': {'where': 'z'}, 'punch': {'load': 1}}] | boundary[1] | not solved with a punch
            contact | , {'on': {'where': 'abs(z) - 0.2'}, 'pressure': 0}] | boundary[0] | smaller maxEdge
            contact | ], 'sources': [{'point': [0, 0, 3], 'signal': 't'}] | sources | closed body
            contact | ], 'domain': 'interior' | domain | sealed room
            punch | ], 'domain': 'interior' | domain | both faces
            punch | , {'on': {'where': 'z'}, 'flux': 1}] | boundary[1] | another kind
            contact | ], 'probes': {'f': {'point': [0, 0, 2], 'quantity': 'force'}} | probes.f | only on the boundary
            contact | , {'on': {'where': 'z'}, 'flux': 0}], 'probes': {'f': {'point': [0, 0, 1], 'quantity': 'force'}} | probes.f | no contact or punch at
            """)
    void whatIsNotSolvedIsRefusedByName(String kind, String rest, String place, String words) {
        assertThatThrownBy(() -> load(BALL + ", 'boundary': [{'on': '*', '" + kind + "': {'load': 't'}}" + rest))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(place, words);
    }

    @Test
    void aPunchOnPartOfACurvedSurfaceAndAForceWithoutContactAreRefused() {
        assertThatThrownBy(() -> load(BALL + ", 'boundary': [{'on': {'where': 'z'}, 'punch': {'load': 't'}}]"))
                .hasMessageContainingAll("boundary[0].on", "not flat");
        assertThatThrownBy(() -> load(BALL + ", 'probes': {" + FORCES + "}"))
                .hasMessageContainingAll("probes.f.quantity", "neither");
    }
}
