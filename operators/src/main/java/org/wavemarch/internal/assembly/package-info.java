/** From a mesh, a formulation and a kernel to the system that the march solves. Lengths are in steps of travel. */
@NullMarked
package org.wavemarch.internal.assembly;

import org.jspecify.annotations.NullMarked;
