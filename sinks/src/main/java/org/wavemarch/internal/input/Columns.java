package org.wavemarch.internal.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavemarch.internal.text.Spelling;
import org.wavemarch.stream.Channel;

/** The names of a table's columns or a record's fields, and which of them a channel or the time reads. */
final class Columns {
    static final int MAX_COUNT = 10_000;
    static final int ABSENT = -1;

    private static final int MAX_NAME_LENGTH = 200;
    private static final int LISTED = 30;
    private static final Pattern BRACKETED = Pattern.compile("(.*?) ?[(\\[](.*)[)\\]]");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern SUFFIXED = Pattern.compile("(.+?)(?: in | ?/ ?|[ _.-])([^ _./-]+)|(.+)([mun]s)");
    private static final Set<String> TIMES = Set.of("t", "time");
    private static final Set<String> OTHER_TIMES = Set.of(
            "timestamp", "ts", "datetime", "date/time", "epoch", "unixtime", "elapsedtime", "t0", "start", "starttime");

    /** A name in lower case, whole and split into its stem and its unit, which may be empty. */
    private record Name(String whole, String stem, String unit) {
        static Name of(String text) {
            String cut = text.substring(0, Math.min(text.length(), MAX_NAME_LENGTH));
            String whole = BLANKS.matcher(Normalizer.normalize(cut, Normalizer.Form.NFKC))
                    .replaceAll(" ")
                    .strip()
                    .toLowerCase(Locale.ROOT);
            Matcher parts = BRACKETED.matcher(whole);
            return parts.matches()
                    ? new Name(whole, parts.group(1), parts.group(2).strip())
                    : new Name(whole, whole, "");
        }

        /** Units that differ never match: the channel's scale would be wrong. */
        boolean matchesWithoutUnit(Name other) {
            return stem.equals(other.stem) && (unit.isEmpty() || other.unit.isEmpty() || unit.equals(other.unit));
        }

        /** A time's unit may also follow without brackets, as in time_ms. */
        Name asTime() {
            Matcher parts = SUFFIXED.matcher(whole);
            if (unit.isEmpty() && parts.matches()) {
                int group = parts.group(1) != null ? 1 : 3;
                if (ClockUnit.named(parts.group(group + 1)) != null) {
                    return new Name(whole, parts.group(group), parts.group(group + 1));
                }
            }
            return this;
        }
    }

    private final List<String> texts;
    private final List<Name> names;
    private final InputSettings settings;

    Columns(List<String> texts, InputSettings settings) {
        this.texts = texts;
        this.names = texts.stream().map(Name::of).toList();
        this.settings = settings;
    }

    /** The column of that name: exactly; else in any letter case; else without regard to a unit in brackets. */
    int find(String column) throws BadRecord {
        Name wanted = Name.of(column);
        int[] found = where(i -> texts.get(i).equals(column));
        if (found.length == 0) {
            found = where(i -> !isTaken(i) && names.get(i).whole.equals(wanted.whole));
        }
        if (found.length == 0) {
            found = where(i -> !isTaken(i) && names.get(i).matchesWithoutUnit(wanted));
        }
        if (found.length > 1) {
            throw new BadRecord(
                    "\"" + column + "\" may mean any of " + list(found),
                    "Give the columns different names, and the channel's \"column\" one of them exactly.");
        }
        return found.length == 0 ? ABSENT : found[0];
    }

    /** The column that holds the time, if there is one. */
    int findTime() throws BadRecord {
        String chosen = settings.timeColumn();
        if (chosen != null) {
            int index = find(chosen);
            if (index == ABSENT && !chosen.equals("none")) {
                throw new BadRecord(lacking(chosen, "the time"), "Give one of them to --time-column.");
            }
            return index;
        }
        int best = IntStream.range(0, texts.size()).map(this::timeRank).max().orElse(0);
        int[] found = where(i -> best > 0 && timeRank(i) == best);
        if (found.length > 1) {
            throw new BadRecord("the time may be any of " + list(found), "Choose one with --time-column.");
        }
        return found.length == 0 ? ABSENT : found[0];
    }

    /** How surely a column is the time; 0 if it is not. A capital T is as likely a temperature. */
    private int timeRank(int index) {
        Name name = names.get(index).asTime();
        String last = name.stem.substring(name.stem.lastIndexOf('.') + 1);
        String word = last.replace("_", "").replace(" ", "");
        if (isTaken(index) || !(TIMES.contains(word) || OTHER_TIMES.contains(word))) {
            return 0;
        }
        if (!name.unit.isEmpty() && ClockUnit.named(name.unit) == null) {
            return word.equals("t") ? 1 : 2;
        }
        if (!last.equals(name.stem)) {
            return 3;
        }
        return TIMES.contains(word) && !texts.get(index).equals("T") ? 5 : 4;
    }

    /** The unit in the name of a time column; empty if there is none. */
    String timeUnit(int index) {
        return names.get(index).asTime().unit;
    }

    /** The fault of a table or record without a channel's column. */
    BadRecord lacking(Channel channel) {
        return new BadRecord(
                lacking(channel.column(), "the channel \"" + channel.name() + "\""),
                "Set channels." + channel.name() + ".column in the scenario to the one that is meant.");
    }

    /** The fault of a table or record without times, where no rate was given. */
    BadRecord lackingTime() {
        return new BadRecord(
                "there is no time column, such as \"t\" or \"Time (ms)\", among " + list(where(i -> true)),
                "Name it with --time-column, or give the sample rate with --rate.");
    }

    private String lacking(String column, String purpose) {
        List<String> candidates =
                IntStream.of(where(i -> timeRank(i) == 0)).mapToObj(texts::get).toList();
        return "there is no column \"" + column + "\" for " + purpose + " among " + list(where(i -> true))
                + Spelling.nearest(column, candidates)
                        .map(near -> "; the nearest is " + BadRecord.quote(near))
                        .orElse("");
    }

    private boolean isTaken(int index) {
        return settings.channels().stream().anyMatch(channel -> channel.column().equals(texts.get(index)));
    }

    private int[] where(IntPredicate test) {
        return IntStream.range(0, texts.size()).filter(test).toArray();
    }

    private String list(int[] indices) {
        String shown = IntStream.of(indices)
                .limit(LISTED)
                .mapToObj(i -> BadRecord.quote(texts.get(i)))
                .collect(Collectors.joining(", ", "[", ""));
        return shown + (indices.length > LISTED ? " and " + (indices.length - LISTED) + " more]" : "]");
    }
}
