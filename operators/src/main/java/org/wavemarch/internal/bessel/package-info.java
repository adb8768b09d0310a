/** Bessel functions, for the kernels in the plane. */
@NullMarked
package org.wavemarch.internal.bessel;

import org.jspecify.annotations.NullMarked;
