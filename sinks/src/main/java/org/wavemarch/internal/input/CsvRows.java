package org.wavemarch.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.Sample;
import org.wavemarch.stream.Time;

/** Decodes the lines below a table's header. */
final class CsvRows implements Records {
    /** A spreadsheet's errors, such as #DIV/0! or ####, start like comments but stand for data. */
    private static final Pattern COMMENT = Pattern.compile("```|//|#(?![A-Z/0]+[!?]|N/A|###)");

    private static final int MAX_LINES_IN_CELL = 100;
    private static final int DECIMAL_LOOK_AHEAD = 1000;

    private final Lines lines;
    private final InputSettings settings;
    private final Timestamps timestamps;
    private final DecimalMark decimal;
    private CsvHeader header;
    private boolean started;
    private long count;

    /** The first text below the header, which is a fault unless the true header follows it. */
    private @Nullable BadRecord stray;

    private long strayLine;

    /** The first empty row in a table without times, where it may stand for a lost sample; -1 once that was said. */
    private long emptyLine;

    CsvRows(CsvHeader header, Lines lines, InputSettings settings) {
        this.header = header;
        this.lines = lines;
        this.settings = settings;
        this.timestamps = new Timestamps(settings);
        this.decimal = new DecimalMark(settings.decimal());
        timestamps.setUnit(header.timeUnit());
    }

    @Override
    public List<Sample> decode(String line) throws BadRecord, IOException {
        long number = lines.number();
        if (!started && replacesHeader(line)) {
            return List.of();
        }
        if (!line.isEmpty()
                && "`/#".indexOf(line.charAt(0)) >= 0
                && COMMENT.matcher(line).lookingAt()) {
            return List.of();
        }
        List<String> cells = Cells.split(wholeRow(line), header.delimiter());
        if (isEmpty(cells, 0) && !(header.time() == Columns.ABSENT && line.equals("\"\""))) {
            emptyLine = started && emptyLine == 0 ? number : emptyLine;
            return List.of();
        }
        if (cells.equals(header.names()) || (!started && isAboveData(cells, number))) {
            return List.of();
        }
        if (!started) {
            started = true;
            finish();
            if (header.time() != Columns.ABSENT) {
                timestamps.warnOfUnusedRate();
            }
        }
        try {
            Sample sample = sample(cells);
            count++;
            return List.of(sample);
        } catch (BadRecord fault) {
            count += Numbers.looksNumeric(cells.get(0)) ? 1 : 0; // A garbled sample took its time; a remark did not.
            throw fault;
        }
    }

    @Override
    public void finish() {
        BadRecord fault = stray;
        stray = null;
        if (fault != null) {
            settings.reject(strayLine, fault);
        }
    }

    /** A line such as "Channel,cone" among an export's details only looks like the header. */
    private boolean replacesHeader(String line) {
        CsvHeader later = line.isBlank()
                        || Numbers.looksNumeric(line)
                        || settings.channels().isEmpty()
                ? null
                : new HeaderSearch(settings).match(line, lines.number());
        if (later == null || (later.time() == Columns.ABSENT && header.time() != Columns.ABSENT)) {
            return false;
        }
        if (line.startsWith("#") && later.delimiter() == ' ' && header.delimiter() != ' ') {
            return false; // A comment that happens to mention the columns.
        }
        header = later;
        stray = null;
        timestamps.setUnit(later.timeUnit());
        return true;
    }

    /** Deals with a row of units, or other text, between the header and the first numbers. */
    private boolean isAboveData(List<String> cells, long number) {
        if (Numbers.looksNumeric(cells.get(0)) || wanted(cells).stream().allMatch(CsvRows::isSampleText)) {
            return false;
        }
        boolean units =
                cells.size() >= header.namedWidth() && wanted(cells).stream().noneMatch(Numbers::looksNumeric);
        String unit = units && header.time() != Columns.ABSENT
                ? cells.get(header.time()).replaceAll("[()\\[\\]]", "")
                : "";
        if (ClockUnit.named(unit) != null) {
            timestamps.setUnit(unit);
        } else if (units && (unit.isEmpty() || unit.equalsIgnoreCase("UTC") || unit.contains(":ss"))) {
            settings.diagnostics().warn(settings.at(number) + "it holds no numbers, and is taken for a row of units.");
        } else if (stray == null && number < 2L * HeaderSearch.MAX_LINES) {
            stray = new BadRecord(BadRecord.quote(String.join(" ", cells)) + " is not a row of numbers");
            strayLine = number;
        } else {
            return number < 2L * HeaderSearch.MAX_LINES;
        }
        return true;
    }

