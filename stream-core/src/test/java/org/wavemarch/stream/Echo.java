package org.wavemarch.stream;

import static org.wavemarch.stream.Runner.STEP;
import static org.wavemarch.stream.Runner.unheard;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.FarField;
import org.wavemarch.internal.march.Feed;
import org.wavemarch.internal.march.FrequencySystem;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.march.Runs;
import org.wavemarch.internal.march.Sensitivity;
import org.wavemarch.internal.march.Tap;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.sweep.Outline;
import org.wavemarch.internal.sweep.SweepSetup;

/** The march on x(t) = g(t) + gain x(t - DELAY), whose solution is a sum of echoes of g. */
final class Echo {
    /** In steps. */
    static final double DELAY = 7.5;

    private Echo() {}

    static Model model() {
        return model(-0.5, Channel.named("cone"));
    }

    static Model model(double gain, Channel channel) {
        return model(Scheme.RADAU3, gain, new Feed.OfChannel(0), List.of(channel));
    }

    /** A model without channels, whose g is a function of the position in steps. */
    static Model driven(Scheme scheme, double gain, DoubleUnaryOperator data) {
        Feed.Evaluator evaluator = (seconds, values) -> values[0] = data.applyAsDouble(seconds / STEP);
        return model(scheme, gain, new Feed.OfTime(1, () -> evaluator), List.of());
    }

    static double solution(double gain, DoubleUnaryOperator data, double position) {
        return position < 0 ? 0 : data.applyAsDouble(position) + gain * solution(gain, data, position - DELAY);
    }

    /** The sweep of the same equation, with g the channel "cone" as a feed has filtered it. */
    static SweepSetup sweep(Scheme scheme, double gain, Feed feed) {
        return sweep(scheme, gain, feed, List.of());
    }

    static SweepSetup sweep(Scheme scheme, double gain, Feed feed, List<FarField> far) {
        MarchSystem system = system(scheme, gain, feed, List.of(Channel.named("cone")), far);
        Outline outline =
                new Outline(scheme, system.feeds(), system.labels(), DELAY, 0, 0.25, 0, Math.abs(gain) >= 1, false);
        return new SweepSetup(outline, 1, progress -> new FrequencySystem(system, List::of, Kernels.best()))
                .withDiagnostics(unheard());
    }

    private static Model model(Scheme scheme, double gain, Feed.Signal signal, List<Channel> channels) {
        MarchSystem system = system(scheme, gain, new Feed(signal, 1, 0, 0), channels, List.of());
        return new EngineModel(new March(system, Kernels.best())).withDiagnostics(unheard());
    }

    private static MarchSystem system(
            Scheme scheme, double gain, Feed feed, List<Channel> channels, List<FarField> far) {
        int stages = Convolution.of(s -> s, scheme, 1).stageTimes(1).length;
        Layout layout = new Layout(1, 2, 2, stages);
        return new MarchSystem(
                scheme,
                layout,
                List.of(s -> Complex.ONE, s -> s.multiply(-DELAY).exp()),
                DELAY,
                List.of(new RowBlock(layout, 0, 1, row(new float[][] {{1, (float) -gain}, {-1}}))),
                far,
                List.of(feed),
                List.of(new Tap(0, 0, 2, row(new float[][] {{1}}))),
                false,
                Sensitivity.PLAIN,
                new MarchSystem.Labels(STEP, 0.15 / STEP, channels, List.of("x"), "echo " + gain));
    }

    private static Runs row(float[][] byColumn) {
        return (row, from, to, visitor) -> {
            for (int column = from; column < Math.min(to, byColumn.length); column++) {
                visitor.run(column, 0, byColumn[column], 0, byColumn[column].length);
            }
        };
    }
}
