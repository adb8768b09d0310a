package org.wavemarch.internal.stationary;

import java.util.Arrays;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.wavemarch.internal.solve.RealLu;

/**
 * Laplace's equation inside a closed path with du/dn + p u = g, by Galerkin's method: Chebyshev wavelets on each cell,
 * tested with their duals. The path and the data may break where cells meet. The flux g - p u is taken in the same
 * wavelets as u, or a large p would magnify what they leave out of g.
 */
public final class WaveletRobin implements Solver {
    /** A cell has so many more nodes than wavelets, which keeps the quadrature's error below the basis's. */
    private static final int EXTRA_NODES = 4;

    private final Wavelets wavelets;
    private final CellRule rule;
    private final int count;
    private final int order;
    private final double[] transfer;

    /** By node of a cell, then by wavelet: its value, and its dual's times the node's weight. */
    private final double[][] values;

    private final double[][] tests;

    /** The single layer, from wavelets to wavelets. */
    private final DMatrixRMaj singleLayer;

    private final RealLu factors;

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
        tests = new double[order][count];
        for (int a = 0; a < order; a++) {
            for (int m = 0; m < count; m++) {
                values[a][m] = wavelets.value(m, 2 * rule.gauss[0][a] - 1);
                tests[a][m] = 2 * rule.gauss[1][a] * wavelets.dual(m, 2 * rule.gauss[0][a] - 1);
            }
        }
        int unknowns = (ends.length - 1) * count;
        singleLayer = new DMatrixRMaj(unknowns, unknowns);
        DMatrixRMaj matrix = new DMatrixRMaj(unknowns, unknowns);
        for (int node = 0; node < rule.nodes.size(); node++) {
            addEquation(node, matrix);
        }
        for (int cell = 0; cell < ends.length - 1; cell++) {
            addTransfer(cell, matrix);
        }
        factors = new RealLu(matrix);
    }

    /** Adds Green's formula at one node to the rows of its cell. */
    private void addEquation(int node, DMatrixRMaj doubleLayer) {
        double[] weights = rule.onNode(node);
        for (int part = 0; part < 2; part++) {
            double[] row = new double[unknowns()];
            for (int j = 0; j < transfer.length; j++) {
                double[] basis = values[j % order];
                int first = j / order * count;
                for (int m = 0; m < count; m++) {
                    row[first + m] += weights[2 * j + part] * basis[m];
                }
            }
            double[] layer = (part == 0 ? doubleLayer : singleLayer).data;
            for (int m = 0; m < count; m++) {
                int start = (node / order * count + m) * row.length;
                double test = tests[node % order][m];
                for (int k = 0; k < row.length; k++) {
                    layer[start + k] += test * row[k];
                }
            }
        }
    }

    /** Adds the single layer of p u on one cell. */
    private void addTransfer(int cell, DMatrixRMaj matrix) {
        for (int m = 0; m < count; m++) {
            double[] product = new double[count];
            for (int a = 0; a < order; a++) {
                int node = cell * order + a;
                for (int k = 0; k < count; k++) {
                    product[k] += tests[a][k] * transfer[node] * rule.nodes.speed[node] * values[a][m];
                }
            }
            for (int start = cell * count; start < matrix.data.length; start += matrix.numCols) {
                for (int k = 0; k < count; k++) {
                    matrix.data[start + m] += singleLayer.data[start + k] * product[k];
                }
            }
        }
    }

    /** The wavelets of a function times the speed, from the function at the nodes. */
    private double[] project(double[] function) {
        double[] coefficients = new double[unknowns()];
        for (int j = 0; j < function.length; j++) {
            for (int m = 0; m < count; m++) {
                coefficients[j / order * count + m] += tests[j % order][m] * function[j] * rule.nodes.speed[j];
            }
        }
        return coefficients;
    }

    private double[] atNodes(double[] coefficients) {
        double[] function = new double[transfer.length];
        for (int j = 0; j < function.length; j++) {
            for (int m = 0; m < count; m++) {
                function[j] += coefficients[j / order * count + m] * values[j % order][m];
            }
        }
        return function;
    }

    /** The coefficients of u, cell by cell, for g at the nodes. */
    public double[] coefficients(double[] load) {
        double[] coefficients =
                CommonOps_DDRM.mult(singleLayer, DMatrixRMaj.wrap(unknowns(), 1, project(load)), null).data;
        coefficients = factors.solve(coefficients);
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
        double[] u = atNodes(coefficients(load));
        double[] flux = atNodes(project(rule.nodes.map(j -> load[j] - transfer[j] * u[j])));
        double[] solution = new double[2 * load.length];
        Arrays.setAll(solution, i -> (i % 2 == 0 ? u : flux)[i / 2]);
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
        return singleLayer.numRows;
    }

    @Override
    public long bytes() {
        return (long) Double.BYTES * 2 * singleLayer.data.length;
    }
}
