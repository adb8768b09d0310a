/** Curves in the plane, for every 2D method. A point is a {@code Vec3} whose z is 0. */
@NullMarked
package org.wavemarch.internal.curve;

import org.jspecify.annotations.NullMarked;
