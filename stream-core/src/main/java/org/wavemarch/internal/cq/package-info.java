/** Convolution quadrature: time schemes, and the weights of a transfer function under them. */
@NullMarked
package org.wavemarch.internal.cq;

import org.jspecify.annotations.NullMarked;
