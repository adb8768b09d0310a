package org.wavemarch.internal.broker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavemarch.internal.input.InputSettings;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/** The way from messages to samples, on a clock that the test turns. The window is 200 ms, and the silence 1 s. */
class IntakeTest {
    private final Diagnostics diagnostics = Diagnostics.of(new SimpleMeterRegistry(), warning -> {});
    private final List<String> out = new ArrayList<>();
    private Intake intake;
    private long millis;
    private long offset;

    private void open(double rate, String... columns) {
        Address address = Address.parse("mqtt://broker/plant/#");
        List<Channel> channels = Stream.of(columns).map(Channel::named).toList();
        InputSettings settings = new InputSettings("plant", true, channels, diagnostics, rate, '\0', '\0', null, null);
        Plan plan = new Plan(
                new Endpoint(address, null, null),
                settings,
                Duration.ofMillis(200),
                Duration.ofSeconds(1),
                true,
                InputMark.fresh(address));
        intake = new Intake(plan, false, Map.of());
    }

    private void send(String topic, String payload) {
        byte[] bytes = payload.replace('\'', '"').getBytes(UTF_8);
        intake.offer(
                new Message(topic, topic, bytes, Time.of((double) millis / 1000), "p", offset++), millis * 1_000_000);
        pass(0);
    }

    private void send(double... times) {
        for (double time : times) {
            send("plant/all", "{'t':" + time + ",'a':1}");
        }
    }

    private void pass(long more) {
        millis += more;
        for (Sample next = intake.poll(millis * 1_000_000); next != null; next = intake.poll(millis * 1_000_000)) {
            out.add(next.toString());
        }
    }

    private static List<String> at(int... times) {
        return IntStream.of(times).mapToObj(time -> "t=" + time + " [1.0]").toList();
    }

    private void underWay() {
        open(0, "a");
        send(0, 1);
        pass(200);
    }

    @Test
    void samplesInOrderDoNotWaitAndOthersWaitNoLongerThanTheWindow() {
        underWay();
        send(2, 4);
        assertThat(out).isEqualTo(at(0, 1, 2));
        send(3, 6);
        pass(199);
        assertThat(out).isEqualTo(at(0, 1, 2, 3, 4));
        pass(6);
        send(5);
        assertThat(out).isEqualTo(at(0, 1, 2, 3, 4, 6));
        assertThat(diagnostics.faults()).containsOnly(entry("late", 1L));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void shuffledAndDoubledChannelsComeOutWhole(int seed) {
        open(0, "a", "b");
        Random random = new Random(seed);
        for (int start = 0; start < 300; start += 30) {
            List<String> batch = new ArrayList<>();
            for (int n = start; n < start + 30; n++) {
                batch.add("{'t':" + n + ",'a':" + n + "}");
                batch.addAll(Collections.nCopies(1 + random.nextInt(2), "{'t':" + n + ",'b':7}"));
            }
            Collections.shuffle(batch, random);
            for (String record : batch) {
                send("plant/all", record);
                pass(2);
            }
        }
        pass(200);
        assertThat(out)
                .isEqualTo(IntStream.range(0, 300)
                        .mapToObj(n -> "t=" + n + " [" + n + ".0, 7.0]")
                        .toList());
        assertThat(diagnostics.faults()).containsOnlyKeys("repeated");
        assertThat(intake.settled().offsets()).containsOnly(entry("p", offset));
    }

    @Test
    void wildTimesDoNotConfirmEachOther() {
        underWay();
        send(1e9, 2, 1e9 + 1, 3);
        pass(5000);
        assertThat(intake.settled().messages()).isEqualTo(2);
        send(4, 50);
        pass(300);
        send(5);
        assertThat(out).isEqualTo(at(0, 1, 2, 3, 4, 5));
        assertThat(diagnostics.faults()).containsOnly(entry("wild", 3L));
        assertThat(intake.settled().messages()).isEqualTo(offset);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 9e9})
    void aWildFirstTimeDoesNotStartTheRun(double wild) {
        open(0, "a");
        send(wild, 100_000, 100_001);
        pass(200);
        assertThat(out).isEqualTo(at(100_000, 100_001));
    }

