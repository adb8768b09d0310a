package org.wavemarch.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The nodes of a formula, each once and after its operands; the last is the result.
 *
 * @param left the index of each node's first operand, or -1
 * @param right the index of its second, which is the first again for a function of one argument
 */
record Program(Node[] nodes, int[] left, int[] right) {
    /** Walks without recursion, since a long sum is as deep as it is long. */
    static Program of(Node root) {
        IdentityHashMap<Node, Integer> indices = new IdentityHashMap<>();
        List<Node> order = new ArrayList<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Node node = pending.element();
            List<Node> missing = node.operands.stream()
                    .filter(operand -> !indices.containsKey(operand))
                    .toList();
            if (!missing.isEmpty()) {
                pending.push(missing.get(0));
            } else {
                indices.put(pending.pop(), order.size());
                order.add(node);
            }
        }
        int[][] operands = new int[2][order.size()];
        for (int i = 0; i < order.size(); i++) {
            List<Node> given = order.get(i).operands;
            for (int side = 0; side < 2; side++) {
                operands[side][i] = given.isEmpty() ? -1 : indices.getOrDefault(given.get(side), -1);
            }
        }
        return new Program(order.toArray(Node[]::new), operands[0], operands[1]);
    }

    int size() {
        return nodes.length;
    }

    Node root() {
        return nodes[nodes.length - 1];
    }

    /** Computes every node that does not depend on position. */
    void scalars(double t, double[] values) {
        for (int i = 0; i < nodes.length; i++) {
            Node node = nodes[i];
            if (left[i] < 0) {
                values[i] = node.ofTime ? t : node.value;
            } else if (!node.ofPosition) {
                values[i] = node.operation.apply(values[left[i]], values[right[i]]);
            }
        }
    }
}
