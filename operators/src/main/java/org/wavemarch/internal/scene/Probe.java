package org.wavemarch.internal.scene;

import org.wavemarch.internal.mesh.Vec3;

/** A named point in the medium at which the total field is reported. */
public record Probe(String name, Vec3 point) {}
