/** Bessel functions, for the kernels in the plane. */
@NullMarked
package org.wavemarch.internal.special;

import org.jspecify.annotations.NullMarked;
