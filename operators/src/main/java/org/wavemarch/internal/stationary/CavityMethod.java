package org.wavemarch.internal.stationary;

import java.util.Locale;
import org.wavemarch.internal.scene.Tone;
import org.wavemarch.stream.InvalidInputException;

/** A tone inside a smooth closed rim. */
final class CavityMethod extends ToneMethod {
    /** Nearer than this share of the frequency, the answer hangs on digits that no speed of sound is known to. */
    private static final double RESONANT = 1e-4;

    /** The kernels' tails go no lower than this in double precision. */
    private static final double ROUNDING = 1e-12;

    private final FourierPlan plan;
    private final double doubt;

    CavityMethod(Rim rim, Tone tone) {
        super(rim, tone);
        double tolerance = FourierPlan.KERNEL_SHARE * tone.accuracy();
        FourierPlan first = plan(tolerance);
        double detuning =
                FourierHelmholtz.detuning(rim, tone.wavenumber(), first.width().whole());
        if (!(Math.abs(detuning) > RESONANT)) {
            throw resonance(Double.isNaN(detuning) ? 1 : 1 + detuning);
        }
        // A resonance nearby magnifies the kernels' error.
        double gain = Math.max(1, 0.1 / Math.abs(detuning));
        plan = gain * first.width().tail() <= tolerance ? first : plan(Math.max(ROUNDING, tolerance / gain));
        doubt = gain * plan.width().tail();
    }

    private FourierPlan plan(double tolerance) {
        return FourierPlan.of(
                Cross.width(rim, torus -> torus.helmholtz(tone.wavenumber()), false, tolerance),
                ", or too many wavelengths long. Lower stationary.frequency, or leave \"stationary\" out and"
                        + " march in time.");
    }

    private InvalidInputException resonance(double factor) {
        return new InvalidInputException(String.format(
                Locale.ROOT,
                "stationary.frequency: %.7g Hz is at an interior resonance of the curve, which lies at %.7g Hz (a"
                        + " wavenumber of %.7g rad/m). There the pressure on the wall does not fix the field inside."
                        + " Move the frequency more than 0.01%% away, or march in time with an impedance on a wall.",
                tone.frequency(),
                factor * tone.frequency(),
                factor * tone.wavenumber()));
    }

    @Override
    public int levels() {
        return plan.levels();
    }

    @Override
    public Rung rung(int level) {
        FourierHelmholtz solver = new FourierHelmholtz(
                rim, tone.wavenumber(), plan.cross(level), plan.width().whole());
        return bind(solver, solver::solve, doubt);
    }
}
