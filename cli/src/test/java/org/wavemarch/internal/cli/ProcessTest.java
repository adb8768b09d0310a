package org.wavemarch.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: pipes and signals. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    @TempDir
    Path folder;

    private Process process;

    private BufferedReader start(String scenario, String... options) throws IOException {
        Files.writeString(folder.resolve("ball.json"), scenario);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // So short a life does not repay the optimising compiler.
        List<String> command = new ArrayList<>(List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                "ball.json"));
        command.addAll(List.of(options));
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        return process.inputReader(UTF_8);
    }

    @AfterEach
    void stop() {
        process.destroyForcibly();
    }

    @Test
    void rowsFlowWhileThePipeIsOpenAndASignalKeepsThem() throws IOException, InterruptedException {
        BufferedReader out =
                start(CommandsTest.BALL, "--input", "-", "--output", "-", "--output", "a.csv", "--report", "r.json");
        Writer in = process.outputWriter(UTF_8);
        in.write("t,a\n");
        for (int i = 0; i <= 40; i++) {
            in.write(i / 2.0 + ",1\n");
        }
        in.flush();
        List<String> rows = new ArrayList<>(out.lines().limit(33).toList());
        process.toHandle().destroy(); // Unlike Process.destroy, this leaves the pipes open.
        rows.addAll(out.lines().toList());
        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(rows).hasSizeGreaterThanOrEqualTo(33).isEqualTo(Files.readAllLines(folder.resolve("a.csv")));
        assertThat(folder.resolve("r.json")).content().contains("\"steps\" : " + (rows.size() - 1));
    }

    @Test
    void anEndlessRunEndsQuietlyWhenItsReaderLeaves() throws IOException, InterruptedException {
        try (BufferedReader out = start(CommandsTest.BALL.replace("{\"channel\": \"a\"}", "1"))) {
            assertThat(out.readLine()).isEqualTo("t,mic");
        }
        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("err")).content().doesNotContain("error", "Exception");
    }
}
