package org.wavemarch.internal.formula;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wavemarch.internal.mesh.Vec3;

/** A formula at fixed sites, with the parts that do not depend on time computed once. Immutable. */
public final class Field {
    private static final double[] NONE = new double[0];

    private final Formula formula;
    private final Program program;
    private final Sites sites;

    /** By node: the values of those of position alone that are still needed. */
    private final double[][] fixed;

    Field(Formula formula, Program program, Sites sites) {
        this.formula = formula;
        this.program = program;
        this.sites = sites;
        double[][] arrays = new double[program.size()][];
        for (int i = 0; i < arrays.length; i++) {
            Node node = program.nodes()[i];
            arrays[i] = node.ofPosition && node.operands.isEmpty() ? sites.along(node.operation) : NONE;
        }
        new Evaluator(arrays, node -> !node.ofTime).run(0);
        fixed = arrays;
    }

    public int size() {
        return sites.size();
    }

    /** A fresh evaluator, which belongs to one run. */
    public Evaluator evaluator() {
        return new Evaluator(fixed.clone(), node -> node.ofTime);
    }

    /** The scratch arrays for evaluating a field. Not thread-safe. */
    public final class Evaluator {
        private final int[] steps;
        private final double[][] arrays;
        private final double[] scalars = new double[program.size()];
        private final double[] spread = new double[size()];

        /** Gives each chosen node an array, and reuses it once its last reader has run, so long formulas stay small. */
        private Evaluator(double[][] arrays, Predicate<Node> chosen) {
            this.arrays = arrays;
            Node[] nodes = program.nodes();
            steps = IntStream.range(0, nodes.length)
                    .filter(i -> nodes[i].ofPosition && program.left()[i] >= 0 && chosen.test(nodes[i]))
                    .toArray();
            int[] readers = new int[nodes.length];
            for (int i = 0; i < nodes.length; i++) {
                if (program.left()[i] >= 0) {
                    readers[program.left()[i]]++;
                    readers[program.right()[i]]++;
                }
            }
            Deque<double[]> free = new ArrayDeque<>();
            for (int step : steps) {
                for (int operand : new int[] {program.left()[step], program.right()[step]}) {
                    if (--readers[operand] == 0 && Arrays.binarySearch(steps, operand) >= 0) {
                        free.push(arrays[operand]);
                    }
                }
                arrays[step] = free.isEmpty() ? new double[size()] : free.pop();
            }
        }

        /** Writes the value at each site to the start of {@code out}, and allocates nothing. */
        public void evaluate(double t, double[] out) {
            run(t);
            int count = size();
            System.arraycopy(values(program.size() - 1), 0, out, 0, count);
            for (int i = 0; i < count; i++) {
                if (!Double.isFinite(out[i])) {
                    throw formula.notFinite(out[i], t, new Vec3(sites.x()[i], sites.y()[i], sites.z()[i]));
                }
            }
        }

        private void run(double t) {
            program.scalars(t, scalars);
            for (int step : steps) {
                double[] left = values(program.left()[step]);
                double[] right = values(program.right()[step]);
                program.nodes()[step].operation.apply(left, right, arrays[step], size());
            }
        }

        /** A step has at most one operand that is the same everywhere, so one array serves to spread it. */
        private double[] values(int node) {
            if (program.nodes()[node].ofPosition) {
                return arrays[node];
            }
            Arrays.fill(spread, scalars[node]);
            return spread;
        }
    }
}
