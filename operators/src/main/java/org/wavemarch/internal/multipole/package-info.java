/** The time-domain fast multipole method: far pairs of a march by interpolation on an octree. */
@NullMarked
package org.wavemarch.internal.multipole;

import org.jspecify.annotations.NullMarked;
