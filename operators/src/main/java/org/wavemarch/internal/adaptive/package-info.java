/** Solve, estimate, mark and refine: meshes that follow the residual indicator. */
@NullMarked
package org.wavemarch.internal.adaptive;

import org.jspecify.annotations.NullMarked;
