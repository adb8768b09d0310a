package org.wavemarch.examples.peers;

import static org.wavemarch.examples.benchmark.Printing.median;
import static org.wavemarch.examples.benchmark.Printing.print;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.examples.benchmark.ResponseSpeed;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.response.ResponseEngine;
import org.wavemarch.internal.response.ResponseSet;
import org.wavemarch.stream.Time;

/** The response engine beside zita-convolver. It needs g++, and the library as Debian's libzita-convolver-dev has it. */
public final class AgainstZita {
    /** Its shortest partition. The response engine answers each sample at once, whatever the block. */
    private static final int BLOCK = 64;

    private static final int[] LONGEST_PARTITIONS = {64, 128, 256, 512, 1024};
    private static final int STEPS = 1 << 21;
    private static final int PERIOD = 1 << 13;
    private static final int ROUNDS = 7;

    private final ResponseSet responses = ResponseSpeed.responses();
    private final int channels = responses.channels().size();
    private final int outputs = responses.outputs().size();
    private final Random random = new Random(3);
    private final double[][] inputs = Stream.generate(
                    () -> random.doubles(channels, -1, 1).toArray())
            .limit(PERIOD)
            .toArray(double[][]::new);
    private final double[][] lastBlock = new double[BLOCK][];
    private final Path folder;

    private AgainstZita(Path folder) {
        this.folder = folder;
    }

    /** Prints the figures. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Programs programs = new Programs();
                InputStream source = Objects.requireNonNull(AgainstZita.class.getResourceAsStream("timer.cpp"))) {
            Files.copy(source, programs.folder.resolve("timer.cpp"));
            Programs.time(programs.folder, "g++", "-O2", "timer.cpp", "-o", "timer", "-lzita-convolver", "-pthread");
            new AgainstZita(programs.folder).compare();
        }
    }

    private void compare() throws IOException, InterruptedException {
        writeData();
        double[] own = new double[ROUNDS];
        double[][] peer = new double[LONGEST_PARTITIONS.length][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            own[round] = engineSeconds();
            for (int i = 0; i < peer.length; i++) {
                peer[i][round] = zitaSeconds(LONGEST_PARTITIONS[i]);
            }
        }
        for (int i = 0; i < peer.length; i++) {
            print(
                    "zita-convolver, partitions of %d to %d: %.0f ns a step",
                    BLOCK, LONGEST_PARTITIONS[i], 1e9 * median(peer[i]));
        }
        double best =
                Arrays.stream(peer).mapToDouble(times -> median(times)).min().orElseThrow();
        print(
                "The response engine: %.0f ns a step, %.2f times the best of those",
                1e9 * median(own), median(own) / best);
        double pipeline = ResponseSpeed.stepSeconds();
        print("With the resampler and the Flux: %.0f ns, %.2f times", 1e9 * pipeline, pipeline / best);
    }

    private void writeData() throws IOException {
        ByteBuffer data = ByteBuffer.allocate(Float.BYTES * channels * (outputs * responses.length() + PERIOD));
        FloatBuffer floats = data.order(ByteOrder.nativeOrder()).asFloatBuffer();
        Arrays.stream(responses.taps()).flatMap(Arrays::stream).forEach(floats::put);
        for (int channel = 0; channel < channels; channel++) {
            for (double[] input : inputs) {
                floats.put((float) input[channel]);
            }
        }
        Files.write(folder.resolve("in.bin"), data.array());
    }

    private double engineSeconds() {
        Engine.Run run = new ResponseEngine(responses).start();
        long start = System.nanoTime();
        for (int step = 0; step < STEPS; step++) {
            double[] input = inputs[step % PERIOD];
            lastBlock[step % BLOCK] = new Frame(run, step, Time.ZERO, input, input, false).compute();
        }
        return (System.nanoTime() - start) / 1e9 / STEPS;
    }

    /** Also makes sure that the two have done the same sums. */
    private double zitaSeconds(int longest) throws IOException, InterruptedException {
        Stream<String> sizes = IntStream.of(channels, outputs, responses.length(), BLOCK, longest, STEPS, PERIOD)
                .mapToObj(Integer::toString);
        Programs.time(folder, Stream.concat(Stream.of("./timer"), sizes).toArray(String[]::new));
        ByteBuffer theirs =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out.bin"))).order(ByteOrder.nativeOrder());
        for (int at = 0; at < outputs * BLOCK; at++) {
            if (!(Math.abs(theirs.getFloat() - lastBlock[at % BLOCK][at / BLOCK]) < 1e-3)) {
                throw new IllegalStateException("The two differ in output " + at / BLOCK + ".");
            }
        }
        return Double.parseDouble(Files.readString(folder.resolve("log.txt")).strip());
    }
}
