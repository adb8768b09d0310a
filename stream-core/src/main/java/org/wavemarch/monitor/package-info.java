/** Levels, alarms and decimation: operators on any stream of readings. */
@NullMarked
package org.wavemarch.monitor;

import org.jspecify.annotations.NullMarked;
