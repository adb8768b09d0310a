/** The wavemarch command: arguments, wiring, progress and messages. */
@NullMarked
package org.wavemarch.internal.cli;

import org.jspecify.annotations.NullMarked;
