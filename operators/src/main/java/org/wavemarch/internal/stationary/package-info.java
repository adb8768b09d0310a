/** Stationary problems in the plane: each is factored once, and then solved for every event of a stream. */
@NullMarked
package org.wavemarch.internal.stationary;

import org.jspecify.annotations.NullMarked;
