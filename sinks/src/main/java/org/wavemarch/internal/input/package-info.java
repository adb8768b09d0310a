/** Turns bytes from outside into samples with rising times. */
@NullMarked
package org.wavemarch.internal.input;

import org.jspecify.annotations.NullMarked;
