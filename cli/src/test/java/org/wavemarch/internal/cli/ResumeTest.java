package org.wavemarch.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The engines, compiled models and checkpoints, as the command offers them. */
class ResumeTest {
    /** Files that a release has written. Never remake them: every later release must open them as they are. */
    private static final Path STORED = Path.of("src/test/resources/stored-v1");

    @TempDir
    Path folder;

    private String err = "";

    @BeforeEach
    void writeFiles() throws IOException {
        Files.copy(STORED.resolve("ball.json"), folder.resolve("ball.json"));
        writeInput("in.csv", 400);
    }

    /** Uneven times, with an offset. */
    private void writeInput(String name, int rows) throws IOException {
        Files.writeString(
                folder.resolve(name),
                IntStream.range(0, rows)
                        .mapToObj(i -> (0.4 * i + 0.05 * (i % 3)) + "," + (1 + StrictMath.sin(0.3 * i)) + "\n")
                        .collect(Collectors.joining("", "t,a\n", "")));
    }

    private List<String> words(String line) {
        return List.of(line.replace("@", folder + "/").split(" ", -1));
    }

    private int wavemarch(String line) {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        Console console = new Console(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintStream(said, true, UTF_8),
                false);
        int status = new Main(console).execute(words(line).toArray(String[]::new));
        err = said.toString(UTF_8);
        return status;
    }

    private void succeed(String line) {
        assertThat(wavemarch(line)).as(err).isZero();
    }

