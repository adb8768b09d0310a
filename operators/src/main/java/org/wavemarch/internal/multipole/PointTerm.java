package org.wavemarch.internal.multipole;

import org.wavemarch.internal.mesh.Vec3;

/**
 * One quadrature point's share of a row's test or a column's source. It takes {@code (plain + rate d/dt) f + gradient .
 * grad f} of the kernel f there.
 */
public record PointTerm(int index, Vec3 point, double plain, double rate, Vec3 gradient) {}
