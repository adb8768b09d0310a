package org.wavemarch.internal.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits one row into trimmed cells. Going row by row keeps a stray quote from swallowing a live stream. */
final class Cells {
    /** Runs of blanks, but not before a unit in brackets. */
    private static final Pattern BLANKS = Pattern.compile("(?<![ \\t])[ \\t]++(?![(\\[])");

    private Cells() {}

    static List<String> split(String row, char delimiter) throws BadRecord {
        List<String> cells = new ArrayList<>();
        if (row.indexOf('"') >= 0) {
            for (String cell : quoted(row, delimiter)) {
                if (delimiter != ' ' || !cell.isEmpty()) {
                    cells.add(cell.strip());
                }
            }
        } else if (delimiter == ' ') {
            cells.addAll(List.of(BLANKS.split(row.strip(), Columns.MAX_COUNT + 1)));
        } else {
            int start = 0;
            while (start <= row.length() && cells.size() <= Columns.MAX_COUNT) {
                int end = row.indexOf(delimiter, start);
                end = end < 0 ? row.length() : end;
                cells.add(row.substring(start, end).strip());
                start = end + 1;
            }
        }
        if (cells.size() > Columns.MAX_COUNT) {
            throw new BadRecord("it has more cells than the limit of " + Columns.MAX_COUNT, "Leave out some columns.");
        }
        return cells;
    }

    private static List<String> quoted(String row, char delimiter) throws BadRecord {
        try {
            return CsvReader.builder()
                    .fieldSeparator(delimiter)
                    .trimWhitespacesAroundQuotes(delimiter != ' ')
                    .allowUnclosedQuote(false)
                    .ofSingleCsvRecord(row)
                    .getFields();
        } catch (CsvParseException e) {
            throw new BadRecord("its quotes do not enclose whole cells");
        }
    }

    /** Whether the row ends inside a quoted cell, which then goes on in the next line. */
    static boolean endsInQuotes(String row, char delimiter) {
        int opening = row.indexOf('"');
        while (opening >= 0) {
            int before = opening - 1;
            while (before >= 0 && row.charAt(before) == ' ' && delimiter != ' ') {
                before--;
            }
            int closing = opening;
            if (before < 0 || row.charAt(before) == delimiter) { // Elsewhere it is a mark for inches.
                closing = row.indexOf('"', opening + 1);
                while (closing >= 0 && row.startsWith("\"\"", closing)) {
                    closing = row.indexOf('"', closing + 2);
                }
                if (closing < 0) {
                    return true;
                }
            }
            opening = row.indexOf('"', closing + 1);
        }
        return false;
    }
}
