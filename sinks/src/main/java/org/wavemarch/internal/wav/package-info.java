/** WAV files, in and out. */
@NullMarked
package org.wavemarch.internal.wav;

import org.jspecify.annotations.NullMarked;
