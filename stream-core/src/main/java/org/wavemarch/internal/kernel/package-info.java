/** The inner loops, as scalar and vector twins, and the threads that run them. */
@NullMarked
package org.wavemarch.internal.kernel;

import org.jspecify.annotations.NullMarked;
