/**
 * Space-time Galerkin with smooth, compactly supported functions of time, after Sauter and Veit, "A Galerkin method for
 * retarded boundary integral equations with smooth and compactly supported temporal basis functions". Time and length
 * are in units in which sound has the speed 1.
 */
@NullMarked
package org.wavemarch.internal.smoothbasis;

import org.jspecify.annotations.NullMarked;
