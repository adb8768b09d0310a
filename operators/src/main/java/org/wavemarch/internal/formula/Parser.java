package org.wavemarch.internal.formula;

import static org.wavemarch.internal.formula.Operation.ABS;
import static org.wavemarch.internal.formula.Operation.COS;
import static org.wavemarch.internal.formula.Operation.EXP;
import static org.wavemarch.internal.formula.Operation.LOG;
import static org.wavemarch.internal.formula.Operation.MAX;
import static org.wavemarch.internal.formula.Operation.MIN;
import static org.wavemarch.internal.formula.Operation.SIN;
import static org.wavemarch.internal.formula.Operation.SQRT;
import static org.wavemarch.internal.formula.Operation.STEP;
import static org.wavemarch.internal.formula.Operation.TAN;
import static org.wavemarch.internal.formula.Operation.TANH;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavemarch.internal.text.Spelling;
import org.wavemarch.stream.InvalidInputException;

/**
 * Recursive descent over this grammar, in which {@code -x^2} is {@code -(x^2)} and powers group to the right.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
final class Parser {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");

    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final int DEEPEST_NESTING = 200;
    private static final int LONGEST_TEXT = 100_000;
    private static final Map<String, Operation> FUNCTIONS = new TreeMap<>();
    private static final Map<String, Node> VARIABLES =
            new TreeMap<>(Map.of("t", Node.variable(Operation.TIME), "pi", Node.constant(Math.PI)));

    static {
        for (Operation function : List.of(SIN, COS, TAN, EXP, LOG, SQRT, ABS, TANH, MIN, MAX, STEP)) {
            FUNCTIONS.put(function.name().toLowerCase(Locale.ROOT), function);
        }
        for (Operation axis :
                List.of(Operation.X, Operation.Y, Operation.Z, Operation.NX, Operation.NY, Operation.NZ)) {
            VARIABLES.put(axis.name().toLowerCase(Locale.ROOT), Node.variable(axis));
        }
    }

    private final String place;
    private final String text;
    private final Map<String, Formula> let;
    private int position;
    private int nesting;

    private Parser(String place, String text, Map<String, Formula> let) {
        this.place = place;
        this.text = text;
        this.let = let;
    }

    static Node parse(String place, String text, Map<String, Formula> let) {
        if (text.length() > LONGEST_TEXT) {
            throw new InvalidInputException(place + ": a formula may have at most " + LONGEST_TEXT
                    + " characters. Give a long signal as a channel.");
        }
        Parser parser = new Parser(place, text, let);
        Node root = parser.sum();
        if (parser.position < text.length()) {
            throw parser.unexpected("an operator");
        }
        return root;
    }

    static boolean isBuiltIn(String name) {
        return FUNCTIONS.containsKey(name) || VARIABLES.containsKey(name);
    }

    private Node sum() {
        Node node = product();
        while (true) {
            if (take('+')) {
                node = node.with(Operation.ADD, product());
            } else if (take('-')) {
                node = node.with(Operation.SUBTRACT, product());
            } else {
                return node;
            }
        }
    }

    private Node product() {
        Node node = signed();
        while (true) {
            if (take('*')) {
                node = node.times(signed());
            } else if (take('/')) {
                node = node.with(Operation.DIVIDE, signed());
            } else {
                return node;
            }
        }
    }

    /** Every recursion passes through here, so this is where nesting is counted. */
    private Node signed() {
        if (++nesting > DEEPEST_NESTING) {
            throw fault(position, "it is nested more than " + DEEPEST_NESTING + " deep. Name its parts in \"let\".");
        }
        Node node;
        if (take('-')) {
            node = signed().then(Operation.NEGATE);
        } else if (take('+')) {
            node = signed();
        } else {
            node = atom();
            node = take('^') ? node.power(signed()) : node;
        }
        nesting--;
        return node;
    }

    private Node atom() {
        if (take('(')) {
            Node inner = sum();
            close();
            return inner;
        }
        int start = position;
        String number = match(NUMBER);
        if (!number.isEmpty()) {
            double value = Double.parseDouble(number);
            if (Double.isInfinite(value)) {
                throw fault(start, "the number is too large. Keep it below 1e308.");
            }
            return Node.constant(value);
        }
        String name = match(NAME);
        if (name.isEmpty()) {
            throw unexpected("a number, a name or \"(\"");
        }
        Formula named = let.get(name);
        Node variable = named != null ? named.root() : VARIABLES.get(name);
        return variable != null ? variable : call(name, start);
    }

    private Node call(String name, int start) {
        Operation function = FUNCTIONS.get(name);
        boolean called = take('(');
        if (function == null && called) {
            throw fault(
                    start,
                    "there is no function " + Spelling.quote(name) + ". " + Spelling.advice(name, FUNCTIONS.keySet()));
        }
        if (function == null) {
            TreeSet<String> known = new TreeSet<>(let.keySet());
            known.addAll(VARIABLES.keySet());
            throw fault(
                    start,
                    "the name " + Spelling.quote(name) + " is not defined before this point. "
                            + Spelling.advice(name, known));
        }
        if (!called) {
            throw fault(start, name + " is a function. Write " + name + "(...).");
        }
        List<Node> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (take(','));
        close();
        boolean several = function == MIN || function == MAX;
        if (several != (arguments.size() > 1)) {
            throw fault(
                    start,
                    name
                            + (several
                                    ? " takes two or more arguments."
                                    : " takes one argument. Write decimals with a point."));
        }
        return several
                ? arguments.stream().reduce((a, b) -> a.with(function, b)).orElseThrow()
                : arguments.get(0).then(function);
    }

    private void close() {
        if (!take(')')) {
            throw unexpected("\")\" or an operator");
        }
    }

    /** Skips blanks, and then the symbol if it is next. */
    private boolean take(char symbol) {
        while (position < text.length()
                && (Character.isWhitespace(text.charAt(position)) || Character.isSpaceChar(text.charAt(position)))) {
            position++;
        }
        if (position < text.length() && text.charAt(position) == symbol) {
            position++;
            return true;
        }
        return false;
    }

    private String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        position = matcher.end();
        return matcher.group();
    }

    private InvalidInputException unexpected(String wanted) {
        if (position == text.length()) {
            return fault(position, "it ends where " + wanted + " should follow.");
        }
        int found = text.codePointAt(position);
        String cure = switch (found) {
            case '*' -> " Write a power with ^.";
            case ',' -> " Write decimals with a point.";
            case '<', '>', '=' -> " For a > b write step(a - b), which is 1 where that holds and 0 elsewhere.";
            default -> found == '(' || Character.isLetterOrDigit(found) ? " Write a product with *." : "";
        };
        return fault(
                position,
                "found " + Spelling.quote(Character.toString(found)) + " where " + wanted + " should be." + cure);
    }

    private InvalidInputException fault(int index, String what) {
        return new InvalidInputException(
                place + ": in the formula " + Spelling.quote(text) + " at character " + (index + 1) + ", " + what);
    }
}
