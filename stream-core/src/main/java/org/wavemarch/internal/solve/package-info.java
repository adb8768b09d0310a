/** Block-sparse linear systems, real and complex. */
@NullMarked
package org.wavemarch.internal.solve;

import org.jspecify.annotations.NullMarked;
