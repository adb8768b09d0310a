/** From samples at any times to signals on the grid of steps. */
@NullMarked
package org.wavemarch.internal.resample;

import org.jspecify.annotations.NullMarked;
