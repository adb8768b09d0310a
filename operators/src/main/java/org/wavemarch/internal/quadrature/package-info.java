/** Integration over triangles, however near they are to each other and however short the waves. */
@NullMarked
package org.wavemarch.internal.quadrature;

import org.jspecify.annotations.NullMarked;
