package org.wavemarch.internal.mesh;

import java.util.List;

/** A surface or a curve that is fit to compute on, with what was done to make it so. */
public interface Prepared {
    Elements mesh();

    /** One sentence for each kind of change. */
    List<String> repairs();
}
