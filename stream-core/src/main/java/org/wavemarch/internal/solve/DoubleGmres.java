package org.wavemarch.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** GMRES from a zero start and without restarts, in doubles, on vectors that go by step. The caller decides when to stop. */
public final class DoubleGmres {
    private final UnaryOperator<double[][]> operator;
    private final List<double[][]> directions = new ArrayList<>();

    /** The columns of the triangular factor, and the cosine and sine of each one's rotation. */
    private final List<double[]> columns = new ArrayList<>();

    private final List<double[]> rotations = new ArrayList<>();
    private double[] rotatedRight;

    public DoubleGmres(UnaryOperator<double[][]> operator, double[][] right) {
        this.operator = operator;
        double[][] start = Arrays.stream(right).map(double[]::clone).toArray(double[][]::new);
        rotatedRight = new double[] {normalise(start)};
        directions.add(start);
    }

    public int iterations() {
        return columns.size();
    }

    public double residual() {
        return Math.abs(rotatedRight[iterations()]);
    }

    public void iterate() {
        int step = iterations();
        double[][] next = operator.apply(directions.get(step));
        double[] column = new double[step + 2];
        for (int i = 0; i <= step; i++) {
            column[i] = dot(directions.get(i), next);
            addScaled(next, -column[i], directions.get(i));
        }
        column[step + 1] = normalise(next);
        directions.add(next);
        for (int i = 0; i < step; i++) {
            rotate(column, i);
        }
        double length = Math.hypot(column[step], column[step + 1]);
        rotations.add(new double[] {column[step] / length, column[step + 1] / length});
        rotate(column, step);
        columns.add(column);
        rotatedRight = Arrays.copyOf(rotatedRight, step + 2);
        rotate(rotatedRight, step);
    }

    public double[][] solution() {
        double[][] solution = new double[directions.get(0).length][directions.get(0)[0].length];
        double[] shares = rotatedRight.clone();
        for (int i = iterations() - 1; i >= 0; i--) {
            shares[i] /= columns.get(i)[i];
            for (int above = 0; above < i; above++) {
                shares[above] -= shares[i] * columns.get(i)[above];
            }
            addScaled(solution, shares[i], directions.get(i));
        }
        return solution;
    }

    private void rotate(double[] values, int index) {
        double cosine = rotations.get(index)[0];
        double sine = rotations.get(index)[1];
        double upper = cosine * values[index] + sine * values[index + 1];
        values[index + 1] = cosine * values[index + 1] - sine * values[index];
        values[index] = upper;
    }

    public static double dot(double[][] a, double[][] b) {
        double sum = 0;
        for (int step = 0; step < a.length; step++) {
            for (int i = 0; i < a[step].length; i++) {
                sum += a[step][i] * b[step][i];
            }
        }
        return sum;
    }

    public static double norm(double[][] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    public static void addScaled(double[][] target, double factor, double[][] source) {
        for (int step = 0; step < target.length; step++) {
            for (int i = 0; i < target[step].length; i++) {
                target[step][i] += factor * source[step][i];
            }
        }
    }

    private static double normalise(double[][] vector) {
        double length = norm(vector);
        for (int step = 0; length > 0 && step < vector.length; step++) {
            for (int i = 0; i < vector[step].length; i++) {
                vector[step][i] /= length;
            }
        }
        return length;
    }
}
