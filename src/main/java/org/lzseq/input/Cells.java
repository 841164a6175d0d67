package org.lzseq.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits lines as spreadsheets save them and people type them. */
public final class Cells {
    /** A cell whose formula failed starts like a comment, but its row is data. */
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|NAME\\?|(REF|VALUE|NUM|NULL|DIV/0|SPILL)!)");

    private Cells() {}

    /** Makes every kind of space plain, and drops byte-order marks and zero-width characters. */
    public static String plainSpaces(String line) {
        boolean plain = true;
        for (int i = 0; plain && i < line.length(); i++) {
            plain = line.charAt(i) < 127 && line.charAt(i) != 0x1a;
        }
        return plain
                ? line
                : line.replaceAll("[\\x{a0}\\x{dca0}\\x{2000}-\\x{200a}\\x{202f}\\x{3000}]", " ")
                        .replaceAll("[\\x{feff}\\x{200b}\\x{2060}\\x1a]", "");
    }

    /** Returns the first of tab, semicolon and comma that stands outside quotes and parentheses, or 0. */
    public static char delimiter(String line) {
        for (char delimiter : new char[] {'\t', ';', ','}) {
            if (line.indexOf(delimiter) >= 0 && split(line, delimiter).size() > 1) {
                return delimiter;
            }
        }
        return 0;
    }

    /** Returns the trimmed, unquoted cells. Only a tab splits inside brackets, as in {@code x(2,4)} or a modification. */
    public static List<String> split(String line, char delimiter) {
        List<String> quoted = delimiter == 0 || line.indexOf('"') < 0 ? null : Quoted.split(line, delimiter);
        if (quoted != null) {
            return quoted;
        }
        List<String> cells = new ArrayList<>();
        int from = 0;
        for (int to = line.indexOf(delimiter); to >= 0; to = line.indexOf(delimiter, to + 1)) {
            if (delimiter == '\t' || !isInBrackets(line, from, to)) {
                cells.add(unquote(line.substring(from, to).strip()));
                from = to + 1;
            }
        }
        cells.add(unquote(line.substring(from).strip()));
        return cells;
    }

    /** Apart, so that a file without quotes does not load the library. */
    private static final class Quoted {
        private Quoted() {}

        /** Returns null where the quotes are not those of CSV, as in an inch mark or a GTF attribute. */
        static @Nullable List<String> split(String line, char delimiter) {
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(delimiter)
                    .setIgnoreSurroundingSpaces(delimiter != '\t')
                    .setTrailingData(true)
                    .get();
            try (CSVParser parser = CSVParser.parse(line, format)) {
                return parser.stream()
                        .limit(1)
                        .flatMap(CSVRecord::stream)
                        .map(cell -> unquote(cell.strip()))
                        .toList();
            } catch (IOException | UncheckedIOException e) {
                return null;
            }
        }
    }

    /** Tells whether a line's last cell opens a quote and does not close it. */
    public static boolean endsInQuotes(String line) {
        boolean quoted = false;
        for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
            quoted = !quoted && (at == 0 || "\t,;\"".indexOf(line.charAt(at - 1)) >= 0);
        }
        return quoted;
    }

    /** Tells whether a cell opens a bracket around a delimiter: a square one, or another around a range of numbers. */
    private static boolean isInBrackets(String line, int from, int delimiter) {
        int open = delimiter - 1;
        while (open >= from && "()[]{}".indexOf(line.charAt(open)) < 0) {
            open--;
        }
        int kind = open < from ? -1 : "([{".indexOf(line.charAt(open));
        int close = kind < 0 ? -1 : line.indexOf(")]}".charAt(kind), delimiter);
        return close >= 0 && line.substring(open + 1, close).matches(kind == 1 ? "[^\\[]*" : "[\\d ]*,[\\d ]*");
    }

    public static String unquote(String cell) {
        int last = cell.length() - 1;
        if (last > 0 && cell.charAt(0) == '"' && cell.charAt(last) == '"') {
            return cell.substring(1, last).replace("\"\"", "\"").strip();
        }
        boolean otherQuotes = last > 0
                && "'\u2018\u201c".indexOf(cell.charAt(0)) >= 0
                && "'\u2019\u201d".indexOf(cell.charAt(last)) >= 0;
        return otherQuotes ? cell.substring(1, last).strip() : cell;
    }

    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (int from = 0, to = 0; to <= text.length(); to++) {
            if (to == text.length() || text.charAt(to) <= ' ') {
                if (to > from) {
                    words.add(text.substring(from, to));
                }
                from = to + 1;
            }
        }
        return words;
    }

    /** Tells whether a line is empty, a row of empty cells, a comment, or Excel's {@code sep=} line. */
    public static boolean isBlankOrComment(String line) {
        int at = 0;
        while (at < line.length() && " \t,;|\"".indexOf(line.charAt(at)) >= 0) {
            at++;
        }
        return at == line.length()
                || (line.charAt(at) == '#'
                        && !SPREADSHEET_ERROR
                                .matcher(line)
                                .region(at, line.length())
                                .lookingAt())
                || (line.startsWith("sep=", at) && line.length() <= at + 6);
    }
}
