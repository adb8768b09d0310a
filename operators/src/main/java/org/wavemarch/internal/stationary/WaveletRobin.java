package org.wavemarch.internal.stationary;

import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/**
 * Laplace's equation inside a closed path with du/dn + p u = g, by Galerkin's method: Chebyshev wavelets on each cell,
 * tested with their duals. The path and the data may break where cells meet.
 */
public final class WaveletRobin implements Solver {
    /** A cell has so many more nodes than wavelets, which keeps the quadrature's error below the basis's. */
    static final int EXTRA_NODES = 4;

    private final Wavelets wavelets;
    private final CellRule rule;
    private final int count;
    private final int order;
    private final double[] transfer;

    /** By node of a cell, then by wavelet. */
    private final double[][] values;

    /** From g times the speed at the nodes to the right side. */
    private final DMatrixRMaj loading;

    private final LUDecompositionAlt_DDRM factors = new LUDecompositionAlt_DDRM();

    /**
     * Factors the system.
     *
     * @param ends of the cells, rising from 0 to 1
     * @param count the wavelets in a cell
     * @param transfer gives p at each node
     */
    public WaveletRobin(Path path, double[] ends, int count, Function<Nodes, double[]> transfer) {
        this.count = count;
        order = count + EXTRA_NODES;
        wavelets = new Wavelets(count);
        rule = new CellRule(path, ends, order);
        this.transfer = transfer.apply(rule.nodes);
        values = new double[order][count];
        double[][] tests = new double[order][count];
        for (int a = 0; a < order; a++) {
            for (int m = 0; m < count; m++) {
                values[a][m] = wavelets.value(m, 2 * rule.gauss[0][a] - 1);
                tests[a][m] = 2 * rule.gauss[1][a] * wavelets.dual(m, 2 * rule.gauss[0][a] - 1);
            }
        }
        int unknowns = (ends.length - 1) * count;
        loading = new DMatrixRMaj(unknowns, rule.nodes.size());
        DMatrixRMaj matrix = new DMatrixRMaj(unknowns, unknowns);
        for (int node = 0; node < rule.nodes.size(); node++) {
            addEquation(node, tests[node % order], matrix);
        }
        factors.decompose(matrix);
    }

    /** Adds Green's formula at one node to the rows of its cell. */
    private void addEquation(int node, double[] tests, DMatrixRMaj matrix) {
        double[] weights = rule.onNode(node);
        double[] row = new double[matrix.numCols];
        for (int j = 0; j < transfer.length; j++) {
            double weight = weights[2 * j] + weights[2 * j + 1] * transfer[j] * rule.nodes.speed[j];
            double[] basis = values[j % order];
            int first = j / order * count;
            for (int m = 0; m < count; m++) {
                row[first + m] += weight * basis[m];
            }
        }
        for (int m = 0; m < count; m++) {
            int equation = node / order * count + m;
            for (int k = 0; k < row.length; k++) {
                matrix.data[equation * row.length + k] += tests[m] * row[k];
            }
            for (int j = 0; j < transfer.length; j++) {
                loading.data[equation * transfer.length + j] += tests[m] * weights[2 * j + 1];
            }
        }
    }

    /** The coefficients of the wavelets, cell by cell, for g at the nodes. */
    public double[] coefficients(double[] load) {
        DMatrixRMaj density = DMatrixRMaj.wrap(load.length, 1, rule.nodes.map(j -> load[j] * rule.nodes.speed[j]));
        double[] coefficients = CommonOps_DDRM.mult(loading, density, null).data;
        factors._solveVectorInternal(coefficients);
        return coefficients;
    }

    /** The boundary value at a place from -1 to 1 in a cell. */
    public double value(double[] coefficients, int cell, double place) {
        double sum = 0;
        for (int m = 0; m < count; m++) {
            sum += coefficients[cell * count + m] * wavelets.value(m, place);
        }
        return sum;
    }

    /** At each node, u and du/dn times the speed. The real part of their product with a row is Green's formula. */
    public double[] solve(double[] load) {
        double[] coefficients = coefficients(load);
        double[] solution = new double[2 * load.length];
        for (int j = 0; j < load.length; j++) {
            for (int m = 0; m < count; m++) {
                solution[2 * j] += coefficients[j / order * count + m] * values[j % order][m];
            }
            solution[2 * j + 1] = (load[j] - transfer[j] * solution[2 * j]) * rule.nodes.speed[j];
        }
        return solution;
    }

    @Override
    public Nodes nodes() {
        return rule.nodes;
    }

    @Override
    public double[] row(double x, double y) {
        return rule.towards(x, y);
    }

    @Override
    public int unknowns() {
        return loading.numRows;
    }

    @Override
    public long bytes() {
        return (long) Double.BYTES * loading.numRows * (loading.numRows + loading.numCols);
    }
}
