/** What all brokers share: addresses, positions, and the way from messages to samples. */
@NullMarked
package org.wavemarch.internal.broker;

import org.jspecify.annotations.NullMarked;
