package org.wavemarch.internal.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The one shape of vector that every twin uses. The Vector API's methods share their type profiles, and once JDK 17 has
 * seen two shapes in them it may make an object of each vector, which is ten times slower.
 */
public final class Lanes {
    /** A chunk, or on narrower processors a part of one. */
    public static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.length() > Kernels.CHUNK
            ? FloatVector.SPECIES_256
            : FloatVector.SPECIES_PREFERRED;

    private Lanes() {}
}
