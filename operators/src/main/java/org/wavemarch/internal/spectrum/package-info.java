/** How much louder a body makes its sources, by frequency. */
@NullMarked
package org.wavemarch.internal.spectrum;

import org.jspecify.annotations.NullMarked;
