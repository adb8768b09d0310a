package org.wavemarch.scenario;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A given quantity, in SI units. Formulas know {@code x y z nx ny nz t pi}, {@code + - * / ^}, the scenario's
 * {@code let} names and {@code sin cos tan exp log sqrt abs tanh min max step}; they are read when the scenario is built.
 */
public final class Value {
    static final Value NONE = new Value(List.of());

    /** A formula, times the signal of a channel if one is named. */
    record Term(@Nullable String channel, String formula, boolean imaginary) {
        Term(@Nullable String channel, String formula) {
            this(channel, formula, false);
        }
    }

    final List<Term> terms;

    Value(List<Term> terms) {
        this.terms = terms;
    }

    /** A constant, switched on at the start of the run. */
    public static Value of(double number) {
        return formula(Double.toString(number));
    }

    /** A formula of time and position. */
    public static Value formula(String formula) {
        return new Value(List.of(new Term(null, Objects.requireNonNull(formula, "formula"))));
    }

    /** The signal of a channel, the same everywhere. */
    public static Value channel(String name) {
        return channel(name, "1");
    }

    /** The signal of a channel, times a formula of position. */
    public static Value channel(String name, String shape) {
        return new Value(
                List.of(new Term(Objects.requireNonNull(name, "name"), Objects.requireNonNull(shape, "shape"))));
    }

    /** This value times i, for a scenario of one frequency. */
    public Value timesI() {
        return new Value(terms.stream()
                .map(term -> new Term(
                        term.channel, term.imaginary ? "-(" + term.formula + ")" : term.formula, !term.imaginary))
                .toList());
    }

    /** The real or the imaginary part. */
    Value part(boolean imaginary) {
        return new Value(terms.stream()
                .filter(term -> term.imaginary == imaginary)
                .map(term -> new Term(term.channel, term.formula))
                .toList());
    }

    /** The sum of this value and another. */
    public Value plus(Value other) {
        return new Value(Stream.concat(terms.stream(), other.terms.stream()).toList());
    }
}
