package org.wavemarch.internal.hatbasis;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.wavemarch.internal.lightcone.LagRow;
import org.wavemarch.internal.mesh.Vec3;

/** The functions of one step. Those of any other step are the same, moved in time. */
interface Basis {
    int size();

    /** The blocks of the single layer of a trial function's time derivative, tested with each function. */
    List<LagRow> equations(DoubleConsumer progress);

    /** The single layer at a point, at the ends of the steps. */
    LagRow value(Vec3 point);

    /** Where the data are wanted. */
    Samples samples();

    /** The Gauss points within a step at which the data are wanted. */
    int timesPerStep();

    /**
     * Subtracts the data at one time, tested with the functions' time derivatives, from the loads of a step's two ends.
     *
     * @param data at the samples
     * @param share of the step that has passed
     */
    void test(double[] data, double share, double weight, double[] atStart, double[] atEnd);

    /** The unknowns that continue a steady solution so many steps later. The map is orthogonal. */
    default double[] advanced(double[] unknowns, int steps) {
        return unknowns;
    }
}
