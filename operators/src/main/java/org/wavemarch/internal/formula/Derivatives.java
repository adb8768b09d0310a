package org.wavemarch.internal.formula;

/** Carries the first and second derivatives by t through a program, by the chain rule. */
final class Derivatives {
    private Derivatives() {}

    /** The value of a program of time alone, and its two derivatives. At a kink they are those of one side. */
    static double[] of(Program program, double t) {
        double[][] jets = new double[program.size()][];
        for (int i = 0; i < jets.length; i++) {
            Node node = program.nodes()[i];
            jets[i] = program.left()[i] >= 0
                    ? apply(node.operation, jets[program.left()[i]], jets[program.right()[i]])
                    : node.ofTime ? new double[] {t, 1, 0} : new double[] {node.value, 0, 0};
        }
        return jets[jets.length - 1];
    }

    private static double[] apply(Operation operation, double[] a, double[] b) {
        double value = operation.apply(a[0], b[0]);
        return switch (operation) {
            case ADD -> new double[] {value, a[1] + b[1], a[2] + b[2]};
            case SUBTRACT -> new double[] {value, a[1] - b[1], a[2] - b[2]};
            case MULTIPLY ->
                new double[] {value, a[1] * b[0] + a[0] * b[1], a[2] * b[0] + 2 * a[1] * b[1] + a[0] * b[2]};
            case DIVIDE -> {
                double first = (a[1] - value * b[1]) / b[0];
                yield new double[] {value, first, (a[2] - 2 * first * b[1] - value * b[2]) / b[0]};
            }
            case POWER -> power(a, b, value);
            case MIN, MAX -> value == a[0] ? a : b;
            case NEGATE -> chain(a, value, -1, 0);
            case SIN -> chain(a, value, Math.cos(a[0]), -value);
            case COS -> chain(a, value, -Math.sin(a[0]), -value);
            case TAN -> chain(a, value, 1 + value * value, 2 * value * (1 + value * value));
            case EXP -> chain(a, value, value, value);
            case LOG -> chain(a, value, 1 / a[0], -1 / (a[0] * a[0]));
            case SQRT -> chain(a, value, 0.5 / value, -0.25 / (value * a[0]));
            case ABS -> chain(a, value, a[0] < 0 ? -1 : 1, 0);
            case TANH -> chain(a, value, 1 - value * value, -2 * value * (1 - value * value));
            case STEP -> new double[] {value, 0, 0};
            case CONSTANT, TIME, X, Y, Z, NX, NY, NZ -> throw new IllegalStateException(operation + " has no operands");
        };
    }

    private static double[] power(double[] base, double[] exponent, double value) {
        if (exponent[1] == 0 && exponent[2] == 0) {
            double p = exponent[0];
            return chain(base, value, p * Math.pow(base[0], p - 1), p * (p - 1) * Math.pow(base[0], p - 2));
        }
        return chain(apply(Operation.MULTIPLY, exponent, apply(Operation.LOG, base, base)), value, value, value);
    }

    private static double[] chain(double[] inner, double value, double first, double second) {
        return new double[] {value, first * inner[1], second * inner[1] * inner[1] + first * inner[2]};
    }
}
