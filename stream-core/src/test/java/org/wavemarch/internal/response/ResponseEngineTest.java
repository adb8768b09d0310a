package org.wavemarch.internal.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;
import reactor.core.publisher.Flux;

class ResponseEngineTest {
    private final Random random = new Random(3);

    private ResponseSet noise(int channels, int outputs, int length) {
        float[][][] taps = new float[outputs][channels][length];
        for (float[][] output : taps) {
            for (float[] response : output) {
                for (int lag = 0; lag < length; lag++) {
                    response[lag] = (float) (random.nextGaussian() / Math.sqrt(length));
                }
            }
        }
        return new ResponseSet(
                1.0 / 48_000,
                Double.POSITIVE_INFINITY,
                12_000,
                0,
                "",
                IntStream.range(0, channels)
                        .mapToObj(i -> Channel.named("c" + i))
                        .toList(),
                IntStream.range(0, outputs).mapToObj(i -> "p" + i).toList(),
                taps);
    }

    private static double[] step(Engine.Run run, double[] input) {
        return new Frame(run, 0, Time.ZERO, input, input, false).compute();
    }

    /** Lengths on both sides of the blocks' edges, with one to three levels, and with full, partial and no batches. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 1",
        "2, 3, 128",
        "1, 9, 129",
        "3, 2, 1000",
        "2, 1, 8192",
        "2, 2, 8193",
        "2, 8, 4096",
        "1, 13, 2049",
        "2, 8, 20000"
    })
    void bothTwinsGiveThePlainConvolutionAndResumeExactly(int channels, int outputs, int length) {
        ResponseSet set = noise(channels, outputs, length);
        double[][] inputs = new double[2 * length + 5000][];
        for (int n = 0; n < inputs.length; n++) {
            inputs[n] = random.doubles(channels, -1, 1).toArray();
        }
        for (ResponseKernels kernels : List.of(new ScalarResponseKernels(), ResponseKernels.best())) {
            Engine engine = new ResponseEngine(set, kernels);
            Engine.Run unbroken = engine.start();
            Engine.Run resumed = engine.start();
            for (int n = 0; n < inputs.length; n++) {
                if (n % 1777 == 1 || n % 2048 == 0) {
                    State saved = State.saving();
                    resumed.exchange(saved);
                    resumed = engine.start();
                    resumed.exchange(State.restoring(saved.bytes()));
                }
                double[] found = step(unbroken, inputs[n]);
                assertThat(step(resumed, inputs[n])).isEqualTo(found);
                if (n % 37 == 0) {
                    assertThat(found).containsExactly(convolve(set, inputs, n), within(1e-5));
                }
            }
        }
    }

    /** A saved state holds only inputs, so it need not start on the edge of any block of the engine that reads it. */
    @Test
    void aStateThatWasSavedWithOtherBlocksResumes() {
        ResponseSet set = noise(2, 8, 4096);
        double[][] inputs = new double[7000][];
        Arrays.setAll(inputs, n -> random.doubles(2, -1, 1).toArray());
        int steps = 5000;
        int first = 7 * 128;
        float[] recent = new float[2 * (steps - first)];
        for (int i = 0; i < recent.length; i++) {
            recent[i] = (float) inputs[first + i / 2][i % 2];
        }
        State saved = State.saving();
        saved.exchange(steps);
        saved.resizable(recent);
        Engine.Run run = new ResponseEngine(set).start();
        run.exchange(State.restoring(saved.bytes()));
        for (int n = steps; n < inputs.length; n++) {
            assertThat(step(run, inputs[n])).containsExactly(convolve(set, inputs, n), within(1e-5));
        }
    }

    private static double[] convolve(ResponseSet set, double[][] inputs, int n) {
        double[] sums = new double[set.outputs().size()];
        for (int output = 0; output < sums.length; output++) {
            for (int lag = 0; lag <= Math.min(n, set.length() - 1); lag++) {
                for (int channel = 0; channel < inputs[0].length; channel++) {
                    sums[output] += set.taps()[output][channel][lag] * inputs[n - lag][channel];
                }
            }
        }
        return sums;
    }

    /** The input repeats every 1,000 samples, so the output must too. */
    @Tag("slow")
    @Test
    void aBillionStepsLeaveTheHeapFlatAndTheAnswerUnchanged() {
        double[] period = random.doubles(1000, 0, 2).toArray();
        List<Reading> looks = new ArrayList<>();
        List<Long> heaps = new ArrayList<>();
        long[] steps = {0};
        Flux.range(0, 1_000_100_100)
                .map(i -> Sample.of(new Time(1_800_000_000L + i / 48_000, (i % 48_000) / 48_000.0), period[i % 1000]))
                .transform(new EngineModel(new ResponseEngine(noise(1, 1, 1000))).readings())
                .doOnNext(reading -> {
                    if (++steps[0] % 250_000_000 == 100_000) {
                        System.gc();
                        heaps.add(ManagementFactory.getMemoryMXBean()
                                .getHeapMemoryUsage()
                                .getUsed());
                        looks.add(reading);
                    }
                })
                .blockLast();
        assertThat(looks.get(4).value(0)).isCloseTo(looks.get(0).value(0), within(1e-5));
        assertThat(looks.get(4).time().minus(looks.get(0).time())).isCloseTo(1e9 / 48_000, within(1e-9));
        assertThat(heaps.get(4) - heaps.get(0)).isLessThan(500_000);
    }
}
