package org.wavemarch.internal.mesh;

import java.util.List;

/**
 * A mesh that is fit to compute on, with what was done to make it so.
 *
 * @param mesh the final mesh
 * @param welded the mesh after welding, dropping and orienting, but before slivers and long edges are dealt with
 * @param repairs one sentence for each kind of change
 */
public record PreparedMesh(Mesh mesh, Mesh welded, List<String> repairs) implements Prepared {}
