/** Programs that embed Wavemarch. */
@NullMarked
package org.wavemarch.examples;

import org.jspecify.annotations.NullMarked;
