/** Samples from files, pipes and brokers, and readings to them. */
@NullMarked
package org.wavemarch.io;

import org.jspecify.annotations.NullMarked;
