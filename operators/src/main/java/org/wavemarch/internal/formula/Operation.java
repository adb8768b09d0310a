package org.wavemarch.internal.formula;

/** What a node of a formula computes. An operation with one operand ignores the second. */
enum Operation {
    CONSTANT,
    TIME,
    X,
    Y,
    Z,
    NX,
    NY,
    NZ,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    MIN,
    MAX,
    NEGATE,
    SIN,
    COS,
    TAN,
    EXP,
    LOG,
    SQRT,
    ABS,
    TANH,
    STEP;

    /** Below this exp gives exactly 0, but slowly. A pulse spends most of a long run there. */
    private static final double EXP_UNDERFLOW = -746;

    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case NEGATE -> -a;
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case EXP -> exp(a);
            case LOG -> Math.log(a);
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case TANH -> Math.tanh(a);
            case STEP -> Double.isNaN(a) ? a : a > 0 ? 1 : 0;
            case CONSTANT, TIME, X, Y, Z, NX, NY, NZ -> throw new IllegalStateException(this + " has no operands");
        };
    }

    /** The same over arrays. The common cases have loops of their own, which the compiler can vectorise. */
    void apply(double[] a, double[] b, double[] out, int count) {
        switch (this) {
            case ADD -> {
                for (int i = 0; i < count; i++) {
                    out[i] = a[i] + b[i];
                }
            }
            case SUBTRACT -> {
                for (int i = 0; i < count; i++) {
                    out[i] = a[i] - b[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < count; i++) {
                    out[i] = a[i] * b[i];
                }
            }
            case DIVIDE -> {
                for (int i = 0; i < count; i++) {
                    out[i] = a[i] / b[i];
                }
            }
            case NEGATE -> {
                for (int i = 0; i < count; i++) {
                    out[i] = -a[i];
                }
            }
            case EXP -> {
                for (int i = 0; i < count; i++) {
                    out[i] = exp(a[i]);
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    out[i] = apply(a[i], b[i]);
                }
            }
        }
    }

    private static double exp(double a) {
        return a < EXP_UNDERFLOW ? 0 : Math.exp(a);
    }
}
