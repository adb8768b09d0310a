package org.wavemarch.internal.formula;

import java.util.List;

/** One operation and its operands. Nodes are compared by identity, so a {@code let} that is used twice is computed once. */
final class Node {
    static final Node ONE = constant(1);

    /** Whole powers up to this one become products, which are many times quicker than {@code Math.pow}. */
    private static final int LARGEST_PRODUCT = 16;

    final Operation operation;
    final List<Node> operands;
    final double value;
    final boolean ofTime;
    final boolean ofPosition;

    private Node(Operation operation, List<Node> operands, double value, boolean ofTime, boolean ofPosition) {
        this.operation = operation;
        this.operands = operands;
        this.value = value;
        this.ofTime = ofTime;
        this.ofPosition = ofPosition;
    }

    static Node constant(double value) {
        return new Node(Operation.CONSTANT, List.of(), value, false, false);
    }

    static Node variable(Operation variable) {
        return new Node(variable, List.of(), 0, variable == Operation.TIME, variable != Operation.TIME);
    }

    /** A function of this node. */
    Node then(Operation function) {
        return with(function, this);
    }

    /** An operation with this node on the left. Constants are folded. */
    Node with(Operation operation, Node right) {
        if (isConstant() && right.isConstant()) {
            return constant(operation.apply(value, right.value));
        }
        return new Node(operation, List.of(this, right), 0, ofTime || right.ofTime, ofPosition || right.ofPosition);
    }

    Node times(Node right) {
        return is(1) ? right : right.is(1) ? this : with(Operation.MULTIPLY, right);
    }

    Node power(Node exponent) {
        int whole = (int) exponent.value;
        if (isConstant() || !exponent.is(whole) || whole == 0 || Math.abs(exponent.value) > LARGEST_PRODUCT) {
            return exponent.is(0.5) ? then(Operation.SQRT) : with(Operation.POWER, exponent);
        }
        return whole > 0 ? product(whole) : ONE.with(Operation.DIVIDE, product(-whole));
    }

    private Node product(int factors) {
        if (factors == 1) {
            return this;
        }
        Node half = product(factors / 2);
        return factors % 2 == 0 ? half.times(half) : half.times(half).times(this);
    }

    boolean isConstant() {
        return operation == Operation.CONSTANT;
    }

    boolean is(double number) {
        return isConstant() && value == number;
    }
}
