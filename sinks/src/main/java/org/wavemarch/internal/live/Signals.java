package org.wavemarch.internal.live;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What goes into a run and what comes out of it. This is all the work that the dashboard gives the solver's thread. */
final class Signals {
    /** More charts than this would only slow the page. */
    static final int MOST_TRACES = 64;

    /** A probe's level has the time constant Fast, or so many periods of the usable band's end if that is longer. */
    private static final double FAST = 0.125;

    private static final double PERIODS = 2.5;
    private static final double SILENCE = 1e-100;

    final Model model;
    final Traces probes;
    final Traces inputs;
    final double timeConstant;
    final AtomicLong heard = new AtomicLong();
    private final AtomicReference<@Nullable Time> origin = new AtomicReference<>();
    private final double[] scales;
    private final double[] squares;
    private final double smoothing;
    private final float[] probeRow;
    private final float[] inputRow;
    private double seconds;

    Signals(Model model, MeterRegistry registry) {
        this.model = model;
        List<String> names = model.probeNames();
        squares = new double[names.size()];
        scales = model.channels().stream()
                .mapToDouble(channel -> channel.scale())
                .toArray();
        probeRow = new float[Math.min(MOST_TRACES, squares.length)];
        inputRow = new float[Math.min(MOST_TRACES, scales.length)];
        probes = new Traces("probes", probeRow.length);
        inputs = new Traces("inputs", inputRow.length);
        timeConstant = Math.max(FAST, PERIODS / model.usableHertz());
        smoothing = -Math.expm1(-model.step() / timeConstant);
        IntStream.range(0, squares.length)
                .forEach(i -> Gauge.builder("wavemarch.probe.rms", () -> rms(i))
                        .description("The running root mean square of a probe, in its unit")
                        .tag("probe", names.get(i))
                        .register(registry));
    }

    private double since(Time time) {
        Time start = origin.get();
        if (start == null) {
            origin.compareAndSet(null, time);
            return since(time);
        }
        return time.minus(start);
    }

    void add(Sample sample) {
        if (sample.size() != scales.length) {
            return; // The model says what is wrong with it.
        }
        boolean holdsValue = false;
        for (int i = 0; i < scales.length; i++) {
            holdsValue |= !Double.isNaN(sample.value(i));
            if (i < inputRow.length) {
                inputRow[i] = (float) (scales[i] * sample.value(i));
            }
        }
        inputs.add(since(sample.time()), inputRow);
        if (holdsValue) {
            heard.incrementAndGet();
        }
    }

    synchronized void add(Reading reading) {
        seconds = since(reading.time());
        for (int i = 0; i < squares.length; i++) {
            double value = reading.value(i);
            squares[i] += smoothing * (value * value + SILENCE - squares[i]);
            if (i < probeRow.length) {
                probeRow[i] = (float) value;
            }
        }
        probes.add(seconds, probeRow);
    }

    /** The time of the last reading, since the start. */
    synchronized double seconds() {
        return seconds;
    }

    private synchronized double rms(int probe) {
        return squares[probe] < 2 * SILENCE ? 0 : Math.sqrt(squares[probe]);
    }

    void writeTo(ObjectNode status) {
        status.put("time", seconds()).put("steps", probes.count());
        ArrayNode levels = status.putArray("rms");
        IntStream.range(0, probeRow.length).forEach(probe -> levels.add(rms(probe)));
    }
}
