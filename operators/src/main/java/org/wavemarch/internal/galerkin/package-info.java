/** The causal space-time Galerkin marches for sound, as systems of whole delays on the common march. */
@NullMarked
package org.wavemarch.internal.galerkin;

import org.jspecify.annotations.NullMarked;
