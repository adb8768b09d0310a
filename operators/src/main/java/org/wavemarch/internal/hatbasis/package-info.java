/**
 * The single-layer equation with hats in time as trial and test functions, after Gimperlein and Stark, "On a
 * preconditioner for time domain boundary element methods". Time is in steps, and length in steps of travel.
 */
@NullMarked
package org.wavemarch.internal.hatbasis;

import org.jspecify.annotations.NullMarked;
