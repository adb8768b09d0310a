/** Far pairs through interpolation: one cluster tree, one block partition, and nested bases that serve every frequency. */
@NullMarked
package org.wavemarch.internal.compression;

import org.jspecify.annotations.NullMarked;
