package org.lzseq.region;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Setting;
import org.lzseq.index.Corpus;
import org.lzseq.primitive.Names;
import org.lzseq.sequence.RecordTable;

/** Resolves samtools regions and BED intervals against the records of a corpus, and applies the options to them. */
public final class RegionParser {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}(\\.0)?|\\d{1,3}(,\\d{3}){1,5}");
    private static final int MOST_WARNINGS = 10;

    private final Corpus corpus;
    private final ExtractOptions options;
    private final Map<String, Integer> recent = new HashMap<>();
    private @Nullable LooseNames loose;
    private int warnings;

    public RegionParser(Corpus corpus, ExtractOptions options) {
        this.corpus = corpus;
        this.options = options;
    }

    /** Returns the value of a whole number, perhaps with commas between thousands, or -1. */
    static long number(String text) {
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            char digit = text.charAt(i);
            if (digit < '0' || digit > '9' || i >= 18) {
                return NUMBER.matcher(text).matches()
                        ? Long.parseLong(text.replace(",", "").replace(".0", ""))
                        : -1;
            }
            value = 10 * value + digit - '0';
        }
        return text.isEmpty() ? -1 : value;
    }

    private int find(String name) {
        if (recent.size() > 1 << 12) {
            recent.clear();
        }
        return recent.computeIfAbsent(name, this::lookUp);
    }

    private int lookUp(String name) {
        int record = corpus.find(Names.encode(name));
        if (record != RecordTable.ABSENT || !options.looseNames) {
            return record;
        }
        loose = loose == null ? new LooseNames(corpus) : loose;
        return loose.find(name);
    }

    /** As {@link #number}, but also 1.5k, 2M or 1e6, as samtools reads them. */
    private static long position(String text) {
        long plain = number(text);
        if (plain >= 0 || !text.matches("(?i)\\d{1,9}(\\.\\d{1,9})?([kmg]|e\\+?\\d)")) {
            return plain;
        }
        BigDecimal value = new BigDecimal(text.toUpperCase(Locale.ROOT)
                .replace("K", "E3")
                .replace("M", "E6")
                .replace("G", "E9"));
        return value.stripTrailingZeros().scale() > 0 ? -1 : value.longValue();
    }

    /** Tells whether text is a record's name, alone or before a colon. */
    boolean namesRecord(String text) {
        return find(text) != RecordTable.ABSENT
                || (text.indexOf(':') > 0 && find(nameBefore(text)) != RecordTable.ABSENT);
    }

    private static String nameBefore(String text) {
        int brace = text.startsWith("{") ? text.lastIndexOf('}') : -1;
        return brace > 0
                ? text.substring(1, brace)
                : text.substring(0, text.lastIndexOf(':') < 0 ? text.length() : text.lastIndexOf(':'));
    }

    /** Errors start with the place, which ends in its own colon and space or is empty. */
    public Region parse(String text, Supplier<String> place) throws IOException {
        String name = find(text) != RecordTable.ABSENT ? text : nameBefore(text);
        int record = require(name, place);
        String range = text.substring(text.startsWith(name) ? name.length() : name.length() + 2);
        if (range.isEmpty()) {
            boolean ownName =
                    options.header == ExtractOptions.Header.FULL || options.header == ExtractOptions.Header.NAME;
            return make(
                    record, 0, corpus.length(record), false, ownName ? Names.decode(corpus.name(record)) : text, place);
        }
        String numbers = range.substring(1)
                .replace(",", "")
                .replace('\u2013', '-')
                .replace("..", "-")
                .replace(" ", "");
        int dash = numbers.indexOf('-');
        long start = dash == 0 ? 1 : position(dash < 0 ? numbers : numbers.substring(0, dash));
        boolean open = dash < 0 || dash == numbers.length() - 1;
        long end = open ? Math.max(start - 1, corpus.length(record)) : position(numbers.substring(dash + 1));
        if (range.charAt(0) != ':' || start < 1 || end < (open ? 0 : start)) {
            throw new IOException(place.get() + Names.quote(text)
                    + " is not a region; write name:start-end, counting from 1, with start <= end");
        }
        return make(record, start - 1, end, false, text, place);
    }

    /** The strand and the feature's name may be empty. */
    Region interval(String name, long start, long end, String strand, String feature, Supplier<String> place)
            throws IOException {
        int record = require(name, place);
        if (start < 0 || end < start) {
            throw new IOException(
                    place.get() + "start and end must be whole numbers, written in full, with start <= end");
        }
        String label = options.header == ExtractOptions.Header.NAME && !feature.isEmpty() && !feature.equals(".")
                ? feature
                : name + ":" + start + "-" + end;
        if (!options.stranded) {
            return make(record, start, end, false, label, place);
        }
        String sign = strand.equals("\u2212") || strand.equals("\u2013") ? "-" : strand.matches("[*?]?") ? "." : strand;
        if (!sign.equals("+") && !sign.equals("-") && !sign.equals(".")) {
            throw new IOException(
                    place.get() + Setting.STRANDED + " needs a strand of +, - or . , not " + Names.quote(strand));
        }
        return make(record, start, end, sign.equals("-"), label + "(" + sign + ")", place);
    }

    private int require(String name, Supplier<String> place) throws IOException {
        int record = find(name);
        if (record == RecordTable.REPEATED) {
            throw new IOException(place.get() + "several records are named " + Names.quote(name)
                    + (options.looseNames && corpus.find(Names.encode(name)) == RecordTable.ABSENT
                            ? " in part; give the whole name"
                            : "; give them distinct names and index again"));
        }
        if (record == RecordTable.ABSENT) {
            throw new IOException(
                    place.get() + "no record is named " + Names.quote(name) + "; " + NearNames.suggest(corpus, name));
        }
        return record;
    }

    private Region make(int record, long start, long end, boolean minus, String label, Supplier<String> place)
            throws IOException {
        if (minus && !corpus.type().isNucleotide()) {
            throw new IOException(place.get() + "a protein has no minus strand; leave out " + Setting.STRANDED);
        }
        long length = corpus.length(record);
        boolean wraps = length > 0 && corpus.isCircular(record);
        long limit = wraps && start < length ? start + length : length;
        if (end > limit && ++warnings <= MOST_WARNINGS) {
            options.warnings.accept(place.get() + Names.quote(label) + " reaches past the end of its record (" + length
                    + ") and is clipped" + (warnings == MOST_WARNINGS ? "; no more of these are shown" : ""));
        }
        long flank = start > length ? 0 : options.flank;
        long from = Math.min(start, limit) - flank;
        long to = Math.min(end, limit) + flank;
        return new Region(
                record,
                wraps ? from : Math.max(0, from),
                wraps ? to : Math.min(length, to),
                minus,
                label,
                options.header == ExtractOptions.Header.FULL,
                List.of());
    }
}
