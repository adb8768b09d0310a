/** What to simulate: a scenario, read from JSON or built in code, which is checked and assembled into a model. */
@NullMarked
package org.wavemarch.scenario;

import org.jspecify.annotations.NullMarked;
