/** Readers for mesh files. */
@NullMarked
package org.wavemarch.internal.meshfile;

import org.jspecify.annotations.NullMarked;
