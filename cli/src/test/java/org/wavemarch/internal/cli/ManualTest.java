package org.wavemarch.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavemarch.scenario.Scenario;
import picocli.CommandLine;

/** Keeps the manual true. {@code ScenariosTest} runs the scenarios that its commands name. */
class ManualTest {
    private static final String PART = "v 0 0 0\nv 100 0 0\nv 0 100 0\nv 0 0 100\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";

    /** What the examples in Java take for granted. */
    private static final String SURROUNDINGS = """
            import java.nio.file.*; import java.time.*; import java.util.*; import reactor.core.publisher.*;
            import org.wavemarch.field.*; import org.wavemarch.io.*; import org.wavemarch.monitor.*;
            import org.wavemarch.scenario.*; import org.wavemarch.stream.*;
            class Examples {
                Scenario scenario; Model model; Sweep sweep; Flux<Sample> samples; Flux<Reading> readings;
                int frequency; List<double[]> parts;
                %s
            }""";

    private static CommandLine commands() {
        OutputStream nowhere = OutputStream.nullOutputStream();
        return new Main(new Console(InputStream.nullInputStream(), nowhere, new PrintStream(nowhere), false))
                .commands();
    }

    @ParameterizedTest
    @MethodSource("org.wavemarch.internal.cli.Manual#scenarios")
    void everyScenarioLoadsWithNoWarningButOfFacesOnTheFloor(Manual.Block block, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("part.obj"), PART);
        Files.copy(Manual.ROOT.resolve("examples/scenarios/gearbox.stl"), folder.resolve("gearbox.stl"));
        assertThat(Scenario.load(new ByteArrayInputStream(block.text().getBytes(UTF_8)), folder)
                        .warnings())
                .hasSize(block.text().contains("gearbox.stl") && block.text().contains("\"ground\"") ? 1 : 0)
                .allMatch(warning -> warning.contains("in the ground plane"));
    }

    @Test
    void everyPieceOfJavaCompiles(@TempDir Path folder) throws IOException {
        List<Manual.Block> blocks = Manual.blocks("java").toList();
        String methods = blocks.stream()
                .map(block -> "void example" + blocks.indexOf(block) + "() throws Exception {\n" + block.text() + "}\n")
                .collect(Collectors.joining());
        Path source = Files.writeString(folder.resolve("Examples.java"), SURROUNDINGS.formatted(methods));
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, said, said, "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());
        assertThat(blocks).isNotEmpty();
        assertThat(status).as(said.toString(UTF_8)).isZero();
    }

    @Test
    void everyCommandParsesAndNamesFilesThatExist() throws IOException {
        List<String> programs;
        try (Stream<Path> sources = Files.walk(Manual.ROOT.resolve("examples/src/main/java"))) {
            programs = sources.map(file -> file.getFileName().toString().replace(".java", ""))
                    .toList();
        }
        assertThat(Manual.blocks("sh").flatMap(Manual.Block::commands))
                .hasSizeGreaterThan(30)
                .allSatisfy(words -> {
                    if (words.get(0).endsWith("/wavemarch")) {
                        commands().parseArgs(words.subList(1, words.size()).toArray(String[]::new));
                    } else if (words.get(0).equals("examples/benchmark")) {
                        assertThat(programs).contains(words.get(1));
                    }
                    assertThat(words)
                            .filteredOn(word -> word.startsWith("examples/") || word.startsWith(".ci/"))
                            .allMatch(word -> Files.exists(Manual.ROOT.resolve(word)));
                });
    }

    @Test
    void everyCommandAndOptionIsDescribed() {
        String manual = Manual.pages().stream().map(Manual::read).collect(Collectors.joining());
        commands().getSubcommands().forEach((name, command) -> {
            assertThat(manual).contains("`" + name);
            command.getCommandSpec()
                    .options()
                    .forEach(option -> assertThat(manual).contains(option.longestName()));
        });
    }

    @ParameterizedTest
    @MethodSource("org.wavemarch.internal.cli.Manual#pages")
    void everyLinkLeadsSomewhere(Path page) {
        Pattern.compile("]\\(([^)#: ]*)(?:#([^)]*))?\\)")
                .matcher(Manual.read(page))
                .results()
                .forEach(link -> {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).exists();
                    if (link.group(2) != null) {
                        assertThat(Manual.read(target)
                                        .lines()
                                        .filter(line -> line.startsWith("#"))
                                        .map(line -> line.toLowerCase(Locale.ROOT)
                                                .replaceAll("^#+ |[^\\w -]", "")
                                                .replace(' ', '-')))
                                .as(link.group())
                                .contains(link.group(2));
                    }
                });
    }
}
