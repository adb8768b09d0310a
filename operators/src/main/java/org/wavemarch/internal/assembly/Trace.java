package org.wavemarch.internal.assembly;

/** What an equation takes of a field: minus ({@code slope} times its flux or traction, plus {@code plain + rate s} times itself). */
public record Trace(double slope, double plain, double rate) {
    /** The field itself. */
    public static final Trace FIELD = new Trace(0, -1, 0);

    public static final Trace VALUE = new Trace(0, 1, 0);
    public static final Trace SLOPE = new Trace(1, 0, 0);

    /** The condition of a side that absorbs, with eta = s + damping. */
    public static Trace absorbing(double damping) {
        return new Trace(1, damping, 1);
    }
}
