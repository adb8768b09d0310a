package org.wavemarch.internal.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A formula that may also use quantities that are known only during a solve, such as the unknown itself. Unlike a
 * {@link Formula} it may give NaN, since a solver has to be free to try a value and step back.
 */
public final class Law {
    private final Formula formula;
    private final Program program;

    /** For each node, which argument it is, or -1. */
    private final int[] argumentOf;

    private Law(Formula formula, List<Node> arguments) {
        this.formula = formula;
        program = Program.of(formula.root());
        argumentOf = Arrays.stream(program.nodes()).mapToInt(arguments::indexOf).toArray();
    }

    /** Reads a law. The names of its arguments hide those of {@code let}. */
    public static Law parse(String place, String text, Map<String, Formula> let, List<String> names) {
        // Each is a variable that varies from site to site, told apart from the coordinates by its identity.
        List<Node> arguments =
                names.stream().map(name -> Node.variable(Operation.Z)).toList();
        Map<String, Formula> known = new HashMap<>(let);
        for (int i = 0; i < names.size(); i++) {
            known.put(names.get(i), new Formula(place, arguments.get(i)));
        }
        return new Law(Formula.parse(place, text, known), arguments);
    }

    public boolean uses(int argument) {
        return Arrays.stream(argumentOf).anyMatch(which -> which == argument);
    }

    /** A text that is the same for laws that compute the same. */
    public String signature() {
        return formula.signature() + Arrays.toString(argumentOf);
    }

    /** A fresh evaluator at some sites and one time. */
    public Evaluator evaluator(Sites sites, double t) {
        return new Evaluator(sites, t);
    }

    /** Not thread-safe. */
    public final class Evaluator {
        private final Sites sites;
        private final double[] values = new double[program.size()];

        private Evaluator(Sites sites, double t) {
            this.sites = sites;
            program.scalars(t, values);
        }

        public double at(int site, double[] arguments) {
            Node[] nodes = program.nodes();
            for (int i = 0; i < nodes.length; i++) {
                int left = program.left()[i];
                if (argumentOf[i] >= 0) {
                    values[i] = arguments[argumentOf[i]];
                } else if (nodes[i].ofPosition) {
                    values[i] = left < 0
                            ? sites.along(nodes[i].operation)[site]
                            : nodes[i].operation.apply(values[left], values[program.right()[i]]);
                }
            }
            return values[nodes.length - 1];
        }
    }
}
