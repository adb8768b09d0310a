/** The engines' speed, each beside its own yardstick. */
@NullMarked
package org.wavemarch.examples.benchmark;

import org.jspecify.annotations.NullMarked;
