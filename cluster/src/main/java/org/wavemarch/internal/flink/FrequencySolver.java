package org.wavemarch.internal.flink;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichMapFunction;
import org.slf4j.LoggerFactory;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Sweep;

/** Solves frequencies, which are numbered through one plan after another. */
@SuppressWarnings("NullAway.Init") // Flink calls open() first.
public final class FrequencySolver extends RichMapFunction<Long, FrequencySolver.Solved> {
    private static final long serialVersionUID = 1L;

    /**
     * What became of a frequency. A solve that fails would fail again, so it is an answer and restarts nothing.
     *
     * @param failure why there are no values; empty if there are
     */
    public record Solved(int plan, int frequency, double[] values, String failure) {}

    private record Assembled(Sweep sweep, Model model, Map<Integer, Sweep.Plan<?>> plans) {}

    private final SweepOrder order;
    private final int firstPlan;
    private final int[] frequencies;
    private final boolean oneThread;
    private transient Assembled assembled;

    /** A solver for the plans from the first on, which have so many frequencies each. */
    FrequencySolver(SweepOrder order, int firstPlan, int[] frequencies, boolean oneThread) {
        this.order = order;
        this.firstPlan = firstPlan;
        this.frequencies = frequencies;
        this.oneThread = oneThread;
    }

    /** Assembly takes all the cores, since the other slots wait for it. */
    @Override
    public void open(OpenContext context) {
        assembled = Shared.of(getRuntimeContext(), Assembled.class, () -> {
            Diagnostics toldByTheClient = Diagnostics.of(new SimpleMeterRegistry(), warning -> {});
            Sweep sweep = order.sweep(order.files().read(Scenario::load), toldByTheClient);
            Model model = sweep.assemble();
            LoggerFactory.getLogger("org.wavemarch")
                    .info("Assembled {} unknowns, with {} kernels.", model.unknowns(), model.kernel());
            return new Assembled(sweep, model, new ConcurrentHashMap<>());
        });
    }

    @Override
    public Solved map(Long number) {
        int index = 0;
        int rest = number.intValue();
        while (rest >= frequencies[index]) {
            rest -= frequencies[index++];
        }
        int frequency = rest;
        int planNumber = firstPlan + index;
        Sweep.Plan<?> plan = assembled.plans.computeIfAbsent(planNumber, key -> order.plan(assembled.sweep, key));
        Supplier<double[]> solve = () -> plan.solve(assembled.model, frequency);
        try {
            return new Solved(planNumber, frequency, oneThread ? Parallel.alone(solve) : solve.get(), "");
        } catch (RuntimeException failure) {
            String why = failure.getMessage() == null ? failure.toString() : failure.getMessage();
            return new Solved(planNumber, frequency, new double[0], why);
        }
    }
}
