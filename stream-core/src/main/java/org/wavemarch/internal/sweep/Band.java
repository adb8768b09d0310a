package org.wavemarch.internal.sweep;

/**
 * The modes that are solved, from {@code first} up to {@code end}. A sharp edge would ring through the whole window, and
 * the back transform would magnify that, so the data fade out over a few modes at an edge.
 */
record Band(int first, int end, int fade) {
    /** The share of a mode's data that is kept. */
    double share(int mode) {
        return rise(end - mode) * (first == 0 ? 1 : rise(mode - first + 1));
    }

    private double rise(int inside) {
        double x = Math.max(0, Math.min(1, inside / (fade + 1.0)));
        return x == 1 ? 1 : x - Math.sin(2 * Math.PI * x) / (2 * Math.PI);
    }
}
