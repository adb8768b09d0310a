package org.wavemarch.internal.stationary;

import java.util.Locale;
import org.wavemarch.internal.scene.Tone;
import org.wavemarch.stream.InvalidInputException;

/** A tone around a smooth open rim. */
final class ArcMethod extends ToneMethod {
    static final int MOST_NODES = 2048;

    private static final int LEAST_NODES = 32;

    /** On the coarsest level. Two finer ones always follow. */
    private static final double NODES_PER_WAVELENGTH = 4;

    private final int coarsest;

    ArcMethod(Rim rim, Tone tone) {
        super(rim, tone);
        double wavelengths = rim.survey().length() * tone.frequency() / tone.speed();
        if (4 * NODES_PER_WAVELENGTH * wavelengths > MOST_NODES) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "stationary.frequency: the arc is %.0f wavelengths long, and at most %.0f can be solved. Lower the"
                            + " frequency.",
                    wavelengths,
                    MOST_NODES / (4 * NODES_PER_WAVELENGTH)));
        }
        int count = LEAST_NODES;
        while (count < NODES_PER_WAVELENGTH * wavelengths) {
            count *= 2;
        }
        coarsest = count;
    }

    @Override
    public int levels() {
        return Integer.numberOfTrailingZeros(MOST_NODES / coarsest) + 1;
    }

    @Override
    public Rung rung(int level) {
        OpenArc solver = new OpenArc(rim, tone.wavenumber(), coarsest << level, OpenArc.Crowding.SINE);
        return bind(solver, solver::solve, 0);
    }

    @Override
    public boolean extrapolates() {
        return true;
    }

    @Override
    public double[] row(Solver solver, Target target) {
        return target.far() ? ((OpenArc) solver).farRow(target.x(), target.y()) : solver.row(target.x(), target.y());
    }

    @Override
    public double unit(Target target) {
        return target.far() ? OpenArc.farUnit(tone.wavenumber()) : 1;
    }
}
