package org.wavemarch.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Reads plain CSV or JSON Lines. */
public final class TextReader implements SampleReader {
    private final BufferedReader lines;
    private final InputSettings settings;
    private String[] header = {};
    private long number;
    private long count;
    private @Nullable Time last;

    /** A reader that has read nothing yet. */
    public TextReader(InputStream bytes, InputSettings settings) {
        this.lines = new BufferedReader(new InputStreamReader(bytes, UTF_8));
        this.settings = settings;
    }

    @Override
    public @Nullable Sample next() throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            if (header.length == 0 && !line.startsWith("{")) {
                header = line.split(",", -1);
            } else if (!line.isBlank()) {
                try {
                    Sample sample = decode(fields(line));
                    if (last == null || sample.time().compareTo(last) > 0) {
                        last = sample.time();
                        return sample;
                    }
                    settings.reject("late", settings.at(number) + "the time goes backwards.", "Sort the rows.");
                } catch (NumberFormatException | JacksonException e) {
                    settings.reject("malformed", settings.at(number) + "the row is malformed.", "Correct it.");
                }
            }
        }
        return null;
    }

    private Map<String, String> fields(String line) {
        Map<String, String> fields = new HashMap<>();
        if (header.length == 0) {
            JsonMapper.shared()
                    .reader(tools.jackson.databind.DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .readTree(line)
                    .forEachEntry((k, v) -> fields.put(key(k), v.toString()));
        } else {
            String[] cells = line.split(",", -1);
            for (int i = 0; i < header.length; i++) {
                fields.put(key(header[i]), cells.length == header.length ? cells[i].strip() : "?");
            }
        }
        return fields;
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    private Sample decode(Map<String, String> fields) {
        double[] values = new double[settings.channels().size()];
        for (int i = 0; i < values.length; i++) {
            String column = settings.channels().get(i).column();
            String cell = fields.get(key(column));
            if (cell == null) {
                throw new InvalidInputException(
                        settings.at(number) + "there is no column \"" + column + "\". Use one of " + fields.keySet());
            }
            values[i] = cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
        }
        String time = fields.getOrDefault("t", fields.get("time"));
        if (time == null && settings.rate() == 0) {
            throw new InvalidInputException(settings.at(number) + "there is no time column. Give --rate.");
        }
        return Sample.of(
                time == null ? Time.of((double) count++ / settings.rate()) : Time.of(new BigDecimal(time)), values);
    }
}
