package org.wavemarch.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.io.BrokerOptions;
import org.wavemarch.io.BrokerSource;
import org.wavemarch.io.Brokers;
import org.wavemarch.io.InputOptions;
import org.wavemarch.io.Inputs;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Sample;
import picocli.CommandLine.Option;
import reactor.core.publisher.Flux;

/** The options that name the input and say how to read it. */
final class InputArguments {
    @Option(
            names = "--input",
            paramLabel = "SOURCE",
            description =
                    "A .csv, .jsonl or .wav file, - for CSV or JSON Lines on standard input, mqtt://HOST:PORT/TOPIC or kafka://HOST:PORT/TOPIC.")
    private @Nullable String source;

    @Option(names = "--rate", paramLabel = "HZ", description = "The sample rate of input that has no time column.")
    private @Nullable Double rate;

    @Option(
            names = "--time-column",
            paramLabel = "NAME",
            description = "The column that holds the time, or none. Default: t or time.")
    private @Nullable String timeColumn;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "ns, us, ms, s, min or h. Default: as the header says, or s.")
    private @Nullable String timeUnit;

    @Option(
            names = "--delimiter",
            paramLabel = "CHAR",
            description = "What separates the cells of CSV: a character, tab or space. Default: detected.")
    private @Nullable String delimiter;

    @Option(
            names = "--decimal",
            paramLabel = "CHAR",
            description = "The decimal mark of CSV: point or comma. Default: detected.")
    private @Nullable String decimal;

    @Option(names = "--replay", description = "Play the input file as a live sensor: at its own pace, over and over.")
    private boolean replay;

    boolean replays() {
        return replay;
    }

    boolean isGiven() {
        return source != null;
    }

    boolean isBroker() {
        return source != null && Brokers.isAddress(source);
    }

    boolean isPipe() {
        return source != null && !isBroker() && (source.equals("-") || Inputs.isLive(Usage.file("--input", source)));
    }

    /**
     * The input, checked as far as it can be without consuming it.
     *
     * @param builtIn what the command feeds in when no input is named
     */
    Feed feed(List<Channel> channels, Feed builtIn, BrokerOptions broker, Diagnostics diagnostics, Console console) {
        if (replay && (source == null || isBroker() || isPipe())) {
            throw new InvalidInputException("--replay plays a file. Name one with --input, or leave --replay out.");
        }
        if (source == null) {
            if (!channels.isEmpty() && builtIn.equals(Feed.NONE)) {
                throw new InvalidInputException("The scenario reads the channels "
                        + channels.stream().map(Channel::name).toList()
                        + ". Name their source with --input FILE, or --input - for standard input.");
            }
            if (Stream.of(rate, timeColumn, timeUnit, delimiter, decimal).anyMatch(Objects::nonNull)) {
                throw new InvalidInputException(
                        "--rate, --time-column, --time-unit, --delimiter and --decimal describe an input. Add --input, or leave them out.");
            }
            return builtIn;
        }
        if (channels.isEmpty()) {
            throw new InvalidInputException(
                    "--input would go unread, since the scenario has no channel. Use a value such as {\"channel\": \"name\"} in it, or leave --input out.");
        }
        InputOptions options = describe(InputOptions.of(channels).withDiagnostics(diagnostics));
        if (source.equals("-")) {
            return new Feed(Inputs.stream(console.in(), options), true, List.of(Path.of("/dev/stdin")));
        }
        if (Brokers.isAddress(source)) {
            BrokerSource connected = Brokers.input(source, options, broker);
            return new Feed(connected.samples(), true, List.of(), connected);
        }
        Path path = Usage.file("--input", source);
        Inputs.verify(path, options);
        Flux<Sample> samples = Inputs.file(path, options);
        return replay
                ? new Feed(Replay.paced(Replay.endless(samples), Duration.ZERO), true, List.of(path))
                : new Feed(samples, Inputs.isLive(path), List.of(path));
    }

    private InputOptions describe(InputOptions plain) {
        InputOptions options = rate == null ? plain : plain.withRate(rate);
        options = timeColumn == null ? options : options.withTimeColumn(timeColumn);
        options = timeUnit == null ? options : options.withTimeUnit(timeUnit);
        options = delimiter == null ? options : options.withDelimiter(character("--delimiter", delimiter));
        return decimal == null ? options : options.withDecimal(character("--decimal", decimal));
    }

    private static char character(String option, String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "point", "dot" -> '.';
            default -> {
                if (text.length() != 1) {
                    throw new InvalidInputException(option + " cannot be \"" + text
                            + "\". Give one character, or tab, space, comma, semicolon or point.");
                }
                yield text.charAt(0);
            }
        };
    }
}
