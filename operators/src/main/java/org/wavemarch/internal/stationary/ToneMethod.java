package org.wavemarch.internal.stationary;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.bessel.Bessel;
import org.wavemarch.internal.scene.Tone;

/** What the two methods for a {@link Tone} share: they solve for the field that the rim adds to the incident one. */
abstract class ToneMethod implements Method {
    final Rim rim;
    final Tone tone;

    ToneMethod(Rim rim, Tone tone) {
        this.rim = rim;
        this.tone = tone;
    }

    final Rung bind(Solver solver, UnaryOperator<double[]> solve, double doubt) {
        Nodes nodes = solver.nodes();
        Patches patches = new Patches(rim, nodes, true);
        Function<Event, double[]> real =
                patches.bind(wall -> tone.pressures().get(wall).re());
        Function<Event, double[]> imaginary =
                patches.bind(wall -> tone.pressures().get(wall).im());
        return new Rung(solver, patches, event -> {
            double[] re = patches.atNodes(real.apply(event));
            double[] im = patches.atNodes(imaginary.apply(event));
            double[] values = new double[2 * nodes.size()];
            for (int j = 0; j < nodes.size(); j++) {
                Complex incident = incident(event, nodes.x[j], nodes.y[j]);
                values[2 * j] = re[j] - incident.getReal();
                values[2 * j + 1] = im[j] - incident.getImaginary();
            }
            // The given pressure counts too, since it may cancel the incident one but for rounding.
            double size = Math.max(Series.largest(values), Math.max(Series.largest(re), Series.largest(im)));
            return new Solution(solve.apply(values), size, doubt);
        });
    }

    /** A line source is 2 K0(-i k r) = i pi H0(k r) times its signal, as it is in time. */
    @Override
    public final Complex incident(Event event, double x, double y) {
        Complex sum = Complex.ZERO;
        for (Tone.Incident source : tone.sources()) {
            double alongX = tone.wavenumber() * (x - source.point().x());
            double alongY = tone.wavenumber() * (y - source.point().y());
            Complex shape;
            if (source.plane()) {
                double angle = Math.toRadians(event.of(source.degrees()));
                double phase = alongX * Math.cos(angle) + alongY * Math.sin(angle);
                shape = new Complex(Math.cos(phase), Math.sin(phase));
            } else {
                double[] hankel = new double[4];
                Bessel.hankel(Math.hypot(alongX, alongY), hankel);
                shape = new Complex(-Math.PI * hankel[1], Math.PI * hankel[0]);
            }
            Tone.Phasor signal = source.signal();
            sum = sum.add(shape.multiply(new Complex(event.of(signal.re()), event.of(signal.im()))));
        }
        return sum;
    }
}
