package org.wavemarch.internal.galerkin;

import java.util.Arrays;
import org.wavemarch.internal.lightcone.LagRow;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.stream.Time;

/** A run on the caller's thread that shows the unknowns at each step, in SI units. Formulas drive it; channels are silent. */
public final class Densities {
    private final Discretisation discretisation;
    private final Engine.Run run;
    private final double[] silence;
    private float[] values;
    private int step;

    /** A run of an engine whose frames have the discretisation's columns, such as its {@link March}. */
    public Densities(Discretisation discretisation, Engine engine) {
        this.discretisation = discretisation;
        run = engine.start();
        silence = new double[engine.facts().channels().size()];
        values = new float[discretisation.columns()];
    }

    public static Densities of(Discretisation discretisation) {
        return new Densities(
                discretisation, discretisation.assemble(share -> {}).march());
    }

    /** Takes the next step, and gives the outputs at its end. The first ends one step after the time 0. */
    public double[] advance() {
        step++;
        Frame frame = new Frame(run, step, Time.ZERO.plus(seconds()), silence, silence, false);
        double[] outputs = frame.compute();
        values = frame.values;
        return outputs;
    }

    /** The end of the latest step. */
    public double seconds() {
        return step * discretisation.scene().step();
    }

    /**
     * The first unknown, by the mesh's triangle or vertex, and 0 where it does not live. A pressure is that at the step's
     * end, and a single layer's density is that over the step.
     */
    public double[] bySite() {
        var space = discretisation.space();
        double scale = discretisation.equation().solvesForPressure() ? 1 : 1 / discretisation.surface().unit;
        double[] density = new double
                [space.isLinear() ? space.mesh().vertexCount() : space.mesh().triangleCount()];
        Arrays.setAll(density, site -> space.functionAt(site) < 0 ? 0 : scale * values[space.functionAt(site)]);
        return density;
    }

    /** All the columns, in the march's units, as a {@link LagRow} takes them. */
    public double[] columns() {
        double[] columns = new double[discretisation.columns()];
        Arrays.setAll(columns, column -> values[column]);
        return columns;
    }
}
