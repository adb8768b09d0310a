/** The dashboard's HTTP server and its guards. */
@NullMarked
package org.wavemarch.internal.web;

import org.jspecify.annotations.NullMarked;
