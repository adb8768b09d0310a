/** Uneven steps, by generalised convolution quadrature. */
@NullMarked
package org.wavemarch.internal.unevensteps;

import org.jspecify.annotations.NullMarked;
