/** The digital filters of a sound level meter. */
@NullMarked
package org.wavemarch.internal.levelfilter;

import org.jspecify.annotations.NullMarked;
