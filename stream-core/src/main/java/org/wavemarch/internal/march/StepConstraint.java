package org.wavemarch.internal.march;

import java.util.function.Consumer;
import org.wavemarch.internal.pipeline.Frame;

/** The seam for a march whose steps are not linear equations alone, such as one with contact. */
@FunctionalInterface
public interface StepConstraint {
    /**
     * Sets the frame's unknowns, which are zero, from its past.
     *
     * @param linear sets a frame's unknowns, which must be zero, so that they cancel its past
     */
    void solve(Frame frame, Consumer<Frame> linear);
}
