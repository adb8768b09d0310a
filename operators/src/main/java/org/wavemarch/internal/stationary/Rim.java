package org.wavemarch.internal.stationary;

import java.util.stream.IntStream;
import org.wavemarch.internal.curve.Body;
import org.wavemarch.internal.curve.Jet;

/** The true curve of one body, and which of the scenario's conditions holds where on it. */
final class Rim implements Path {
    /** Enough to see any feature that the finest solver could resolve. */
    private static final int SURVEYED = 1 << 14;

    final Body body;

    /** The parameters at which the condition changes, rising. */
    final double[] changes;

    private final int[] wallOf;

    /** Takes the index of a condition for each element, or a negative number for none. */
    Rim(Body body, int[] wallOf) {
        this.body = body;
        this.wallOf = wallOf;
        int count = body.elementCount();
        changes = IntStream.range(body.isClosed() ? 0 : 1, count)
                .filter(element -> wallOf[element] != wallOf[(element + count - 1) % count])
                .mapToDouble(element -> body.nodes().get(element).t())
                .toArray();
    }

    @Override
    public void at(double parameter, double[] out) {
        Jet jet = body.at(parameter);
        out[0] = jet.point().x();
        out[1] = jet.point().y();
        out[2] = jet.first().x();
        out[3] = jet.first().y();
    }

    int wallAt(double parameter) {
        return wallOf[body.elementAt(parameter)];
    }

    /** A fine rule, by which to judge the solvers' own. */
    Nodes survey() {
        return Nodes.even(this, SURVEYED, 0.5);
    }
}
