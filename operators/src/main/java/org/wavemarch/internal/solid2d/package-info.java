/**
 * Elastic waves in plane strain around cracks and polygons, by energetic space-time Galerkin elements of any degree.
 * Times are in steps, lengths in a shear wave's travel in a step, and stresses in shear moduli.
 */
@NullMarked
package org.wavemarch.internal.solid2d;

import org.jspecify.annotations.NullMarked;
