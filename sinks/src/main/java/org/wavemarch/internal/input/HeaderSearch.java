package org.wavemarch.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Channel;

/**
 * Finds a table's header and its delimiter: the first line that names all the columns that are wanted. If there is
 * none, the error is about the line that came closest.
 */
final class HeaderSearch {
    static final int MAX_LINES = 1000;

    /** A live source is refused after so many rows of numbers; a file gets all of {@link #MAX_LINES}. */
    private static final int LIVE_ROWS = 3;

    /** Rarest first, because names hold commas more often than tabs. */
    private static final String DELIMITERS = "\t;|,";

    private static final Pattern COMMENT_SIGN = Pattern.compile("^# *+(?=[^,;|\\t])");

    private final InputSettings settings;
    private @Nullable BadRecord closest;
    private long closestLine;
    private int closestScore = -1;
    private int dataRows;
    private String unclosed = "";

    HeaderSearch(InputSettings settings) {
        this.settings = settings;
    }

    /** The header if this line is one. Throws once it is clear that none will come. */
    @Nullable
    CsvHeader offer(String line, long number) {
        if (line.isBlank()) {
            return null;
        }
        // A spreadsheet's header may have a line break in a quoted name.
        String joined = unclosed + line;
        CsvHeader header = unclosed.isEmpty() ? null : match(joined, number);
        header = header != null ? header : match(line, number);
        boolean open = joined.length() < Columns.MAX_COUNT
                && DELIMITERS.chars().anyMatch(delimiter -> Cells.endsInQuotes(joined, (char) delimiter));
        unclosed = open ? joined + " " : "";
        int allowedRows = closestScore > 1 ? 1 : LIVE_ROWS; // A score over 1 shows that the header has been seen.
        if (header == null && (number >= MAX_LINES || (settings.live() && dataRows >= allowedRows))) {
            finish();
        }
        return header;
    }

    /** Throws the reason why no line was a header, unless there was no text at all. */
    void finish() {
        if (closest != null) {
            throw settings.fatal(closestLine, closest);
        }
    }

    /** The header that this line is, if any. */
    @Nullable
    CsvHeader match(String line, long number) {
        if (line.indexOf('\0') >= 0) {
            note(number, 0, new BadRecord("it is not text", "Save the table as CSV, in UTF-8 or UTF-16."));
            return null;
        }
        // NumPy puts a # before its header; but a # of its own names a column of row numbers.
        String names = COMMENT_SIGN.matcher(line).replaceFirst("");
        boolean data = false;
        for (char delimiter : delimiters(line)) {
            try {
                List<String> cells = Cells.split(names, delimiter);
                CsvHeader header = resolve(cells, delimiter, number);
                if (header != null) {
                    return header;
                }
                data |= isData(cells);
            } catch (BadRecord fault) {
                note(number, 0, fault);
            }
        }
        dataRows += data ? 1 : 0;
        return null;
    }

    private List<Character> delimiters(String line) {
        if (settings.delimiter() != 0) {
            return List.of(settings.delimiter());
        }
        List<Character> found = new ArrayList<>();
        DELIMITERS.chars().filter(c -> line.indexOf(c) >= 0).forEach(c -> found.add((char) c));
        // A single column is taken to be separated by tabs, which leaves commas free to be decimal marks.
        return found.isEmpty() ? List.of('\t', ' ') : found;
    }

    private static boolean isData(List<String> cells) {
        return 2 * cells.stream().filter(Numbers::looksNumeric).count() > cells.size();
    }

    private @Nullable CsvHeader resolve(List<String> cells, char delimiter, long number) {
        Columns columns = new Columns(cells, settings);
        List<BadRecord> faults = new ArrayList<>();
        int[] values = new int[settings.channels().size()];
        int time = Columns.ABSENT;
        int found = 0;
        try {
            for (int i = 0; i < values.length; i++) {
                Channel channel = settings.channels().get(i);
                values[i] = columns.find(channel.column());
                if (values[i] == Columns.ABSENT) {
                    faults.add(columns.lacking(channel));
                }
            }
            found = values.length - faults.size();
            time = columns.findTime();
            if (time != Columns.ABSENT) {
                found++;
            } else if (settings.rate() == 0) {
                faults.add(columns.lackingTime());
            }
        } catch (BadRecord fault) {
            faults.add(fault);
            found += settings.timeColumn() == null ? 1 : 0; // Names that are ambiguous are still names.
        }
        if (faults.isEmpty()) {
            return new CsvHeader(delimiter, cells, time, time == Columns.ABSENT ? "" : columns.timeUnit(time), values);
        }
        if (found == 0 && isData(cells)) {
            note(
                    number,
                    0,
                    new BadRecord(
                            "it holds numbers, and no header comes before it",
                            "Add a first line of names, such as " + example()));
        } else if (found > 0 || dataRows == 0) {
            // With no name to go by, the last line before the numbers is the likeliest header; but not split at blanks.
            if (found > 0 || delimiter != ' ' || settings.delimiter() == ' ') {
                note(number, found + 1, withDelimiterHint(faults.get(0), cells));
            }
        }
        return null;
    }

    private static BadRecord withDelimiterHint(BadRecord fault, List<String> cells) {
        String hint = cells.size() == 1 ? " If that is several columns, give --delimiter." : "";
        return new BadRecord(String.valueOf(fault.getMessage()), fault.cure() + hint);
    }

    private String example() {
        StringBuilder names = new StringBuilder(settings.rate() > 0 ? "" : ",t");
        settings.channels().forEach(channel -> names.append(',').append(channel.column()));
        return "\"" + names.substring(Math.min(1, names.length())) + "\".";
    }

    private void note(long number, int score, BadRecord fault) {
        if (score > closestScore || (score == closestScore && score > 0)) {
            closest = fault;
            closestLine = number;
            closestScore = score;
        }
    }
}
