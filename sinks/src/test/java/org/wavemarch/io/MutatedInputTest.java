package org.wavemarch.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wavemarch.io.IoFixture.PATIENCE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Sample;
import reactor.core.publisher.Flux;

/** Whatever the damage, a reader gives rising times and finite or missing values, or one plain message. */
class MutatedInputTest {
    private static final List<String> TEXTS = List.of(
            "Title\nTime (ms);\"A (g)\";note\nms;g;\n0;1,234;\"x\"\n1,5;-2,5e-3;\n3;NaN;y\n4;1.000,5;\n",
            "t,a\r\n2024-03-01T12:00:00.25+01:00,1\r\n2024-03-01T11:00:01Z,2\r\n1709290802.5,3\r\n",
            "# t a\n0 1\n0.5 2\n1e0 3\n",
            "{\"t\":0,\"a\":1}\n{\"t\":1,\"rate\":4,\"a\":[1,null,3]}\n[{\"t\":2,\"a\":4,\"b\":[[1],{}]}]\n");
    private static final byte[] TELLING = "\0\n\r\t\"',;.-+eE09[]{}:#\u00ff\u00fe ".getBytes(ISO_8859_1);

    private static byte[] mutate(byte[] original, Random random) {
        byte[] bytes = original;
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(bytes.length + 1);
            int to = Math.min(bytes.length, from + random.nextInt(random.nextBoolean() ? 2 : 30));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, from);
            switch (random.nextInt(5)) {
                case 0 -> IntStream.range(from, to).forEach(i -> out.write(random.nextInt(256)));
                case 1 -> IntStream.range(from, to).forEach(i -> out.write(TELLING[random.nextInt(TELLING.length)]));
                case 2 -> out.write(TELLING[random.nextInt(TELLING.length)]);
                case 3 -> {
                    for (int copies = random.nextInt(10) == 0 ? 2000 : 2; copies > 0; copies--) {
                        out.write(bytes, from, to - from);
                    }
                }
                default -> to = random.nextInt(4) == 0 ? bytes.length : to;
            }
            out.write(bytes, to, bytes.length - to);
            bytes = out.toByteArray();
        }
        return bytes;
    }

    private static void survives(Flux<Sample> source) {
        List<Sample> samples = new ArrayList<>();
        try {
            source.doOnNext(samples::add).blockLast(PATIENCE);
        } catch (InvalidInputException refusal) {
            assertThat(refusal.getMessage())
                    .doesNotContain("\n", "\0", "Exception")
                    .hasSizeLessThan(4000);
        }
        assertThat(samples).extracting(Sample::time).isSorted().doesNotHaveDuplicates();
        assertThat(samples).noneMatch(sample -> Double.isInfinite(sample.value(0)));
    }

    private static void fileSurvives(byte[] bytes, String suffix, InputOptions options) throws IOException {
        Path file = Files.createTempFile("mutated", suffix);
        try {
            survives(Inputs.file(Files.write(file, bytes), options));
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "1", tries = 1500)
    void text(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String text = TEXTS.get(random.nextInt(TEXTS.size()));
        byte[] bytes = mutate(text.getBytes(random.nextInt(5) == 0 ? UTF_16 : UTF_8), random);
        InputOptions options = new IoFixture().columns("a");
        options = random.nextBoolean() ? options : options.withRate(10);
        fileSurvives(bytes, ".txt", options);
        survives(Inputs.stream(new ByteArrayInputStream(bytes), options));
    }

    @Property(seed = "2", tries = 1000)
    void wav(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = random.nextBoolean() ? WavTest.stereo(24, false) : WavTest.stereo(32, true);
        fileSurvives(mutate(bytes, random), ".wav", new IoFixture().columns("1"));
    }
}
