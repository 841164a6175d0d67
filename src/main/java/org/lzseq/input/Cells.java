package org.lzseq.input;

import java.util.ArrayList;
import java.util.List;

/** Splits lines as spreadsheets save them and people type them. */
public final class Cells {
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

    /** Returns the first of tab, semicolon, comma and bar that stands outside quotes and parentheses, or 0. */
    public static char delimiter(String line) {
        for (char delimiter : new char[] {'\t', ';', ',', '|'}) {
            if (line.indexOf(delimiter) >= 0 && split(line, delimiter).size() > 1) {
                return delimiter == '|' && line.indexOf(' ') >= 0 ? 0 : delimiter;
            }
        }
        return 0;
    }

    /** Returns the trimmed, unquoted cells. A comma between digits in parentheses, as in {@code x(2,4)}, splits nothing. */
    public static List<String> split(String line, char delimiter) {
        List<String> cells = new ArrayList<>();
        int from = 0;
        boolean quoted = false;
        boolean blankSoFar = true;
        for (int i = 0; i < line.length(); i++) {
            char character = line.charAt(i);
            if (character == '"' && (quoted || blankSoFar || line.charAt(i - 1) == '"')) {
                quoted = !quoted;
            } else if (character == delimiter && !quoted && !(character == ',' && isInRange(line, i))) {
                cells.add(unquote(line.substring(from, i).strip()));
                from = i + 1;
            }
            blankSoFar = from == i + 1 || (blankSoFar && character == ' ');
        }
        cells.add(unquote(line.substring(from).strip()));
        return cells;
    }

    /** Tells whether a line's last cell opens a quote and does not close it. */
    public static boolean endsInQuotes(String line) {
        boolean quoted = false;
        for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
            quoted = !quoted && (at == 0 || "\t,;\"".indexOf(line.charAt(at - 1)) >= 0);
        }
        return quoted;
    }

    private static boolean isInRange(String line, int comma) {
        int before = comma - 1;
        while (before >= 0 && (Character.isDigit(line.charAt(before)) || line.charAt(before) == ' ')) {
            before--;
        }
        return before >= 0 && line.charAt(before) == '(';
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
                || line.charAt(at) == '#'
                || (line.startsWith("sep=", at) && line.length() <= at + 6);
    }
}
