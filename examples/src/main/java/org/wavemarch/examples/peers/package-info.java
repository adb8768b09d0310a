/** Wavemarch beside other programs, in one run. */
@NullMarked
package org.wavemarch.examples.peers;

import org.jspecify.annotations.NullMarked;
