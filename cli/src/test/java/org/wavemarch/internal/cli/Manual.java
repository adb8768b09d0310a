package org.wavemarch.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the docs, and the examples in them. */
final class Manual {
    static final Path ROOT = Path.of("..");

    private static final Pattern BLOCK = Pattern.compile("```(\\w+)\\R(.*?)```", Pattern.DOTALL);

    private Manual() {}

    /** A fenced block of a page. */
    record Block(Path page, String language, String text) {
        /** The words of each command, without comments and without what feeds it through a pipe. */
        Stream<List<String>> commands() {
            return text.replace("\\\n", " ")
                    .lines()
                    .map(line -> line.replaceFirst(" #.*", "")
                            .replaceFirst(".*\\| ", "")
                            .strip())
                    .filter(line -> !line.isEmpty())
                    .map(line -> List.of(line.replaceFirst(" >.*", "").split(" +", -1)));
        }

        @Override
        public String toString() {
            return page.getFileName() + ": " + text.strip().lines().limit(2).toList();
        }
    }

    static List<Path> pages() {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Stream<Block> blocks(String language) {
        return pages().stream()
                .flatMap(page -> BLOCK.matcher(read(page))
                        .results()
                        .map(match -> new Block(page, match.group(1), match.group(2))))
                .filter(block -> block.language.equals(language));
    }

    /** Records of input are marked jsonl, so every block of JSON is a scenario. */
    static Stream<Block> scenarios() {
        return blocks("json");
    }
}