    @Test
    void aPauseIsPassedOnceTheSensorGoesOnFromIt() {
        underWay();
        send(90_000);
        pass(3000);
        assertThat(out).hasSize(2);
        send(90_001);
        assertThat(out).isEqualTo(at(0, 1, 90_000, 90_001));
    }

    @Test
    void aClockThatIsSetBackIsShifted() {
        open(0, "a");
        send(5000, 5001);
        pass(200);
        send(0, 1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(out).isEqualTo(at(5000, 5001, 5002, 5003));
        assertThat(diagnostics.faults()).containsOnly(entry("clock", 1L), entry("late", 7L));
        assertThat(intake.settled().shift()).isEqualTo(Time.of(4995));
    }

    @Test
    void aSilentChannelHoldsTheOthersUpOnceAndIsWaitedForWhenItReturns() {
        open(0, "a", "b");
        send("plant/a", "{'t':0,'value':1}");
        send("plant/b", "{'t':0,'value':2}");
        send("plant/a", "{'t':1,'value':3}");
        pass(999);
        assertThat(out).containsExactly("t=0 [1.0, 2.0]");
        pass(6);
        send("plant/a", "{'t':2,'value':4}");
        assertThat(out).endsWith("t=1 [3.0, NaN]", "t=2 [4.0, NaN]");
        send("plant/b", "{'t':2,'value':5}");
        send("plant/a", "{'t':3,'value':6}");
        pass(500);
        send("plant/b", "{'t':3,'value':7}");
        assertThat(out).endsWith("t=2 [4.0, NaN]", "t=3 [6.0, 7.0]");
        assertThat(diagnostics.faults()).containsOnly(entry("silent", 1L), entry("late", 1L));
    }

    @Test
    void aCountedChannelThatWasSilentGoesOnFromThePresent() {
        open(1, "a", "b");
        List.of("a", "b", "a", "a").forEach(channel -> send("plant/" + channel, "1"));
        pass(1000);
        send("plant/b", "2");
        send("plant/a", "3");
        assertThat(out).containsExactly("t=0 [1.0, 1.0]", "t=1 [1.0, NaN]", "t=2 [1.0, NaN]", "t=3 [3.0, 2.0]");
    }

    @Test
    void bareNumbersWithoutARateAreTimedByArrival() {
        open(0, "a", "b");
        for (int n = 0; n < 2; n++) {
            send("plant/A", n + "\0");
            pass(3);
            send("plant/b", "5");
            send("plant/temperature", "21.5");
            pass(247);
        }
        assertThat(out).containsExactly("t=0 [0.0, 5.0]", "t=0.25 [1.0, 5.0]");
        assertThat(diagnostics.faults()).containsOnly(entry("malformed", 2L));
    }

    @Test
    void damagedMessagesNeverEndTheRunOrDiscardWhatFollows() {
        underWay();
        Random random = new Random(1);
        for (int n = 2; n < 3000; n++) {
            send(n);
            char[] text = ("{'t (s)':" + n + ",'rate':1,'a':[2]}").toCharArray();
            text[random.nextInt(text.length)] = "9e-.,:[]{}'x\0".charAt(random.nextInt(13));
            send("plant/other", new String(text));
            pass(100);
        }
        assertThat(out).endsWith("t=2999 [1.0]");
        // A time that is wrong by up to 8 intervals looks like a few lost samples, and may cost that many.
        double[] times = out.stream()
                .mapToDouble(text -> Double.parseDouble(text.split("[= ]", -1)[1]))
                .toArray();
        assertThat(IntStream.range(1, times.length).mapToObj(i -> times[i] - times[i - 1]))
                .allSatisfy(gap -> assertThat(gap).isPositive().isLessThan(9));
    }
}
