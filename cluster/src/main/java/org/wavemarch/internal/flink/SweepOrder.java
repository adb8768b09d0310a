package org.wavemarch.internal.flink;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.state.State;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Responses;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Sweep;
import org.wavemarch.stream.Time;
import reactor.core.publisher.Flux;

/**
 * All that a task manager needs to make the same plans as the client. Plans hold closures, so they do not travel.
 *
 * @param end the user's own, or NaN
 * @param compiling whether the plans are for the impulse responses; otherwise there is one, for the samples
 */
record SweepOrder(Shipment files, double end, boolean compiling, byte[] samples) implements Serializable {
    Sweep sweep(Scenario scenario, Diagnostics diagnostics) {
        Sweep sweep = scenario.sweep().withDiagnostics(diagnostics);
        return Double.isNaN(end) ? sweep : sweep.withEnd(end);
    }

    SweepOrder with(List<Sample> input) {
        State out = State.saving();
        out.exchange(input.size());
        for (Sample sample : input) {
            double[] values = new double[sample.size()];
            Arrays.setAll(values, sample::value);
            out.exchange(sample.time());
            out.resizable(values);
        }
        return new SweepOrder(files, end, compiling, out.bytes());
    }

    Sweep.Plan<?> plan(Sweep sweep, int number) {
        if (compiling) {
            return Responses.plan(sweep, number);
        }
        State in = State.restoring(samples);
        List<Sample> input = new ArrayList<>();
        for (int left = in.exchange(0); left > 0; left--) {
            input.add(Sample.of(in.exchange(Time.ZERO), in.resizable(new double[0])));
        }
        return sweep.plan(Flux.fromIterable(input));
    }
}
