package org.wavemarch.internal.flink;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.core.execution.CheckpointingMode;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.details.ScenarioDetails;
import org.wavemarch.internal.flink.FleetRecords.In;
import org.wavemarch.internal.flink.FleetRecords.Out;
import org.wavemarch.internal.input.ClockUnit;
import org.wavemarch.io.OutputOptions;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Responses;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code fleet} command. */
@Command(name = "fleet", description = "Run one model for each machine on a Kafka topic, exactly once.")
final class FleetJob implements Jobs.Job {
    private static final Duration USUAL_INTERVAL = Duration.ofSeconds(2);

    /** A pause is bridged for a second, or for so many steps where the steps are long. */
    private static final int FEWEST_STEPS_BRIDGED = 100;

    @Parameters(paramLabel = "MODEL", description = "A compiled model, or a scenario to march.")
    private Path file = Path.of("");

    @Mixin
    private FleetTopics topics = new FleetTopics();

    @Mixin
    private RecordOptions records = new RecordOptions();

    @Option(
            names = "--order-window",
            paramLabel = "SECONDS",
            description = "How long a record that comes early waits for those before it. Default: 0.")
    private double window;

    @Option(
            names = "--max-silence",
            paramLabel = "SECONDS",
            description = "How long a channel that sends nothing holds up the others. Default: 1.")
    private double silence = 1;

    @Option(
            names = "--max-gap",
            paramLabel = "SECONDS",
            description = "After a longer pause a machine starts from rest. Default: 1, or 100 steps if that is more.")
    private @Nullable Double maxGap;

    @Option(
            names = "--transaction-timeout",
            paramLabel = "SECONDS",
            description = "How long Kafka keeps rows for a job that is down. Default: 900, the brokers' usual limit.")
    private double transactionTimeout = 900;

    /** What is known of the model without assembling it. */
    private record Outline(List<Path> files, List<Channel> channels, List<String> probes, double step) {}

    @Override
    public void run(StreamExecutionEnvironment flink) throws Exception {
        Outline outline = outline();
        Rules rules = rules(outline);
        String name = "Wavemarch fleet from " + topics.from() + " to " + topics.to();
        Duration timeout = seconds("--transaction-timeout", transactionTimeout, 1, 2_000_000);
        flink.configure(checkpoints(flink.getConfiguration(), timeout));
        FleetOperator machines = new FleetOperator(Shipment.of(outline.files), rules);
        // Savepoints find their operators by these names.
        flink.fromSource(topics.source(), WatermarkStrategy.noWatermarks(), "sensors")
                .uid("sensors")
                .keyBy(In::key, Types.STRING)
                .transform("machines", TypeInformation.of(Out.class), machines)
                .uid("machines")
                .sinkTo(topics.sink(timeout))
                .name("rows")
                .uid("rows");
        flink.executeAsync(name);
    }

    private Outline outline() {
        Outline outline;
        if (file.toString().endsWith(".wmr") || Responses.isCompiled(file)) {
            Model model = Responses.read(file).model();
            outline = new Outline(List.of(file), model.channels(), model.probeNames(), model.step());
        } else {
            ScenarioDetails scenario = ScenarioDetails.load(file);
            Jobs.warnOf(scenario);
            outline = new Outline(scenario.files(), scenario.channels(), scenario.probeNames(), scenario.step());
        }
        if (outline.channels.isEmpty() || outline.probes.isEmpty()) {
            throw new InvalidInputException(file + " has no channel, or no probe. A fleet needs a value such as"
                    + " {\"channel\": \"name\"} for its sensors, and a point in \"probes\".");
        }
        OutputOptions.of(outline.probes, outline.step); // Refuses names that a row cannot have.
        return outline;
    }

    private Rules rules(Outline outline) {
        records.checked(outline.channels);
        Double rate = records.rate;
        double gap = Objects.requireNonNullElse(maxGap, Math.max(1, FEWEST_STEPS_BRIDGED * outline.step));
        if (!(gap >= outline.step && gap <= 1e7 * outline.step) && maxGap != null) {
            throw new InvalidInputException("--max-gap must be from one step of " + outline.step
                    + " s to ten million, because the other machines wait while a pause is bridged.");
        }
        if (rate != null && 1 / rate > gap) {
            throw new InvalidInputException(
                    "At this --rate every sample would start from rest. Give a --max-gap above " + 1 / rate + " s.");
        }
        return new Rules(
                topics.from().topics().get(0),
                Objects.requireNonNullElse(rate, 0.0),
                records.timeColumn,
                records.timeUnit == null ? null : ClockUnit.named(records.timeUnit),
                seconds("--order-window", window, 0, 3600),
                seconds("--max-silence", silence, 0, 3600),
                gap);
    }

    private static Duration seconds(String option, double seconds, int least, int most) {
        if (!(seconds >= least && seconds <= most)) {
            throw new InvalidInputException(option + " must be from " + least + " to " + most + " seconds.");
        }
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    /** What exactly once needs, beside what the user has set. */
    private static Configuration checkpoints(ReadableConfig given, Duration transactionTimeout) {
        if (given.getOptional(CheckpointingOptions.CHECKPOINTS_DIRECTORY).isEmpty()) {
            throw new InvalidInputException("A fleet keeps its machines in checkpoints. Before the jar, name a place"
                    + " that all task managers reach, as in -Dexecution.checkpointing.dir=s3://bucket/fleet.");
        }
        Duration interval =
                given.getOptional(CheckpointingOptions.CHECKPOINTING_INTERVAL).orElse(USUAL_INTERVAL);
        if (interval.isZero() || interval.multipliedBy(2).compareTo(transactionTimeout) > 0) {
            throw new InvalidInputException("Kafka would drop rows before a checkpoint commits them. Set"
                    + " execution.checkpointing.interval above 0 and under half the --transaction-timeout.");
        }
        return new Configuration()
                .set(ExecutionOptions.RUNTIME_MODE, RuntimeExecutionMode.STREAMING)
                .set(CheckpointingOptions.CHECKPOINTING_INTERVAL, interval)
                .set(CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE, CheckpointingMode.EXACTLY_ONCE)
                .set(
                        CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION,
                        given.getOptional(CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION)
                                .orElse(ExternalizedCheckpointRetention.RETAIN_ON_CANCELLATION));
    }
}
