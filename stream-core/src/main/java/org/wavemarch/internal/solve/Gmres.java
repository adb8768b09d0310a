package org.wavemarch.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.kernel.Kernels;

/** Restarted GMRES, real or complex, with the preconditioner on the left. It holds the scratch space for one thread. */
public final class Gmres {
    /**
     * From this step on, a direction is made orthogonal twice. With floats a long solve would otherwise lose its
     * orthogonality, and stall just short of a tight tolerance until its restart.
     */
    private static final int LONG_SOLVE = 16;

    private final Kernels kernels;
    private final boolean complex;
    private final int restart;
    private final int mostRestarts;
    private final float[] scratch;
    private final float[] lanes = new float[Kernels.PANEL];
    private final List<float[]> basis = new ArrayList<>();

    /** Small complex numbers lie in pairs. The Hessenberg matrix goes by column. */
    private final double[][] hessenberg;

    private final double[] cosines;
    private final double[] sines;
    private final double[] residual;

    /**
     * How a solve ended.
     *
     * @param residual preconditioned, which is close to the error, and relative to the right-hand side's
     */
    public record Outcome(int iterations, double residual, boolean converged) {}

    /** For vectors of so many floats, in whole panels. */
    public Gmres(Kernels kernels, int length, boolean complex, int restart, int mostRestarts) {
        this.kernels = kernels;
        this.complex = complex;
        this.restart = restart;
        this.mostRestarts = mostRestarts;
        scratch = new float[length];
        hessenberg = new double[restart][0];
        cosines = new double[2 * restart];
        sines = new double[restart];
        residual = new double[2 * restart + 2];
    }

    /** Replaces the right-hand side in {@code vector} by the solution. */
    public Outcome solve(Product matrix, Product inverse, float[] vector, double tolerance) {
        float[] start = direction(0);
        inverse.multiply(vector, start);
        Arrays.fill(vector, 0);
        double size = Math.sqrt(dot(start, 0, start, 0, start.length));
        double left = size;
        int iterations = 0;
        for (int cycle = 0; cycle < mostRestarts && left > tolerance * size; cycle++) {
            if (cycle > 0) {
                restartFromResidual();
            }
            Arrays.fill(residual, 0);
            residual[0] = normalise(start);
            int steps = 0;
            for (; steps < restart && left > tolerance * size; steps++) {
                matrix.multiply(direction(steps), scratch);
                inverse.multiply(scratch, direction(steps + 1));
                extend(steps);
                left = Math.hypot(residual[2 * steps + 2], residual[2 * steps + 3]);
            }
            addSolution(steps, vector);
            iterations += steps;
        }
        return new Outcome(iterations, size == 0 ? 0 : left / size, left <= tolerance * size);
    }

    /** One Arnoldi step, with the Givens rotations that keep the small problem triangular. */
    private void extend(int step) {
        float[] next = direction(step + 1);
        if (hessenberg[step].length == 0) {
            hessenberg[step] = new double[2 * step + 4];
        }
        double[] column = hessenberg[step];
        Arrays.fill(column, 0);
        orthogonalise(next, step, column);
        if (step >= LONG_SOLVE) {
            orthogonalise(next, step, column);
        }
        double below = normalise(next);
        column[2 * step + 2] = below;
        column[2 * step + 3] = 0;
        for (int i = 0; i < step; i++) {
            rotate(column, i, 1);
        }
        double length = Math.hypot(Math.hypot(column[2 * step], column[2 * step + 1]), below);
        cosines[2 * step] = column[2 * step] / length;
        cosines[2 * step + 1] = column[2 * step + 1] / length;
        sines[step] = below / length;
        rotate(column, step, 1);
        rotate(residual, step, 1);
    }

    /** Applies a rotation, or with the sense -1 its inverse. */
    private void rotate(double[] values, int index, int sense) {
        int at = 2 * index;
        double real = cosines[at];
        double imaginary = sense * cosines[at + 1];
        double sine = sense * sines[index];
        double firstReal = real * values[at] + imaginary * values[at + 1] + sine * values[at + 2];
        double firstImaginary = real * values[at + 1] - imaginary * values[at] + sine * values[at + 3];
        double secondReal = real * values[at + 2] - imaginary * values[at + 3] - sine * values[at];
        values[at + 3] = real * values[at + 3] + imaginary * values[at + 2] - sine * values[at + 1];
        values[at + 2] = secondReal;
        values[at + 1] = firstImaginary;
        values[at] = firstReal;
    }

    /** Takes the directions up to a step's out of the next, and adds their shares to a column. */
    private void orthogonalise(float[] next, int step, double[] column) {
        int half = next.length / 2;
        for (int i = 0; i <= step; i++) {
            float[] old = direction(i);
            double real = dot(old, 0, next, 0, next.length);
            double imaginary = complex ? dot(old, 0, next, half, half) - dot(old, half, next, 0, half) : 0;
            addScaled(next, -real, -imaginary, old);
            column[2 * i] += real;
            column[2 * i + 1] += imaginary;
        }
    }

    private void addSolution(int steps, float[] vector) {
        for (int i = steps - 1; i >= 0; i--) {
            double[] column = hessenberg[i];
            double real = residual[2 * i] / column[2 * i]; // The rotations leave a real diagonal.
            double imaginary = residual[2 * i + 1] / column[2 * i];
            for (int at = 0; at < 2 * i; at += 2) {
                residual[at] -= real * column[at] - imaginary * column[at + 1];
                residual[at + 1] -= real * column[at + 1] + imaginary * column[at];
            }
            addScaled(vector, real, imaginary, direction(i));
        }
    }

    /** Takes the residual from the recurrence. Computed afresh, its rounding could exceed the tolerance. */
    private void restartFromResidual() {
        Arrays.fill(residual, 0, 2 * restart, 0);
        for (int i = restart - 1; i >= 0; i--) {
            rotate(residual, i, -1);
        }
        Arrays.fill(scratch, 0);
        for (int i = 0; i <= restart; i++) {
            addScaled(scratch, residual[2 * i], residual[2 * i + 1], direction(i));
        }
        System.arraycopy(scratch, 0, direction(0), 0, scratch.length);
    }

    private float[] direction(int index) {
        if (index == basis.size()) {
            basis.add(new float[scratch.length]);
        }
        return basis.get(index);
    }

    private double dot(float[] a, int aAt, float[] b, int bAt, int length) {
        kernels.dot(a, aAt, b, bAt, length, lanes);
        double sum = 0;
        for (float lane : lanes) {
            sum += lane;
        }
        return sum;
    }

    private void addScaled(float[] target, double real, double imaginary, float[] source) {
        kernels.addScaled(target, 0, (float) real, source, 0, target.length);
        if (complex) {
            int half = target.length / 2;
            kernels.addScaled(target, 0, (float) -imaginary, source, half, half);
            kernels.addScaled(target, half, (float) imaginary, source, 0, half);
        }
    }

    private double normalise(float[] vector) {
        double length = Math.sqrt(dot(vector, 0, vector, 0, vector.length));
        float factor = length == 0 ? 0 : (float) (1 / length);
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
        return length;
    }
}
