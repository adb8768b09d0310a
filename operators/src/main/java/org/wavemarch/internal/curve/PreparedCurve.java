package org.wavemarch.internal.curve;

import java.util.List;
import org.wavemarch.internal.mesh.Prepared;

/** A curve, with what was done to its files. */
public record PreparedCurve(Curve mesh, List<String> repairs) implements Prepared {}
