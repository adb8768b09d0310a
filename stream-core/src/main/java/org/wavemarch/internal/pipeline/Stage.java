package org.wavemarch.internal.pipeline;

/** The four parts of a step, in order. */
enum Stage {
    BOUNDARY_DATA("boundaryData"),
    HISTORY("history"),
    SOLVE("solve"),
    PROBES("probes");

    /** The name of the operator, which is also the tag of its timer. */
    final String operator;

    Stage(String operator) {
        this.operator = operator;
    }

    /** The stage whose steps this one takes. */
    Stage before() {
        return this == PROBES ? SOLVE : this == SOLVE ? HISTORY : BOUNDARY_DATA;
    }
}
