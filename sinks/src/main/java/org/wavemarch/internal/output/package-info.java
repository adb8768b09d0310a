/** Turns readings into rows of bytes, and stores them. */
@NullMarked
package org.wavemarch.internal.output;

import org.jspecify.annotations.NullMarked;
