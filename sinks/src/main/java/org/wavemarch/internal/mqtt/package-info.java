/** MQTT 5, through the optional HiveMQ client. */
@NullMarked
package org.wavemarch.internal.mqtt;

import org.jspecify.annotations.NullMarked;
