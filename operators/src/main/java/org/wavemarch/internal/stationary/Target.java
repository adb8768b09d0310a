package org.wavemarch.internal.stationary;

/** Where the field is wanted: at a point, or far away along a unit direction. */
public record Target(double x, double y, boolean far) {}
