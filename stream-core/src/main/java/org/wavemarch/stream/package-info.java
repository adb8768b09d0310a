/** The events of a run, and the model whose operators turn one kind into the other. */
@NullMarked
package org.wavemarch.stream;

import org.jspecify.annotations.NullMarked;
