package org.wavemarch.internal.formula;

/** The points, with their normals, at which a formula is wanted. Nobody changes the arrays once they are given. */
public record Sites(double[] x, double[] y, double[] z, double[] nx, double[] ny, double[] nz) {
    public int size() {
        return x.length;
    }

    double[] along(Operation variable) {
        return switch (variable) {
            case X -> x;
            case Y -> y;
            case Z -> z;
            case NX -> nx;
            case NY -> ny;
            case NZ -> nz;
            default -> throw new IllegalArgumentException(variable + " is not a coordinate");
        };
    }
}
