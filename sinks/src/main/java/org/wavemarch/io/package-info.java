/** Samples from files and pipes, and readings to them. */
@NullMarked
package org.wavemarch.io;

import org.jspecify.annotations.NullMarked;
