/** The bytes of a running state. */
@NullMarked
package org.wavemarch.internal.state;

import org.jspecify.annotations.NullMarked;
