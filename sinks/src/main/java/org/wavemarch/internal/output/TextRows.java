package org.wavemarch.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Time;
import tools.jackson.core.io.JsonStringEncoder;
import tools.jackson.core.io.NumberOutput;

/** Readings as lines of CSV or JSON. Values keep every bit. Not thread-safe. */
public final class TextRows implements RowEncoder {
    /** Times resolve 1e-5 of a step: ample, yet coarser than the rounding in 1e10 steps, which would show as noise. */
    private static final int DIGITS_PER_STEP = 5;

    /** Where a spreadsheet would start a formula. Some split cells at semicolons or tabs, whatever the quotes say. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=\\s*[=+@-])");

    private final String header;
    private final List<String> prefixes;
    private final boolean json;
    private final long ticksPerSecond;
    private final StringBuilder line = new StringBuilder();

    private TextRows(String header, List<String> prefixes, boolean json, double step) {
        this.header = header;
        this.prefixes = prefixes;
        this.json = json;
        double decimals = Math.ceil(-Math.log10(step)) + DIGITS_PER_STEP;
        this.ticksPerSecond = (long) Math.pow(10, Math.max(6, Math.min(18, decimals)));
    }

    /** Rows of cells under a header. */
    public static TextRows csv(List<String> names, double step, char delimiter) {
        StringWriter header = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder()
                .fieldSeparator(delimiter)
                .lineDelimiter(LineDelimiter.LF)
                .build(header)) {
            writer.writeRecord(Stream.concat(Stream.of("t"), names.stream())
                    .map(name -> FORMULA.matcher(name).replaceAll("$1'"))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new TextRows(
                header.toString(),
                names.stream().map(name -> String.valueOf(delimiter)).toList(),
                false,
                step);
    }

    /** One JSON object to a line. */
    public static TextRows jsonLines(List<String> names, double step) {
        return new TextRows("", names.stream().map(TextRows::jsonKey).toList(), true, step);
    }

    private static String jsonKey(String name) {
        StringBuilder key = new StringBuilder(",\"");
        JsonStringEncoder.getInstance().quoteAsString(name, key);
        return key.append("\":").toString();
    }

    @Override
    public byte[] header(long rowBytes) {
        return header.getBytes(UTF_8);
    }

    @Override
    public byte[] encode(Reading reading) {
        line.setLength(0);
        line.append(json ? "{\"t\":" : "");
        appendTime(reading.time());
        for (int i = 0; i < prefixes.size(); i++) {
            double value = reading.value(i);
            line.append(prefixes.get(i));
            line.append(json && !Double.isFinite(value) ? "null" : NumberOutput.toString(value, true));
        }
        return line.append(json ? "}\n" : "\n").toString().getBytes(UTF_8);
    }

    private void appendTime(Time time) {
        long ticks = Math.round(time.fraction() * (double) ticksPerSecond);
        long whole = time.whole() + ticks / ticksPerSecond;
        ticks %= ticksPerSecond;
        if (whole < 0) {
            line.append('-');
            whole = ticks == 0 ? -whole : -whole - 1;
            ticks = (ticksPerSecond - ticks) % ticksPerSecond;
        }
        int point = line.append(whole).length();
        line.append(ticksPerSecond + ticks).setCharAt(point, '.'); // The leading 1 keeps the zeros after the point.
        int end = line.length();
        while (end > point + 2 && line.charAt(end - 1) == '0') {
            end--;
        }
        line.setLength(end);
    }
}
