package org.wavemarch.internal.model;

import java.util.function.DoubleConsumer;
import org.wavemarch.internal.assembly.Footprint;
import org.wavemarch.internal.assembly.Formulation;
import org.wavemarch.internal.assembly.Split;
import org.wavemarch.internal.scene.Storage;

/**
 * Every pair in the rows. With a footprint for only the near pairs, it gives their part of a compressed design's cost.
 *
 * @param rings whether the body has modes that are barely damped, which make a sweep's solves long
 */
record Plain(Formulation formulation, Footprint footprint, boolean rings) implements Design {
    /** What one core reads in a second. */
    static final double BYTES_READ = 8e9;

    /** GMRES's usual products in a step. */
    static final int STEP_ITERATIONS = 7;

    private static final double SECONDS_PER_POINT_PAIR = 1.4e-7;

    /** The singular integrals of one triangle cost as much as so many pairs of points. */
    private static final int SINGULAR_POINT_PAIRS = 2500;

    private static final double SECONDS_PER_BYTE_EVALUATED = 5e-10;

    @Override
    public Storage.Method method() {
        return Storage.Method.NONE;
    }

    @Override
    public Cost march() {
        double stored = footprint.rowBytes() + footprint.solverBytes();
        return cost(
                stored,
                footprint.runBytes(),
                (footprint.rowBytes() + STEP_ITERATIONS * footprint.solverBytes()) / BYTES_READ);
    }

    @Override
    public Cost sweep() {
        double matrix = footprint.frequencyBytes();
        double directions = 2.0 * Float.BYTES * footprint.unknowns() * (iterations() + 600);
        // A long solve builds an H-matrix beside the matrix, and for a moment holds its crosses twice.
        double crosses = rings ? 1.2 * matrix : 0;
        return cost(
                footprint.rowBytes(),
                matrix + crosses + directions,
                SECONDS_PER_BYTE_EVALUATED * footprint.rowBytes() + iterations() * matrix / BYTES_READ);
    }

    /** GMRES's usual products at a frequency. */
    int iterations() {
        return rings ? 60 : 12;
    }

    private Cost cost(double stored, double running, double unitSeconds) {
        double triangles = formulation.surface().mesh.triangleCount();
        double setup = SECONDS_PER_POINT_PAIR
                * footprint.workPerPointPair()
                * (footprint.pointPairs() + SINGULAR_POINT_PAIRS * triangles);
        return new Cost(
                method().word(),
                (long) stored,
                (long) (1.05 * stored + Math.max(footprint.bufferBytes(), running) + footprint.meshBytes()),
                setup,
                unitSeconds);
    }

    @Override
    public Split split(DoubleConsumer progress) {
        return Split.none(formulation);
    }
}
