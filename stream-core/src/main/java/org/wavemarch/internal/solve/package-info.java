/** Linear systems, real and complex: block-sparse, hierarchical and dense. */
@NullMarked
package org.wavemarch.internal.solve;

import org.jspecify.annotations.NullMarked;
