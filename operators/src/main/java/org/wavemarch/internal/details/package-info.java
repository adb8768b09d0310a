/** What the commands know of a scenario, beyond its public face. */
@NullMarked
package org.wavemarch.internal.details;

import org.jspecify.annotations.NullMarked;
