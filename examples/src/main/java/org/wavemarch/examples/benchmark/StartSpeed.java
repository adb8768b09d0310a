package org.wavemarch.examples.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.wavemarch.examples.benchmark.Printing.median;
import static org.wavemarch.examples.benchmark.Printing.print;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The launcher's time to the first row of a compiled model, beside an empty Java program's. Run it from the root. */
public final class StartSpeed {
    private static final int ROUNDS = 7;

    private StartSpeed() {}

    /** Prints the figures. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path model = Files.createTempFile("start", ".wmr");
        Path input = Files.createTempFile("start", ".csv");
        model.toFile().deleteOnExit();
        input.toFile().deleteOnExit();
        ResponseSpeed.responses().write(model);
        Files.writeString(
                input,
                IntStream.range(0, 1000)
                        .mapToObj(i -> i / 48_000.0 + "," + Math.sin(0.1 * i) + ",0\n")
                        .collect(Collectors.joining("", "t,a,b\n", "")));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String[] run = {"./wavemarch", "run", model.toString(), "--input", input.toString()};
        secondsToSecondLine(run); // The launcher may have to build first.
        double[] empty = new double[ROUNDS];
        double[] full = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            empty[round] = secondsToSecondLine(java, "-cp", "examples/target/classes", Empty.class.getName());
            full[round] = secondsToSecondLine(run);
        }
        double own = median(empty);
        double first = median(full);
        print("First row after %.2f s: %.2f s more than an empty program's %.2f s", first, first - own, own);
    }

    /** The first line is the header. */
    private static double secondsToSecondLine(String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader output = process.inputReader(UTF_8)) {
            boolean printed = output.lines().limit(2).count() == 2;
            double seconds = (System.nanoTime() - start) / 1e9;
            output.transferTo(Writer.nullWriter());
            if (process.waitFor() != 0 || !printed) {
                throw new IllegalStateException("This failed: " + String.join(" ", command));
            }
            return seconds;
        }
    }

    /** The JVM's own start. */
    public static final class Empty {
        private Empty() {}

        /** Prints as much as a header and a row. */
        public static void main(String[] arguments) {
            System.out.println("t\n0");
        }
    }
}
