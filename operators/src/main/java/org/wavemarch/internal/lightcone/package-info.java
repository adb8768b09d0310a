/**
 * Integrals over the light cone for space-time Galerkin methods, in doubles. Time is in steps, and lengths are in steps
 * of travel, so shell j holds the distances from j to j + 1. The kernel is 1/(4 pi r).
 */
@NullMarked
package org.wavemarch.internal.lightcone;

import org.jspecify.annotations.NullMarked;