    private double[] column(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name)).stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[1]))
                .toArray();
    }

    @Test
    void allEnginesAgreeAndAutoSaysWhy() throws IOException {
        succeed("run @ball.json --input @in.csv --output @march.csv --engine march");
        succeed("run @ball.json --input @in.csv --output @short.csv --end 20");
        assertThat(err).contains("Engine: march, since the run is too short");
        succeed("run @ball.json --input @in.csv --output @auto.csv");
        assertThat(err).contains("Engine: response, since");
        succeed("compile @ball.json");
        succeed("compile @ball.wmr --output @responses.wav");
        Files.delete(folder.resolve("ball.json"));
        succeed("run @ball.wmr --input @in.csv --output @compiled.csv");
        assertThat(folder.resolve("compiled.csv")).hasSameBinaryContentAs(folder.resolve("auto.csv"));
        assertThat(column("auto.csv")).containsExactly(column("march.csv"), within(1e-5));
        assertThat(Files.readAllBytes(folder.resolve("responses.wav"))).startsWith("RIFF".getBytes(UTF_8));
        assertThat(wavemarch("run @ball.wmr --input @in.csv --engine march")).isEqualTo(2);
    }

    @Test
    void aSolidIsResumedCompiledAndPictured() throws IOException {
        Files.writeString(folder.resolve("rock.json"), """
                {"mesh": {"shape": "sphere", "refine": 0}, "time": {"step": 1},
                 "medium": {"type": "elastic", "density": 1, "young": 2.5, "poisson": 0.25},
                 "boundary": [{"on": "*", "traction": [{"channel": "a"}, null, 0]}],
                 "probes": {"p": {"point": [2, 0, 0], "quantity": "velocity"}}, "fields": {"every": 100}}""");
        succeed("run @rock.json --input @in.csv --output @whole.csv --output @shape.pvd");
        assertThat(folder.resolve("whole.csv")).content().startsWith("t,p.x,p.y,p.z");
        assertThat(folder.resolve("shape_fields/part0_000000100.vtu"))
                .content()
                .contains("Name=\"displacement\" NumberOfComponents=\"3\"");
        writeInput("part.csv", 150);
        succeed("run @rock.json --input @part.csv --output @out.csv --checkpoint @state --engine march");
        succeed("run @rock.json --input @in.csv --output @out.csv --checkpoint @state");
        assertThat(folder.resolve("out.csv")).hasSameBinaryContentAs(folder.resolve("whole.csv"));
        succeed("compile @rock.json");
        succeed("run @rock.wmr --input @in.csv --output @compiled.csv");
        assertThat(Arrays.stream(column("whole.csv")).max().orElseThrow()).isGreaterThan(0.1);
        assertThat(column("compiled.csv")).containsExactly(column("whole.csv"), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"march", "response"})
    void aRunGoesOnWhenItsInputHasGrown(String engine) throws IOException {
        succeed("run @ball.json --input @in.csv --output @whole.csv --output @whole.wav --engine " + engine);
        writeInput("part.csv", 150);
        String rest = " --output @out.csv --output @out.wav --checkpoint @state";
        succeed("run @ball.json --input @part.csv --engine " + engine + rest);
        Files.writeString(folder.resolve("out.csv"), "999,half a r", StandardOpenOption.APPEND);
        succeed("run @ball.json --input @in.csv" + rest);
        assertThat(folder.resolve("out.csv")).hasSameBinaryContentAs(folder.resolve("whole.csv"));
        assertThat(folder.resolve("out.wav")).hasSameBinaryContentAs(folder.resolve("whole.wav"));
    }

    @Test
    void aCheckpointThatDoesNotFitIsRefusedAndNothingIsTouched() throws IOException {
        String run = " --input @in.csv --output @out.csv --checkpoint @state";
        succeed("run @ball.json --end 20" + run);
        byte[] state = Files.readAllBytes(folder.resolve("state"));
        String rows = Files.readString(folder.resolve("out.csv"));
        Files.writeString(
                folder.resolve("other.json"),
                Files.readString(folder.resolve("ball.json")).replace("[2, 0, 0]", "[3, 0, 0]"));
        assertThat(wavemarch("run @other.json" + run)).isEqualTo(2);
        assertThat(err).contains("another scenario");
        assertThat(wavemarch("run @ball.json --engine response" + run)).isEqualTo(2);
        assertThat(wavemarch("run @ball.json --output @other.json.csv --output @in.csv" + run))
                .isEqualTo(2);
        state[state.length / 2] ^= 1;
        Files.write(folder.resolve("state"), state);
        assertThat(wavemarch("run @ball.json" + run)).isEqualTo(2);
        assertThat(err).contains("damaged");
        assertThat(folder.resolve("state")).hasBinaryContent(state);
        assertThat(folder.resolve("out.csv")).hasContent(rows);
    }

    @Test
    void aResumedRunNeedsItsOutputsAndDoesNotMarchAcrossYears() throws IOException {
        String rest = " --output @out.csv --checkpoint @state";
        succeed("run @ball.json --input @in.csv" + rest);
        assertThat(wavemarch("run @ball.json --input @in.csv --checkpoint @state"))
                .isEqualTo(2);
        assertThat(err).contains("wrote to out.csv");
        writeInput("early.csv", 10);
        succeed("run @ball.json --input @early.csv" + rest);
        assertThat(err).contains("lies before the checkpoint");
        int rows = column("out.csv").length;
        Files.writeString(folder.resolve("later.csv"), "t,a\n1e9,1\n1000000000.5,1\n1000000001,1\n");
        succeed("run @ball.json --input @later.csv" + rest);
        assertThat(err).contains("restarting from rest");
        assertThat(column("out.csv")).hasSize(rows + 2);
    }

    @Test
    void theSweepRunsReportsAndCompilesAsTheMarchDoes() throws IOException {
        String run = " --input @in.csv --end 20 --output @";
        succeed("run @ball.json --engine march" + run + "march.csv");
        succeed("run @ball.json --engine sweep --report @report.json" + run + "sweep.csv");
        assertThat(column("sweep.csv")).containsExactly(column("march.csv"), within(2e-4));
        assertThat(folder.resolve("report.json")).content().contains("\"sweep\"", "\"solved\"", "\"skipped\"");
        succeed("compile @ball.json --engine sweep");
        succeed("run @ball.wmr" + run + "compiled.csv");
        assertThat(column("compiled.csv")).containsExactly(column("march.csv"), within(1e-4));
        Files.writeString(
                folder.resolve("undamped.json"),
                Files.readString(folder.resolve("ball.json")).replace("0.5}", "0.5, \"scheme\": \"trapezoid\"}"));
        succeed("run @undamped.json" + run + "undamped.csv");
        assertThat(err).contains("Engine: sweep, since");
        assertThat(wavemarch("run @undamped.json --engine march" + run + "undamped.csv"))
                .isEqualTo(2);
    }

    /** The checkpoint is from a sweep to t = 20 that was stopped after 40 frequencies. */
    @Test
    void aStoredSweepGoesOnAndThenHasNothingLeftToDo() throws IOException {
        Files.copy(STORED.resolve("sweep.checkpoint"), folder.resolve("state"));
        String run =
                "run @ball.json --input @in.csv --output @out.csv --checkpoint @state --report @report.json --end ";
        assertThat(wavemarch(run.replace("out.csv", "other.csv") + 30)).isEqualTo(2);
        assertThat(err).contains("another input, end or accuracy");
        succeed(run + 20);
        assertThat(folder.resolve("report.json")).content().contains("\"resumed\" : 40");
        succeed(run + 20);
        assertThat(err).contains(" 0 frequencies solved");
        succeed("run @ball.json --input @in.csv --output @whole.csv --engine march --end 20");
        assertThat(column("out.csv")).containsExactly(column("whole.csv"), within(2e-4));
    }

    /** The checkpoints were made at t = 20, and so cover 40 rows. */
    @ParameterizedTest
    @CsvSource({"ball.json, march.checkpoint", "ball.json, response.checkpoint", "ball.wmr, response.checkpoint"})
    void storedFilesStillOpen(String model, String checkpoint) throws IOException {
        Files.copy(STORED.resolve(checkpoint), folder.resolve("state"));
        succeed("run " + STORED.resolve(model) + " --input @in.csv --output @rest.csv --checkpoint @state");
        succeed("run @ball.json --input @in.csv --output @whole.csv --engine march");
        double[] whole = column("whole.csv");
        assertThat(column("rest.csv")).containsExactly(Arrays.copyOfRange(whole, 40, whole.length), within(1e-3));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"ball.json --engine march, 900000", "ball.wmr, 3000000"})
    void aHundredKillsChangeNoByte(String model, int rows) throws IOException, InterruptedException {
        writeInput("long.csv", rows);
        succeed("compile @ball.json");
        String run = "run @" + model + " --input @long.csv --output @";
        succeed(run + "whole.csv");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(words(run + "out.csv --checkpoint @state --checkpoint-every 0.02"));
        Random random = new Random(11);

        for (int kill = 0; kill < 100; kill++) {
            Process process = new ProcessBuilder(command)
                    .redirectError(folder.resolve("err").toFile())
                    .start();
            // Most kills come while rows are being written, and some while it starts or resumes.
            long length = folder.resolve("out.csv").toFile().length();
            while (kill % 10 != 0
                    && process.isAlive()
                    && folder.resolve("out.csv").toFile().length() <= length) {
                Thread.sleep(1);
            }
            Thread.sleep(random.nextInt(kill % 10 == 0 ? 1500 : 60));
            assertThat(process.isAlive())
                    .as(Files.readString(folder.resolve("err")))
                    .isTrue();
            process.destroyForcibly().waitFor();
        }
        succeed(run + "out.csv --checkpoint @state");
        assertThat(Files.mismatch(folder.resolve("out.csv"), folder.resolve("whole.csv")))
                .isEqualTo(-1);
    }
}
