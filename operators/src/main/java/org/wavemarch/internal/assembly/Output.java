package org.wavemarch.internal.assembly;

import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.stream.TransferFunction;

/** Something that a model reports. */
public sealed interface Output {
    /**
     * The field's components at a point given in metres.
     *
     * @param derivatives how often it is differentiated in time
     */
    record Field(Vec3 point, int derivatives) implements Output {}

    /** One value that is a sum of columns, passed through a filter whose argument is s times the step, and scaled. */
    record Local(Term[] terms, TransferFunction filter, double scale) implements Output {}
}
