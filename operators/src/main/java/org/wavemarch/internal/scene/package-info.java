/** A scenario once it is checked and its names are resolved: what assembly starts from. */
@NullMarked
package org.wavemarch.internal.scene;

import org.jspecify.annotations.NullMarked;
