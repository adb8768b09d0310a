/** Sound in the plane, in time: its kernel in rings, its equations on the march, and panel clustering. */
@NullMarked
package org.wavemarch.internal.sound2d;

import org.jspecify.annotations.NullMarked;
