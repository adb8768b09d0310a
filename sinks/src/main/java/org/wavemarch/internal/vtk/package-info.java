/** Files for ParaView. */
@NullMarked
package org.wavemarch.internal.vtk;

import org.jspecify.annotations.NullMarked;
