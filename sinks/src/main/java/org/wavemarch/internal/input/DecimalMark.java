package org.wavemarch.internal.input;

import java.util.regex.Pattern;

/** The decimal mark of one table, learnt from its first number that can be read in only one way. */
final class DecimalMark {
    private static final Pattern EITHER_WAY = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT = number('.', ',');
    private static final Pattern WITH_COMMA = number(',', '.');

    private final boolean given;
    private char mark;

    /** Starts from the user's mark, or from 0 for none. */
    DecimalMark(char mark) {
        this.mark = mark;
        this.given = mark != 0;
    }

    private static Pattern number(char decimal, char thousands) {
        String whole = "(?:\\d*|[1-9]\\d{0,2}(?:[" + thousands + " '\u00a0\u202f\u2019]\\d{3}){1,9})";
        return Pattern.compile("[-+\u2212]?" + whole + "(?:[" + decimal + "]\\d*)?(?:[eE][-+\u2212]?\\d+)?");
    }

    /** Whether the cell is like 1,234: a little over one, or over a thousand. */
    static boolean readsEitherWay(String cell) {
        return EITHER_WAY.matcher(cell).matches();
    }

    boolean isKnown() {
        return mark != 0;
    }

    /** Settles the mark if it is still open and this cell shows it. */
    void learn(String cell) {
        if (mark == 0
                && cell.indexOf(':') < 0
                && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
                && Numbers.looksNumeric(cell)) {
            boolean point = WITH_POINT.matcher(cell).matches();
            if (point != WITH_COMMA.matcher(cell).matches()) {
                mark = point ? '.' : ',';
            }
        }
    }

    void assume(char mark) {
        this.mark = mark;
    }

    /**
     * The number with a decimal point and no grouping. Text that is no number comes back as it is.
     *
     * @param alone whether the table has one column; then 1,5 among points is more likely two cells than a number
     */
    String plain(String cell, boolean alone) throws BadRecord {
        if (mark != ',') {
            if (Numbers.isPlain(cell)) {
                return cell;
            }
        } else if (cell.indexOf('.') < 0) {
            String swapped = cell.replace(',', '.');
            if (Numbers.isPlain(swapped)) {
                return swapped;
            }
        }
        if (cell.indexOf(':') >= 0 || !Numbers.looksNumeric(cell)) {
            return cell;
        }
        if (!given && readsEitherWay(cell)) {
            throw new BadRecord(
                    "the mark in " + BadRecord.quote(cell) + " may stand before the decimals or between thousands",
                    "Give the decimal mark with --decimal . or --decimal ,");
        }
        char own = mark == ',' ? ',' : '.';
        if (!pattern(own).matcher(cell).matches()) {
            own = own == ',' ? '.' : ',';
            if (!pattern(own).matcher(cell).matches()) {
                return cell;
            }
            if (given || alone) {
                throw new BadRecord(
                        BadRecord.quote(cell) + " does not have the decimal " + (mark == ',' ? "comma" : "point")
                                + (given ? " that --decimal names" : " of the numbers around it"),
                        "Use one decimal mark throughout.");
            }
        }
        String ungrouped = cell.replace(own == ',' ? "." : ",", "").replaceAll("[ '\u00a0\u202f\u2019]", "");
        return ungrouped.replace(',', '.').replace('\u2212', '-');
    }

    private static Pattern pattern(char decimal) {
        return decimal == ',' ? WITH_COMMA : WITH_POINT;
    }
}
