package org.wavemarch.internal.input;

import java.util.List;

/**
 * Where a table keeps what is wanted of it.
 *
 * @param names the names of all its columns
 * @param time the index of the time, or {@link Columns#ABSENT}
 * @param timeUnit the unit in the time's name, or empty
 * @param values the index for each channel
 */
record CsvHeader(char delimiter, List<String> names, int time, String timeUnit, int[] values) {
    /** The cells that a row must have: separators at the end of the header do not count. */
    int namedWidth() {
        int width = names.size();
        while (width > 0 && names.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
