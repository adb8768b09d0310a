/** The papers' experiments, each figure beside its reference. */
@NullMarked
package org.wavemarch.examples.papers;

import org.jspecify.annotations.NullMarked;
