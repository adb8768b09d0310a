package org.wavemarch.internal.formula;

import java.util.ArrayList;
import java.util.List;

/** Rewrites a formula as a short sum of products of a function of time and a function of position. */
final class Separation {
    /** Each term costs its user a vector for each stage and lag, so a long sum gains nothing. */
    private static final int MOST_TERMS = 16;

    record Term(Node ofTime, Node ofPosition) {
        Term with(Operation operation, Term other) {
            return new Term(ofTime.with(operation, other.ofTime), ofPosition.with(operation, other.ofPosition));
        }

        Term negated() {
            return new Term(ofTime.then(Operation.NEGATE), ofPosition);
        }
    }

    private Separation() {}

    /** The terms, or none if the formula has no such form. */
    static List<Term> of(Program program) {
        List<List<Term>> forms = new ArrayList<>();
        for (int i = 0; i < program.size(); i++) {
            Node node = program.nodes()[i];
            List<Term> terms;
            if (!node.ofPosition) {
                terms = List.of(new Term(node, Node.ONE));
            } else if (!node.ofTime) {
                terms = List.of(new Term(Node.ONE, node));
            } else {
                terms = combine(node.operation, forms.get(program.left()[i]), forms.get(program.right()[i]));
            }
            if (terms.isEmpty() || terms.size() > MOST_TERMS) {
                return List.of();
            }
            forms.add(terms);
        }
        return forms.get(program.size() - 1);
    }

    private static List<Term> combine(Operation operation, List<Term> left, List<Term> right) {
        List<Term> terms = new ArrayList<>();
        switch (operation) {
            case ADD, SUBTRACT -> {
                terms.addAll(left);
                right.forEach(term -> terms.add(operation == Operation.ADD ? term : term.negated()));
            }
            case NEGATE -> left.forEach(term -> terms.add(term.negated()));
            case MULTIPLY -> left.forEach(a -> right.forEach(b -> terms.add(a.with(operation, b))));
            case DIVIDE -> {
                if (right.size() == 1) {
                    left.forEach(term -> terms.add(term.with(operation, right.get(0))));
                }
            }
            case SIN, COS -> terms.addAll(travellingWave(operation, left));
            default -> {}
        }
        return terms;
    }

    /** The addition theorems, for a phase that is a function of time plus a function of position. */
    private static List<Term> travellingWave(Operation operation, List<Term> phase) {
        Node a = Node.constant(0);
        Node b = Node.constant(0);
        for (Term term : phase) {
            Node whole = term.ofTime.times(term.ofPosition);
            if (!whole.ofPosition) {
                a = a.with(Operation.ADD, whole);
            } else if (!whole.ofTime) {
                b = b.with(Operation.ADD, whole);
            } else {
                return List.of();
            }
        }
        Node sine = b.then(Operation.SIN);
        Node cosine = b.then(Operation.COS);
        return operation == Operation.SIN
                ? List.of(new Term(a.then(Operation.SIN), cosine), new Term(a.then(Operation.COS), sine))
                : List.of(new Term(a.then(Operation.COS), cosine), new Term(a.then(Operation.SIN), sine).negated());
    }
}
