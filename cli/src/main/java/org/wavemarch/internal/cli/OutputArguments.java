package org.wavemarch.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.wavemarch.io.Brokers;
import org.wavemarch.monitor.Monitor;
import org.wavemarch.stream.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that say which results go where. */
final class OutputArguments {
    @Option(
            names = "--output",
            paramLabel = "TARGET",
            description =
                    "A .csv, .jsonl or .wav file, - for CSV on standard output (the default), a broker's address, or a .pvd file for ParaView. May repeat.")
    private List<String> outputs = new ArrayList<>();

    @Option(
            names = "--decimate",
            paramLabel = "N",
            description = "Give --output every Nth row of the probes, filtered against aliasing.")
    int factor = 1;

    @Option(
            names = "--levels",
            paramLabel = "TARGET",
            description = "Where the scenario's levels go, in place of the default output. May repeat.")
    List<String> levels = new ArrayList<>();

    @Option(
            names = "--alarms",
            paramLabel = "TARGET",
            description = "Where the events of the scenario's alarms go, in place of the default output. May repeat.")
    List<String> alarms = new ArrayList<>();

    private boolean printsByDefault = true;

    void printNothingByDefault() {
        printsByDefault = false;
    }

    /** Where the rows of the probes go. */
    List<String> rows() {
        return printsByDefault && all().findAny().isEmpty()
                ? List.of("-")
                : outputs.stream().filter(target -> !isFile(target, ".pvd")).toList();
    }

    List<String> fields() {
        return outputs.stream().filter(target -> isFile(target, ".pvd")).toList();
    }

    private Stream<String> all() {
        return Stream.of(outputs, levels, alarms).flatMap(List::stream);
    }

    private static boolean isFile(String target, String extension) {
        return !Brokers.isAddress(target) && target.toLowerCase(Locale.ROOT).endsWith(extension);
    }

    void verify(Monitor monitor) {
        if (Stream.of(outputs, levels, alarms)
                        .filter(targets -> targets.contains("-"))
                        .count()
                > 1) {
            throw new InvalidInputException(
                    "Standard output holds one table. Give - to only one of --output, --levels and --alarms.");
        }
        if (factor != 1 && rows().isEmpty()) {
            throw new InvalidInputException(
                    "--decimate acts on rows of the probes, and none are written. Add an --output"
                            + " for them; for a .pvd file, set fields.every in the scenario.");
        }
        verify("levels", levels, monitor.levelNames());
        verify("alarms", alarms, monitor.alarmNames());
    }

    private static void verify(String key, List<String> targets, List<String> names) {
        if (!targets.isEmpty() && names.isEmpty()) {
            throw new InvalidInputException("--" + key + " would stay empty. Run a scenario that has \"" + key
                    + "\"; a compiled model holds none.");
        }
        if (targets.stream().anyMatch(target -> isFile(target, ".wav") || isFile(target, ".pvd"))) {
            throw new InvalidInputException(
                    "--" + key + " writes a table. Name a .csv or .jsonl file, -, or a broker.");
        }
    }
}
