package org.wavemarch.internal.cli;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.wavemarch.io.BrokerOptions;
import org.wavemarch.io.Brokers;
import org.wavemarch.io.OutputOptions;
import org.wavemarch.io.Outputs;
import org.wavemarch.io.ReadingSink;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Reading;

/** The outputs of a run. They are checked before assembly and opened after it, so a refused run replaces no file. */
final class Targets implements AutoCloseable {
    private final List<Path> files = new ArrayList<>();
    private final List<String> addresses = new ArrayList<>();
    private final String keyPrefix;
    private final BrokerOptions broker;
    private final boolean toStandardOutput;
    private final OutputOptions options;
    private final Console console;
    private final Optional<Map<String, String>> resumed;
    private final List<ReadingSink> open = new ArrayList<>();

    /** The open sinks that a checkpoint can continue, by the keys of their marks. */
    private final Map<String, ReadingSink> marked = new TreeMap<>();

    private final List<Path> toReplace = new ArrayList<>();

    Targets(
            String option,
            List<String> targets,
            OutputOptions options,
            BrokerOptions broker,
            Optional<Map<String, String>> resumed,
            FileGuard guard,
            Console console) {
        this.keyPrefix = option.substring(2) + " ";
        this.resumed = resumed;
        this.broker = broker;
        this.options = options;
        this.console = console;
        this.toStandardOutput = targets.contains("-");
        if (Collections.frequency(targets, "-") > 1) {
            throw new InvalidInputException(option + " - is given twice. Give it once.");
        }
        for (String target :
                targets.stream().filter(target -> !target.equals("-")).toList()) {
            if (Brokers.isAddress(target)) {
                Brokers.output(target, options, broker).close();
                addresses.add(target);
                continue;
            }
            Path path = Usage.file(option, target);

            guard.claim(option, path);
            if (!Files.exists(path) || Files.isRegularFile(path)) {
                rehearse(path);
            }
            files.add(path);
            if (resumed.isPresent()
                    && !resumed.get().containsKey(key(path))
                    && path.toFile().isFile()
                    && path.toFile().length() > 0) {
                throw new InvalidInputException(
                        option + " " + path
                                + " is not an output of the checkpoint's run, and would be replaced. Name the same outputs as then, or a new file.");
            }
        }
        resumed.ifPresent(marks -> requireAllNamed(option, marks.keySet()));
    }

    /** An output that sat out one run could never be continued, since it would lack that run's rows. */
    private void requireAllNamed(String option, Set<String> keys) {
        for (String key : keys) {
            boolean named = files.stream().map(this::key).anyMatch(key::equals)
                    || addresses.stream().anyMatch(address -> key.equals(keyPrefix + address));
            if (key.startsWith(keyPrefix) && !named) {
                throw new InvalidInputException("The checkpoint's run wrote to " + key.substring(keyPrefix.length())
                        + ". Name it again with " + option + ", or start afresh with another checkpoint file.");
            }
        }
    }

    /** Lets the sink judge the name and the options on a scratch file. */
    private void rehearse(Path path) {
        try {
            Path folder = Files.createTempDirectory("wavemarch");
            Path trial = folder.resolve(path.getFileName());
            try {
                Outputs.file(trial, options.withDiagnostics(Diagnostics.of(new SimpleMeterRegistry(), warning -> {})))
                        .close();
            } catch (InvalidInputException fault) {
                throw new InvalidInputException(
                        String.valueOf(fault.getMessage()).replace(trial.toString(), path.toString()), fault);
            } finally {
                Files.deleteIfExists(trial);
                Files.delete(folder);
            }
        } catch (IOException noScratchSpace) {
            console.warn(
                    "The format of " + path + " is checked only after assembly, since no temporary file can be made.");
        }
    }

    boolean usesStandardOutput() {
        return toStandardOutput;
    }

    /** Opens the outputs that have no content to lose. Live input may yet be refused at its header. */
    void open() {
        addresses.forEach(address -> open(keyPrefix + address, chosen -> Brokers.output(address, chosen, broker)));
        for (Path path : files) {
            if (Files.isRegularFile(path)) {
                toReplace.add(path);
            } else {
                open(path);
            }
        }
        if (toStandardOutput) {
            open.add(Outputs.csv(console.out(), options));
        }
    }

    /** Opens the other outputs, at the first row or at the end of a run without rows. */
    void replaceOldFiles() {
        while (!toReplace.isEmpty()) {
            open(toReplace.remove(0));
        }
    }

    private void open(Path path) {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            open.add(Outputs.file(path, options)); // A pipe cannot be taken back, and its new reader needs a header.
        } else {
            open(key(path), chosen -> Outputs.file(path, chosen));
        }
    }

    private void open(String key, Function<OutputOptions, ReadingSink> opener) {
        ReadingSink sink = opener.apply(
                resumed.map(marks -> marks.get(key)).map(options::resumingAt).orElse(options));
        open.add(sink);
        marked.put(key, sink);
    }

    /** By name and not by folder, so that a run can be moved. The sink itself makes sure that it is the same file. */
    private String key(Path path) {
        long namesakes = files.stream()
                .takeWhile(file -> !file.equals(path))
                .filter(file -> file.endsWith(path.getFileName()))
                .count();
        return keyPrefix + path.getFileName() + (namesakes == 0 ? "" : " " + namesakes);
    }

    /** Makes every row so far durable, and says where the outputs stand. */
    Map<String, String> marks() {
        replaceOldFiles();
        open.forEach(ReadingSink::flush);
        Map<String, String> marks = new TreeMap<>();
        marked.forEach((key, sink) -> marks.put(key, sink.mark()));
        return marks;
    }

    void write(Reading reading) {
        replaceOldFiles();
        try {
            open.forEach(sink -> sink.write(reading));
        } catch (UncheckedIOException failure) {
            if (failure.getCause() instanceof StandardOutput.ReaderLeft && !files.isEmpty()) {
                console.warn("Standard output was closed, so the other outputs end at t = " + reading.time() + " too.");
            }
            throw failure;
        }
    }

    /** Closes every sink, even if one fails. */
    @Override
    public void close() {
        if (!open.isEmpty()) {
            ReadingSink first = open.remove(0);
            try (first) {
                close();
            }
        }
    }
}
