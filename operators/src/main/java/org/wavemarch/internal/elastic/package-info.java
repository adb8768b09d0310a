/** Elastic and viscoelastic solids in three dimensions. */
@NullMarked
package org.wavemarch.internal.elastic;

import org.jspecify.annotations.NullMarked;
