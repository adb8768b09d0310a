package org.wavemarch.internal.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.flink.api.common.JobStatus;
import org.apache.flink.runtime.executiongraph.AccessExecutionGraph;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavemarch.fixtures.Scratch;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Responses;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Sweep;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SweepJobTest {
    private static final Map<String, String> TWO_SLOTS =
            Map.of("parallelism.default", "2", "execution.checkpointing.interval", "50 ms");

    @TempDir
    private Path folder;

    private Path scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Plant.scenario(folder, "{\"channel\": \"a\"}");
    }

    private String[] words(String line) {
        return Stream.of(("sweep " + line).split(" ", -1))
                .map(word -> word.equals("BODY") ? scenario.toString() : word.replace("@", folder + "/"))
                .toArray(String[]::new);
    }

    /** Writes in.csv, with a signal that reaches every frequency. */
    private List<Sample> input(int count) throws IOException {
        List<Sample> samples = IntStream.range(0, count)
                .mapToObj(n -> Sample.of(100 + n * Plant.STEP, Math.sin(0.01 * n * n)))
                .toList();
        Files.writeString(
                folder.resolve("in.csv"),
                samples.stream()
                        .map(at -> at.time() + "," + at.value(0) + "\n")
                        .collect(Collectors.joining("", "t,a\n", "")));
        return samples;
    }

    private static AccessExecutionGraph graph(LocalCluster cluster) {
        return cluster.flink.getExecutionGraph(cluster.latest.getJobID()).join();
    }

    @Test
    void aSweepThatLosesItsTaskManagerGivesTheLocalSweepsRows() throws Exception {
        List<Sample> samples = input(400);
        LocalCluster cluster = Plant.cluster();
        cluster.latest = null;
        FutureTask<?> job = new FutureTask<>(
                () -> cluster.run(TWO_SLOTS, words("BODY --input @in.csv --end 150 --output @out.jsonl --one-thread")));
        new Thread(job).start();
        Scratch.await("a checkpoint", () -> job.isDone() || (cluster.latest != null && checkpoints(cluster) > 1));
        cluster.replaceTaskManager();
        job.get();
        assertThat(graph(cluster).getCheckpointStatsSnapshot().getCounts().getNumberOfRestoredCheckpoints())
                .isPositive();
        Model local = Scenario.load(scenario).sweep().withEnd(150).assemble();
        assertThat(Files.readAllLines(folder.resolve("out.jsonl"))).hasSize(300).isEqualTo(Plant.rows(local, samples));
    }

    private static long checkpoints(LocalCluster cluster) {
        var statistics = graph(cluster).getCheckpointStatsSnapshot();
        return statistics == null ? 0 : statistics.getCounts().getNumberOfCompletedCheckpoints();
    }

    @Test
    void aCompiledModelIsTheLocalSweepsAndLeavesNoJobRunning() throws Exception {
        Files.writeString(scenario, """
                {"mesh": "../meshes/body.off", "medium": {"speed": 1, "density": 1}, "time": {"step": 0.5}, "domain": "interior",
                 "boundary": [{"on": "*", "velocity": {"channel": "a"}, "impedance": 20}], "probes": {"mic": [0.1, 0, 0]}}""");
        var job = Plant.cluster().run(TWO_SLOTS, words("BODY --output @body.wmr"));
        Sweep sweep = Scenario.load(scenario).sweep();
        Model local = sweep.assemble();
        Responses.of(local).write(folder.resolve("local.wmr"));
        assertThat(folder.resolve("body.wmr")).hasSameBinaryContentAs(folder.resolve("local.wmr"));
        // So small a job may have run ahead to its end before it is cancelled.
        Scratch.await("the job to end", () -> job.getJobStatus().join().isGloballyTerminalState());
        assertThat(job.getJobStatus().join()).isIn(JobStatus.CANCELED, JobStatus.FINISHED);
        Sweep.Plan<Optional<Responses>> first = Responses.plan(sweep, 0);
        assertThat(first.combine(IntStream.range(0, first.frequencies())
                        .mapToObj(n -> first.solve(local, n))
                        .toList()))
                .as("the first window, which is meant to be too short")
                .isEmpty();
    }

    @Test
    void aScenarioFindsItsMeshWithoutTheClientsDisk() throws IOException {
        Path mesh = folder.resolve("meshes/body.off");
        Path absolute = Files.writeString(
                folder.resolve("absolute.json"),
                Files.readString(scenario).replace("../meshes/body.off", mesh.toString()));
        List<Shipment> shipments = Stream.of(
                        scenario, absolute, Path.of("").toAbsolutePath().relativize(scenario))
                .map(file -> Shipment.of(ScenarioDetails.load(file).files()))
                .toList();
        for (Path file : List.of(mesh, scenario, absolute)) {
            Files.delete(file);
        }
        assertThat(shipments)
                .allSatisfy(shipment ->
                        assertThat(shipment.read(Scenario::load).probeNames()).containsExactly("near", "far"));
    }

    @Test
    void silenceNeedsNoCluster() throws Exception {
        Files.writeString(folder.resolve("in.csv"), "t,a\n0,0\n0.5,0\n1,0\n");
        Jobs.run(new StreamExecutionEnvironment(), words("BODY --input @in.csv --output @out.csv"));
        assertThat(folder.resolve("out.csv")).hasContent("t,near,far\n0.5,0.0,0.0\n1.0,0.0,0.0\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BODY                                             | --output
            @none.json --output @out.csv                     | does not exist
            BODY --output @out.pvd                           | gives no format
            BODY --output @no/out.wmr                        | cannot be written
            BODY --input @in.csv --output @in.csv            | would overwrite
            BODY --output @out.csv                           | Name their file with --input
            BODY --input @in.csv --output @out.wmr           | would go unread
            BODY --input - --output @out.csv                 | response engine
            BODY --input @none.csv --output @out.csv         | does not exist
            BODY --input @in.csv --output @out.csv --end NaN | --end must be
            @steady.json --output @out.wmr                   | cannot be compiled
            @steady.json --output @out.csv                   | end
            """)
    void aMisuseIsRefusedBeforeAnythingIsSubmittedOrWritten(String line, String message) throws IOException {
        input(10);
        Files.writeString(
                folder.resolve("steady.json"),
                Files.readString(scenario).replace("{\"channel\": \"a\"}", "1").replace("../", ""));
        assertThatThrownBy(() -> Jobs.run(new StreamExecutionEnvironment(), words(line)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
        assertThat(folder).isDirectoryNotContaining("glob:**/out.*");
    }
}
