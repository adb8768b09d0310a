package org.wavemarch.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** What a command did, run in this process. */
final class Outcome {
    final int status;
    final String out;
    final String err;

    /** Runs a command in which @ stands for the folder. */
    Outcome(Path folder, String line, String input) {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        Console console = new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)), data, new PrintStream(messages, true, UTF_8), false);
        status = new Main(console)
                .execute(Arrays.stream(line.split(" ", -1))
                        .map(word -> word.replace("@", folder + "/"))
                        .toArray(String[]::new));
        out = data.toString(UTF_8);
        err = messages.toString(UTF_8);
    }

    /** What the group of a pattern finds in the messages. */
    List<Double> numbers(String pattern) {
        return Pattern.compile(pattern)
                .matcher(err)
                .results()
                .map(found -> Double.valueOf(found.group(1)))
                .toList();
    }
}
