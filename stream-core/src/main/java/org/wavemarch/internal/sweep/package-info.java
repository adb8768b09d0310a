/** The sweep: all the steps of a run at once, from independent solves at complex frequencies. */
@NullMarked
package org.wavemarch.internal.sweep;

import org.jspecify.annotations.NullMarked;
