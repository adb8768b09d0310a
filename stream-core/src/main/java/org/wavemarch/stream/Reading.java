package org.wavemarch.stream;

import java.util.List;

/** Named values at one moment, such as what the probes report at the end of a step. Immutable. */
public final class Reading {
    private final Time time;
    private final List<String> names;
    private final double[] values;

    private Reading(Time time, List<String> names, double[] values) {
        this.time = time;
        this.names = names;
        this.values = values;
    }

    /** A reading with one value for each name. Both are copied. */
    public static Reading of(Time time, List<String> names, double... values) {
        if (names.size() != values.length) {
            throw new InvalidInputException(values.length + " values were given for the names " + names + ".");
        }
        return new Reading(time, List.copyOf(names), values.clone());
    }

    /** When the values hold. */
    public Time time() {
        return time;
    }

    /** The names of the values, in order. */
    public List<String> names() {
        return names;
    }

    /** The value at an index of {@link #names()}. */
    public double value(int index) {
        return values[index];
    }

    /** The value of that name. */
    public double value(String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new InvalidInputException("There is no value named \"" + name + "\". Use one of " + names + ".");
        }
        return values[index];
    }

    /** A copy of all the values. */
    public double[] values() {
        return values.clone();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("t=").append(time);
        for (int i = 0; i < values.length; i++) {
            text.append(' ').append(names.get(i)).append('=').append(values[i]);
        }
        return text.toString();
    }
}
