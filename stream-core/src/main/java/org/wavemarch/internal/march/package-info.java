/** The march: any causal linear system whose operator is a sum of real matrices times scalar filters. */
@NullMarked
package org.wavemarch.internal.march;

import org.jspecify.annotations.NullMarked;
