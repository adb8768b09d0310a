/** Triangle meshes: their geometry, repair and refinement. */
@NullMarked
package org.wavemarch.internal.mesh;

import org.jspecify.annotations.NullMarked;
