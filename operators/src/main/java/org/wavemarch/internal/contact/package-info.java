/** Contact and punch: a space-time Galerkin march some of whose unknowns may not fall below zero. */
@NullMarked
package org.wavemarch.internal.contact;

import org.jspecify.annotations.NullMarked;
