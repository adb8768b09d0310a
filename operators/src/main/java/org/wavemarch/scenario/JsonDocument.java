package org.wavemarch.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.wavemarch.stream.InvalidInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The text of a scenario file, as editors save it. Faults found in its content are given their line here. */
final class JsonDocument {
    private static final int LARGEST_FILE = 16 << 20;

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final String name;
    private final String text;

    JsonDocument(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(LARGEST_FILE + 1);
        if (bytes.length > LARGEST_FILE) {
            throw new InvalidInputException(
                    name + " is larger than 16 MB, the limit for a scenario. Is it the right file?");
        }
        String decoded = decode(bytes);
        this.name = name;
        this.text = decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    }

    <T> T read(Function<Json, T> reader) {
        Json root = new Json("", parse());
        try {
            return reader.apply(root);
        } catch (InvalidInputException fault) {
            String message = String.valueOf(fault.getMessage());
            throw new InvalidInputException(place(lineOf(message)) + message, fault);
        }
    }

    private JsonNode parse() {
        try {
            JsonNode root = MAPPER.readTree(text);
            if (root.isMissingNode()) {
                throw new InvalidInputException(
                        name + " is empty. A scenario is a JSON object with at least a \"mesh\".");
            }
            return root;
        } catch (JacksonException fault) {
            if (!text.isBlank() && "{/#".indexOf(text.strip().charAt(0)) < 0) {
                throw new InvalidInputException(
                        name
                                + " is neither a scenario, which is JSON and starts with {, nor a mesh, whose name ends in .msh, .stl, .ply, .obj or .off."
                                + " From a CAD program, export STL.",
                        fault);
            }
            int line = fault.getLocation() == null ? 0 : fault.getLocation().getLineNr();
            throw new InvalidInputException(place(line) + explain(String.valueOf(fault.getOriginalMessage())), fault);
        }
    }

    /** Jackson's messages go on to name its own classes and settings, which a user cannot act on. */
    private static String explain(String message) {
        String cause = message.split(" ?\\((start marker|for \\w+ starting|bound as|[^(]*`)|: enable `|\n", 2)[0];
        if (message.startsWith("Duplicate")) {
            return cause + ". Give each key once.";
        }
        return "this is not valid JSON: " + cause + ". "
                + (message.contains("escape")
                        ? "Write paths with / in place of \\."
                        : "Check the commas, brackets and straight quotation marks up to here.");
    }

    private String place(int line) {
        return name + (line > 0 ? ", line " + line : "") + ": ";
    }

    /** The line of the longest key path that the message starts with, or 0. */
    private int lineOf(String message) {
        int line = 0;
        int longest = 0;
        try (JsonParser parser = MAPPER.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                TokenStreamContext context = parser.streamReadContext();
                String path = path(token.isStructStart() ? context.getParent() : context);
                if (path.length() > longest
                        && message.length() > path.length()
                        && message.startsWith(path)
                        && ":.[ ".indexOf(message.charAt(path.length())) >= 0) {
                    longest = path.length();
                    line = parser.currentTokenLocation().getLineNr();
                }
            }
        }
        return line;
    }

    private static String path(TokenStreamContext context) {
        if (context.inRoot()) {
            return "";
        }
        String parent = path(context.getParent());
        return context.inArray()
                ? parent + "[" + context.getCurrentIndex() + "]"
                : Json.child(parent, context.currentName());
    }

    /** JSON starts with an ASCII character, so its zero bytes reveal a wide encoding even without a byte-order mark. */
    private static String decode(byte[] bytes) {
        int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0 || (head & 0xFFFF) == 0) {
            return new String(bytes, Charset.forName(head >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE"));
        }
        if (head >>> 16 == 0xFEFF || head >>> 24 == 0) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (head >>> 16 == 0xFFFE || (head & 0xFF0000) == 0) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
