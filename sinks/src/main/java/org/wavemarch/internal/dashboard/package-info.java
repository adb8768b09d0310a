/** The live page, the metrics and the health check. It needs reactor-netty-http and micrometer-registry-prometheus. */
@NullMarked
package org.wavemarch.internal.dashboard;

import org.jspecify.annotations.NullMarked;
