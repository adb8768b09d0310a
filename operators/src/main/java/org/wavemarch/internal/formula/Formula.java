package org.wavemarch.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.stream.InvalidInputException;

/**
 * A user's formula of time, position and normal. Immutable and thread-safe. A value that is not finite is never
 * returned: it throws an {@link InvalidInputException} that names the formula's place in the scenario.
 */
public final class Formula {
    /** Counted with the {@code let}s that it uses. */
    private static final int MOST_OPERATIONS = 100_000;

    private final String place;
    private final Program program;

    /** One term of a separated formula. Either factor may be a constant. */
    public record Product(Formula ofTime, Formula ofPosition) {}

    Formula(String place, Node root) {
        this.place = place;
        this.program = Program.of(root);
    }

    /**
     * Reads a formula.
     *
     * @param place where the user wrote it, such as {@code boundary[0].velocity}
     * @param let the named formulas that it may use
     */
    public static Formula parse(String place, String text, Map<String, Formula> let) {
        Formula formula = new Formula(place, Parser.parse(place, text, let));
        if (formula.program.size() > MOST_OPERATIONS) {
            throw new InvalidInputException(place + ": a formula may have at most " + MOST_OPERATIONS
                    + " operations. Give a long signal as a channel.");
        }
        if (!Double.isFinite(formula.root().value)) {
            throw formula.notFinite(formula.root().value, 0, null);
        }
        return formula;
    }

    public static Formula constant(double value) {
        return new Formula("a constant", Node.constant(value));
    }

    /** Refuses a name that a formula could not refer to. */
    public static void requireFreeName(String place, String name) {
        if (!Parser.NAME.matcher(name).matches()) {
            throw new InvalidInputException(
                    place + ": a name starts with a letter, and has only letters, digits and _.");
        }
        if (Parser.isBuiltIn(name)) {
            throw new InvalidInputException(
                    place + ": \"" + name + "\" already has a meaning in formulas. Choose another name.");
        }
    }

    public boolean dependsOnTime() {
        return root().ofTime;
    }

    /** Whether it uses a coordinate or the normal. */
    public boolean dependsOnPosition() {
        return root().ofPosition;
    }

    /** Whether it is the constant 0. */
    public boolean isZero() {
        return root().is(0);
    }

    /** The value of a formula that does not depend on position. */
    public double at(double t) {
        if (dependsOnPosition()) {
            throw new IllegalStateException(place + " depends on position");
        }
        double[] values = new double[program.size()];
        program.scalars(t, values);
        double value = values[values.length - 1];
        if (!Double.isFinite(value)) {
            throw notFinite(value, t, null);
        }
        return value;
    }

    /** The value of a formula that does not depend on position, then its first and second derivatives by t. */
    public double[] withDerivatives(double t) {
        double[] values = Derivatives.of(program, t);
        values[0] = at(t);
        return values;
    }

    /** The values of a formula that does not depend on time. */
    public double[] over(Sites sites) {
        if (dependsOnTime()) {
            throw new IllegalStateException(place + " depends on time");
        }
        double[] values = new double[sites.size()];
        bind(sites).evaluator().evaluate(0, values);
        return values;
    }

    /** Prepares any formula for evaluation at the same sites at many times. */
    public Field bind(Sites sites) {
        return new Field(this, program, sites);
    }

    /** The same formula as a sum of at most 16 products, if it has that form. */
    public Optional<List<Product>> separate() {
        List<Product> products = Separation.of(program).stream()
                .map(term -> new Product(new Formula(place, term.ofTime()), new Formula(place, term.ofPosition())))
                .toList();
        return products.isEmpty() ? Optional.empty() : Optional.of(products);
    }

    /** A text that is the same for formulas that compute the same operations on the same numbers. */
    public String signature() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < program.size(); i++) {
            Node node = program.nodes()[i];
            text.append(node.operation.name()).append(' ').append(Float.floatToIntBits((float) node.value));
            text.append(' ')
                    .append(program.left()[i])
                    .append(' ')
                    .append(program.right()[i])
                    .append(';');
        }
        return text.toString();
    }

    Node root() {
        return program.root();
    }

    InvalidInputException notFinite(double value, double t, @Nullable Vec3 point) {
        return new InvalidInputException(
                place + ": the formula is " + (Double.isNaN(value) ? "not a number" : "infinite")
                        + (dependsOnTime() ? " at t = " + (float) t + " s" : "")
                        + (point != null && dependsOnPosition() ? " at the point " + point : "")
                        + ". Look for a division by 0, an overflow, or a root or logarithm of a negative number; max(..., 0) guards a root.");
    }
}
