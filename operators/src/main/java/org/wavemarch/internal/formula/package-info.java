/** The user's formulas of time and position: parsed once, evaluated over whole arrays. */
@NullMarked
package org.wavemarch.internal.formula;

import org.jspecify.annotations.NullMarked;
