/** Sound in the plane, in time: its kernel in rings, its equations on the march, and panel clustering. */
@NullMarked
package org.wavemarch.internal.planar;

import org.jspecify.annotations.NullMarked;
