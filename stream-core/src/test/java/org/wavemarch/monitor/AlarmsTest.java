package org.wavemarch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wavemarch.monitor.LevelsTest.MIC;
import static org.wavemarch.monitor.LevelsTest.monitor;
import static org.wavemarch.monitor.LevelsTest.signal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;
import reactor.core.publisher.Flux;
import reactor.test.StepVerifier;

class AlarmsTest {
    /** The events for one value a second, where NaN is a gap. */
    private static List<String> events(Alarm alarm, double... values) {
        return signal(1, values.length, t -> values[(int) t - 1])
                .filter(reading -> !Double.isNaN(reading.value(0)))
                .transform(monitor(1).with(alarm).events())
                .map(Reading::toString)
                .collectList()
                .block();
    }

    @Test
    void hysteresisAndHoldKeepAnAlarmFromChattering() {
        Alarm alarm = Alarm.above("a", "mic", 10).withHysteresis(2).withHold(2);
        assertThat(events(alarm, 10, -11, 9, 9, 9, 7, 7, 9, 7, 7, 7, 9)).containsExactly("t=2 a=1.0", "t=11 a=0.0");
    }

    @Test
    void aDelayIgnoresShortExcessesAndAGapStartsItAnew() {
        Alarm alarm = Alarm.below("a", "mic", 1).withDelay(2);
        assertThat(events(alarm, 0, 0, 5, 0, 0, Double.NaN, 0, 0, 0, 5)).containsExactly("t=9 a=1.0", "t=10 a=0.0");
    }

    @Test
    void silenceIsNoticedByTheClock() {
        Monitor monitor = monitor(1).with(Alarm.silent("dead", 5));
        StepVerifier.withVirtualTime(() -> Flux.just(Reading.of(Time.of(1), MIC, 0))
                        .concatWith(Flux.just(Reading.of(Time.of(2), MIC, 0)).delayElements(Duration.ofSeconds(9)))
                        .transform(monitor.events())
                        .map(Reading::toString))
                .expectSubscription()
                .expectNoEvent(Duration.ofSeconds(5))
                .thenAwait(Duration.ofMillis(200))
                .expectNext("t=1 dead=1.0")
                .thenAwait(Duration.ofSeconds(4))
                .expectNext("t=2 dead=0.0")
                .expectComplete()
                .verify(Duration.ofSeconds(20));
    }

    @Test
    void aResumedWatchContinuesExactly() {
        Monitor monitor = Monitor.of(MIC, List.of(Channel.named("a"), Channel.named("b")), 1e-3, 250)
                .decimating(7)
                .with(Level.spl("LAF", "mic").weighted(Weighting.A))
                .with(Level.octaves("o", "mic").over(0.3))
                .with(Alarm.above("loud", "LAF", 60).withHold(0.2))
                .with(Alarm.silent("b dead", "b", 0.25));
        List<Reading> readings = signal(1000, 2, t -> t < 0.4 ? Math.sin(900 * t) : 0)
                .collectList()
                .block();
        List<String> whole = run(monitor, readings, Integer.MAX_VALUE);
        assertThat(whole).anyMatch(row -> row.startsWith("t=0.75 ") && row.endsWith("b dead=1.0"));
        assertThat(whole).anyMatch(row -> row.startsWith("t=0.9 ") && row.endsWith("b dead=0.0"));
        assertThat(run(monitor, readings, 13)).isEqualTo(whole);

        String mark = monitor.start(row -> {}, row -> {}, row -> {}).mark();
        assertThatThrownBy(() ->
                        monitor.every(1).start(row -> {}, row -> {}, row -> {}).resume(mark))
                .hasMessageContaining("other levels");
    }

    private static List<String> run(Monitor monitor, List<Reading> readings, int stepsBetweenRestarts) {
        List<String> rows = new ArrayList<>();
        Consumer<Reading> keep = row -> rows.add(row.toString());
        Watch watch = monitor.start(keep, keep, keep);
        for (int i = 0; i < readings.size(); i++) {
            if (i % stepsBetweenRestarts == stepsBetweenRestarts - 1) {
                String mark = watch.mark();
                watch = monitor.start(keep, keep, keep);
                watch.resume(mark);
            }
            int ahead = i + 40;
            watch.hear(Sample.of(ahead / 1000.0, 1, ahead > 500 && ahead < 900 ? Double.NaN : 1));
            watch.accept(readings.get(i));
        }
        watch.finish();
        return rows;
    }
}
