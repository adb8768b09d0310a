/** Sound in three dimensions: the kernel, the formulation, and the way from a scene to a model. */
@NullMarked
package org.wavemarch.internal.acoustic;

import org.jspecify.annotations.NullMarked;
