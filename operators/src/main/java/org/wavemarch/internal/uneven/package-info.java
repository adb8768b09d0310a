/** Uneven steps, by generalised convolution quadrature. */
@NullMarked
package org.wavemarch.internal.uneven;

import org.jspecify.annotations.NullMarked;
