/** The Flink jobs. Their interface is the command line of {@link org.wavemarch.internal.flink.Jobs}. */
@NullMarked
package org.wavemarch.internal.flink;

import org.jspecify.annotations.NullMarked;
