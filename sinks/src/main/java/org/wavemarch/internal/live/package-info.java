/** What the dashboard knows of a run, and the packets that tell its page. */
@NullMarked
package org.wavemarch.internal.live;

import org.jspecify.annotations.NullMarked;
