/** The field on a surface, a slice or a grid, for pictures. */
@NullMarked
package org.wavemarch.field;

import org.jspecify.annotations.NullMarked;
