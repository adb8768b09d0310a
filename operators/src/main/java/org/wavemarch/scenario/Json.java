package org.wavemarch.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.wavemarch.internal.scene.Checks;
import org.wavemarch.internal.text.Spelling;
import org.wavemarch.stream.InvalidInputException;
import tools.jackson.databind.JsonNode;

/** A JSON value that knows its key path, and converts nothing behind the user's back. */
record Json(String path, JsonNode node) {
    /** Refuses any key but these. */
    Json only(String... keys) {
        List<String> known = List.of(keys);
        members().forEach((key, value) -> {
            if (!known.contains(key)) {
                throw value.fault("unknown key. " + Spelling.advice(key, known));
            }
        });
        return this;
    }

    /** The members of an object, in the order of the file. */
    Map<String, Json> members() {
        if (!node.isObject()) {
            throw expected("an object in { }");
        }
        Map<String, Json> members = new LinkedHashMap<>();
        node.properties()
                .forEach(member ->
                        members.put(member.getKey(), new Json(child(path, member.getKey()), member.getValue())));
        return members;
    }

    static String child(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    Optional<Json> find(String key) {
        return Optional.ofNullable(members().get(key));
    }

    Json get(String key) {
        return find(key).orElseThrow(() -> fault("the key \"" + key + "\" is missing. Add it."));
    }

    List<Json> items() {
        if (!node.isArray()) {
            throw expected("a list in [ ]");
        }
        List<Json> items = new ArrayList<>();
        node.forEach(item -> items.add(new Json(path + "[" + items.size() + "]", item)));
        return items;
    }

    double number() {
        if (!node.isNumber()) {
            throw expected("a number in SI units, without quotation marks");
        }
        return Checks.finite(path, node.numberValue().doubleValue());
    }

    double number(String key, double otherwise) {
        return find(key).map(Json::number).orElse(otherwise);
    }

    int integer() {
        double number = number();
        if (number != (int) number) {
            throw expected("a whole number");
        }
        return (int) number;
    }

    boolean flag() {
        if (!node.isBoolean()) {
            throw expected("true or false, without quotation marks");
        }
        return node.booleanValue();
    }

    String text() {
        if (!node.isString()) {
            throw expected("text in quotation marks");
        }
        return node.stringValue();
    }

    /** The text of a formula, which may be written as a bare number. */
    String formula() {
        if (!node.isString() && !node.isNumber()) {
            throw expected("a number, or a formula in quotation marks");
        }
        return node.isNumber() ? Double.toString(number()) : text();
    }

    /** One of a few words, in any letter case. */
    String word(String... words) {
        return choice(List.of(words), Function.identity());
    }

    <T> T choice(List<T> options, Function<T, String> name) {
        List<String> words = options.stream()
                .map(name)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        int index = words.indexOf(text().strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw fault(Spelling.quote(text()) + " is unknown. " + Spelling.advice(text(), words));
        }
        return options.get(index);
    }

    boolean is(String word) {
        return node.isString() && text().strip().equalsIgnoreCase(word);
    }

    Point point() {
        if (!node.isArray() || node.size() < 2 || node.size() > 3) {
            throw expected("three numbers, [x, y, z], or two in a 2D scene");
        }
        double[] at = items().stream().mapToDouble(Json::number).toArray();
        return at.length == 2 ? Point.of(at[0], at[1]) : Point.of(at[0], at[1], at[2]);
    }

    InvalidInputException expected(String what) {
        String found = node.toString();
        return fault("expected " + what + ", but found "
                + (found.length() > 60 ? found.substring(0, 60) + "..." : found) + ".");
    }

    InvalidInputException fault(String message) {
        return Checks.fault(path.isEmpty() ? "the scenario" : path, message);
    }
}
