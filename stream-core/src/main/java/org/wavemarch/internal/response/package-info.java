/** The response engine: impulse responses, measured once from a march and then streamed by FFT convolution. */
@NullMarked
package org.wavemarch.internal.response;

import org.jspecify.annotations.NullMarked;
