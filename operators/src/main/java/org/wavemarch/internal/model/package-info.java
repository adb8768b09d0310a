/** From a scene to a model: what each engine would cost, how its pairs are stored, and the assembly. */
@NullMarked
package org.wavemarch.internal.model;

import org.jspecify.annotations.NullMarked;
