package org.wavemarch.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * One JSON record as a flat table of text. Nested names are joined by points. The outermost array on a path runs down
 * the table, and arrays inside it run across, as {@code name[0]}, {@code name[1]} and so on.
 */
final class JsonFields {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_PATH_LENGTH = 1000;
    private static final int MAX_CELLS = 2_000_000;
    private static final int SINGLE = -1;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    /** What a path holds: one value, or one for each element of an array. */
    record Field(List<String> texts, boolean isArray) {
        /** The text in a row of the table. A single value holds for every row. */
        String text(int row) {
            return texts.get(isArray ? row : 0);
        }
    }

    private final Map<String, Field> fields = new LinkedHashMap<>();
    private int cells;

    private JsonFields() {}

    static Map<String, Field> parse(String record) throws BadRecord {
        JsonFields table = new JsonFields();
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), record)) {
            JsonToken first = parser.nextToken();
            if (first == null || !first.isStructStart()) {
                throw notJson(record);
            }
            table.read(parser, "", SINGLE);
            if (parser.nextToken() != null) {
                throw notJson(record);
            }
        } catch (JacksonException e) {
            throw notJson(record);
        }
        return table.fields;
    }

    private static BadRecord notJson(String record) {
        return new BadRecord(
                BadRecord.quote(record) + " is not one whole JSON record, nested at most " + MAX_DEPTH + " deep",
                "Write one object on each line, such as {\"t\": 0.001, \"cone\": 0.42}.");
    }

    private void read(JsonParser parser, String path, int row) throws BadRecord {
        if (path.length() > MAX_PATH_LENGTH || fields.size() > Columns.MAX_COUNT) {
            throw tooLarge();
        }
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                parser.nextToken();
                read(parser, path.isEmpty() ? name : path + "." + name, row);
            }
        } else if (token == JsonToken.START_ARRAY) {
            readArray(parser, path, row);
        } else {
            Field field = fields.computeIfAbsent(path, unused -> new Field(new ArrayList<>(1), row != SINGLE));
            if (field.isArray == (row == SINGLE) || field.texts.size() > Math.max(0, row)) {
                throw new BadRecord("it has the field " + BadRecord.quote(path) + " twice");
            }
            pad(field, row);
            field.texts.add(parser.getString().strip());
        }
    }

    private void readArray(JsonParser parser, String path, int row) throws BadRecord {
        int known = fields.size();
        int length = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            read(parser, row == SINGLE ? path : path + "[" + length + "]", row == SINGLE ? length : row);
            length++;
        }
        if (row == SINGLE) {
            if (length == 0) {
                fields.putIfAbsent(path, new Field(new ArrayList<>(), true));
            }
            for (Field field : fields.values().stream().skip(known).toList()) {
                pad(field, length);
            }
        }
    }

    /** An element that lacks a field must not move the later ones up. */
    private void pad(Field field, int length) throws BadRecord {
        while (field.texts.size() < length) {
            field.texts.add("");
            if (++cells > MAX_CELLS) {
                throw tooLarge();
            }
        }
    }

    private static BadRecord tooLarge() {
        return new BadRecord(
                "it passes the limit of " + Columns.MAX_COUNT + " fields, with names of " + MAX_PATH_LENGTH
                        + " characters",
                "Send smaller records.");
    }
}
