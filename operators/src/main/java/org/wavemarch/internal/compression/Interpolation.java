package org.wavemarch.internal.compression;

import java.util.List;
import org.wavemarch.internal.assembly.Layers;
import org.wavemarch.internal.mesh.Vec3;

/** The seam for far fields: a way to recover the kernel around a cluster from its values at a few nodes. */
public interface Interpolation {
    /** The least distance between the sides of a far block, in radii of the larger. */
    double gap();

    /** About how many nodes a cluster needs. */
    int nodesFor(Cluster cluster);

    /** Whether a cluster is small enough, against the waves, to be one side of a far block. */
    boolean serves(Cluster cluster);

    /**
     * A cluster's nodes. They must not depend on the thread, or on other calls.
     *
     * @param far all the sources that it is to serve: its own partners and its ancestors'
     */
    Nodes nodes(Cluster cluster, List<Partition.Partner> far, Layers layers);

    /** Nodes, and as many functions that interpolate between them. */
    interface Nodes {
        List<Vec3> points();

        /** Evaluates some basis of the functions. */
        void basisAt(double x, double y, double z, double[] values);

        /** Takes a functional's values on that basis to its weights on the nodes. */
        double[] weights(double[] onBasis);
    }
}
