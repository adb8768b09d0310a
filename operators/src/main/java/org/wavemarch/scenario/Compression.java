package org.wavemarch.scenario;

/** How the pairs of elements that lie far apart are stored. Later releases may add methods. */
public enum Compression {
    /** {@link #CROSS} where it is the quicker and is known to be stable, and otherwise {@link #NONE}. */
    AUTO,
    /** Every pair, so that memory grows with the square of the triangles. */
    NONE,
    /** Clusters of elements meet through a few nodes, chosen by adaptive cross approximation. */
    CROSS,
    /** Panel clustering: the same with the Chebyshev points of each cluster's box, which are many more. */
    PANELS,
    /** The time-domain fast multipole method, for a march of sound outdoors whose waves are long. It can be unstable. */
    MULTIPOLE
}
