/** Words for messages about what users wrote. */
@NullMarked
package org.wavemarch.internal.text;

import org.jspecify.annotations.NullMarked;
