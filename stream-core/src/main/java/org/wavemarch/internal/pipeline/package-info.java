/** The Flux stages, and the seam at which an engine plugs into them. */
@NullMarked
package org.wavemarch.internal.pipeline;

import org.jspecify.annotations.NullMarked;
