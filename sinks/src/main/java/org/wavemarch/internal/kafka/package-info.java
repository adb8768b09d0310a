/** Kafka, through its optional client. */
@NullMarked
package org.wavemarch.internal.kafka;

import org.jspecify.annotations.NullMarked;