    private static boolean isSampleText(String cell) {
        return Numbers.looksNumeric(cell) || Numbers.isMissing(cell);
    }

    /** In a file, a quoted cell may hold line breaks. A live source cannot wait to see whether its quote closes. */
    private String wholeRow(String line) throws IOException {
        String row = line;
        for (int i = 0; i < MAX_LINES_IN_CELL && !settings.live() && Cells.endsInQuotes(row, header.delimiter()); i++) {
            String more = row.length() < Lines.MAX_LENGTH ? lines.next() : null;
            if (more == null) {
                break;
            }
            row = row + " " + more;
        }
        return row;
    }

    private Sample sample(List<String> cells) throws BadRecord, IOException {
        int width = header.names().size();
        if (cells.size() < header.namedWidth() || !isEmpty(cells, width)) {
            throw new BadRecord(
                    "it has " + cells.size() + (cells.size() == 1 ? " cell" : " cells") + ", but the header has "
                            + width,
                    cells.size() > width && header.delimiter() == ','
                            ? "If its numbers have decimal commas, save the file with semicolons between the cells."
                            : "Complete the row or delete it; the file may have been cut off.");
        }
        if (!decimal.isKnown()) {
            settleDecimal(wanted(cells));
        }
        Time time = header.time() == Columns.ABSENT
                ? countedTime()
                : timestamps.parse(decimal.plain(cells.get(header.time()), width == 1));
        double[] values = new double[header.values().length];
        for (int i = 0; i < values.length; i++) {
            int column = header.values()[i];
            values[i] = Numbers.value(
                    decimal.plain(cells.get(column), width == 1), header.names().get(column));
        }
        return Sample.of(time, values);
    }

    private Time countedTime() {
        if (emptyLine > 0) {
            settings.diagnostics()
                    .warn(settings.at(emptyLine)
                            + "an empty row takes no time. Write NaN if a sample is missing there.");
            emptyLine = -1;
        }
        return Time.of((double) count / settings.rate());
    }

    private void settleDecimal(List<String> cells) throws IOException {
        cells.forEach(decimal::learn);
        String doubtful =
                cells.stream().filter(DecimalMark::readsEitherWay).findFirst().orElse(null);
        if (decimal.isKnown() || doubtful == null) {
            return;
        }
        if (!settings.live()) {
            learnFromLaterRows();
        }
        char mark = doubtful.indexOf(',') >= 0 ? ',' : '.';
        // Semicolons go with decimal commas, and all else with points. For the other pairs a file needs the option.
        boolean usual = (mark == ',') == (header.delimiter() == ';');
        if (!decimal.isKnown() && (usual || settings.live())) {
            decimal.assume(mark);
            if (!usual) {
                settings.diagnostics()
                        .warn(settings.at(lines.number()) + "the mark in \"" + doubtful
                                + "\" is taken for the decimal mark. If it marks thousands, give --decimal.");
            }
        } else if (!decimal.isKnown()) {
            decimal.assume(mark == ',' ? '.' : ','); // So that reading the cell reports it.
        }
    }

    private void learnFromLaterRows() throws IOException {
        for (String line : lines.peek(DECIMAL_LOOK_AHEAD)) {
            try {
                wanted(Cells.split(line, header.delimiter())).forEach(decimal::learn);
            } catch (BadRecord reportedInItsTurn) {
                return; // No row after it will be read.
            }
        }
    }

    /** The cells of the time and the channels, as far as the row has them. */
    private List<String> wanted(List<String> cells) {
        List<String> wanted = new ArrayList<>();
        for (int i = -1; i < header.values().length; i++) {
            int column = i < 0 ? header.time() : header.values()[i];
            if (column != Columns.ABSENT && column < cells.size()) {
                wanted.add(cells.get(column));
            }
        }
        return wanted;
    }

    private static boolean isEmpty(List<String> cells, int from) {
        for (int i = from; i < cells.size(); i++) {
            if (!cells.get(i).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
