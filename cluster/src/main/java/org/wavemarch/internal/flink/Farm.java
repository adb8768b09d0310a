package org.wavemarch.internal.flink;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.connector.source.lib.NumberSequenceSource;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.configuration.RestartStrategyOptions;
import org.apache.flink.core.execution.CheckpointingMode;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.CloseableIterator;
import org.apache.flink.util.ExceptionUtils;
import org.apache.flink.util.IOUtils;
import org.apache.flink.util.ShutdownHookUtil;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wavemarch.internal.flink.FrequencySolver.Solved;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Sweep;

/**
 * One Flink job that solves a series of plans, and hands their frequencies back to the client. It runs ahead into the
 * later plans, so that they need no new assembly; closing it cancels what turns out not to be needed.
 */
final class Farm implements AutoCloseable {
    /** Every checkpoint lists the lots that are left, so beyond this number a lot has several frequencies. */
    static final int MOST_LOTS = 8192;

    private static final Logger LOG = LoggerFactory.getLogger("org.wavemarch");
    private static final long REPORT_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final int USUAL_RESTARTS = 5;

    private final CloseableIterator<Solved> answers;
    private final Thread onInterrupt;
    private final Map<Integer, Map<Integer, Solved>> byPlan = new HashMap<>();
    private long lastReport = System.nanoTime();

    /** A slot asks for a frequency when it is free, so neither a slow machine nor a hard solve leaves others idle. */
    private static final class Lots extends NumberSequenceSource {
        private static final long serialVersionUID = 1L;

        Lots(long count) {
            super(0, count - 1);
        }

        @Override
        protected List<NumberSequenceSplit> splitNumberRange(long from, long to, int slots) {
            return super.splitNumberRange(from, to, (int) Math.min(MOST_LOTS, to - from + 1));
        }
    }

    /** Starts on the plans from the first on, which have so many frequencies each, and at least one in all. */
    Farm(StreamExecutionEnvironment flink, SweepOrder order, int firstPlan, int[] frequencies, boolean oneThread)
            throws Exception {
        flink.configure(recovery(flink.getConfiguration()));
        answers = flink.fromSource(
                        new Lots(IntStream.of(frequencies).sum()), WatermarkStrategy.noWatermarks(), "frequencies")
                .map(new FrequencySolver(order, firstPlan, frequencies, oneThread))
                .name("solve")
                .executeAndCollect("Wavemarch sweep of " + order.files().main());
        onInterrupt = ShutdownHookUtil.addShutdownHook(answers, "the sweep", LOG);
    }

    /** With checkpoints, a lost task manager costs only the latest solves. A long solve may outlast a checkpoint. */
    private static Configuration recovery(ReadableConfig given) {
        Configuration settings = new Configuration()
                .set(ExecutionOptions.RUNTIME_MODE, RuntimeExecutionMode.STREAMING)
                .set(CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE, CheckpointingMode.EXACTLY_ONCE)
                .set(CheckpointingOptions.TOLERABLE_FAILURE_NUMBER, Integer.MAX_VALUE)
                .set(
                        CheckpointingOptions.CHECKPOINTING_INTERVAL,
                        given.getOptional(CheckpointingOptions.CHECKPOINTING_INTERVAL)
                                .orElse(Duration.ofSeconds(1)));
        if (given.getOptional(RestartStrategyOptions.RESTART_STRATEGY).isEmpty()) {
            settings.set(RestartStrategyOptions.RESTART_STRATEGY, "fixed-delay")
                    .set(RestartStrategyOptions.RESTART_STRATEGY_FIXED_DELAY_ATTEMPTS, USUAL_RESTARTS);
        }
        return settings;
    }

    /**
     * Waits for the frequencies of a plan, and combines them.
     *
     * @throws IllegalStateException if one cannot be solved, or the job fails
     */
    <T> T result(int number, Sweep.Plan<T> plan) {
        Map<Integer, Solved> solved = byPlan.computeIfAbsent(number, unused -> new HashMap<>());
        solved.values().forEach(Farm::requireValues);
        while (solved.size() < plan.frequencies()) {
            Solved next = next();
            byPlan.computeIfAbsent(next.plan(), unused -> new HashMap<>()).put(next.frequency(), next);
            if (next.plan() == number) {
                requireValues(next);
            }
            if (System.nanoTime() - lastReport > REPORT_NANOS) {
                lastReport = System.nanoTime();
                Jobs.say("Solved " + solved.size() + " of " + plan.frequencies() + " frequencies.");
            }
        }
        byPlan.remove(number);
        return plan.combine(solved.values().stream().map(Solved::values).toList());
    }

    private static void requireValues(Solved solved) {
        if (!solved.failure().isEmpty()) {
            throw new IllegalStateException(solved.failure());
        }
    }

    private Solved next() {
        try {
            if (answers.hasNext()) {
                return answers.next();
            }
        } catch (RuntimeException failure) {
            InvalidInputException refusal = ExceptionUtils.findThrowableSerializedAware(
                            failure, InvalidInputException.class, Farm.class.getClassLoader())
                    .orElseThrow(() -> failure);
            throw new InvalidInputException(
                    "On a task manager, whose memory is taskmanager.memory.task.heap.size: " + refusal.getMessage(),
                    failure);
        }
        throw new IllegalStateException(
                "The sweep was cancelled before it had all its frequencies, so it has no result.");
    }

    @Override
    public void close() {
        ShutdownHookUtil.removeShutdownHook(onInterrupt, "the sweep", LOG);
        IOUtils.closeQuietly(answers);
    }
}
