/** The digital filters of a sound level meter. */
@NullMarked
package org.wavemarch.internal.filter;

import org.jspecify.annotations.NullMarked;
