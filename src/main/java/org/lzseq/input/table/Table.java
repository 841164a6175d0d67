package org.lzseq.input.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lzseq.input.Cells;
import org.lzseq.input.Lines;

/**
 * The rows of a delimited file, for patterns and regions alike. The delimiter is chosen once, from the top of the file: the
 * first of those allowed that splits most rows. Empty rows are passed over, and quoted cells may hold line
 * ends.
 */
public final class Table {
    private static final int TOP_ROWS = 200;
    private static final int MOST_LINES_IN_CELL = 100;

    /** A row, with the number of its first line. */
    public record Row(long line, String text, List<String> cells) {
        /** Returns nothing for a column that the row lacks. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        public List<String> filled() {
            return cells.contains("")
                    ? cells.stream().filter(cell -> !cell.isEmpty()).toList()
                    : cells;
        }

        public boolean isComment() {
            return Cells.isBlankOrComment(text);
        }

        /** Returns the row split in its own way, for a typed line that lacks the file's delimiter. */
        public Row resplit() {
            return cells.size() > 1 ? this : new Row(line, text, Cells.split(text, Cells.delimiter(text)));
        }
    }

    private final Lines lines;
    private final List<Row> top;
    private final Deque<Row> waiting;
    private char delimiter;

    /** Takes the first line too, if the caller has read that already. The likeliest delimiter comes first. */
    public Table(Lines lines, @Nullable String first, String delimiters) throws IOException {
        this.lines = lines;
        List<Row> unsplit = new ArrayList<>();
        int data = 0;
        for (Row row = first == null ? read() : row(first); row != null; row = data < TOP_ROWS ? read() : null) {
            unsplit.add(row);
            data += row.isComment() ? 0 : 1;
        }
        delimiter = delimiter(
                delimiters,
                unsplit.stream().filter(row -> !row.isComment()).map(Row::text).toList());
        top = unsplit.stream()
                .map(row -> new Row(row.line(), row.text(), Cells.split(row.text(), delimiter)))
                .toList();
        waiting = new ArrayDeque<>(top);
    }

    private static char delimiter(String delimiters, List<String> texts) {
        char best = 0;
        long most = 0;
        for (int i = 0; i < delimiters.length(); i++) {
            char candidate = delimiters.charAt(i);
            long count = texts.stream()
                    .filter(text -> text.indexOf(candidate) >= 0
                            && (candidate != '|' || text.indexOf(' ') < 0)
                            && Cells.split(text, candidate).size() > 1)
                    .count();
            if (count > 2 * most) {
                best = candidate;
                most = count;
            }
        }
        return best;
    }

    /** Returns the rows at the top, comments among them. {@link #next} gives these too. */
    public List<Row> top() {
        return top;
    }

    /** Returns the next row, or null at the end. */
    public @Nullable Row next() throws IOException {
        return waiting.isEmpty() ? read() : waiting.remove();
    }

    private @Nullable Row read() throws IOException {
        String line = lines.readText();
        while (line != null && line.indexOf('#') < 0 && Cells.isBlankOrComment(line)) {
            line = lines.readText();
        }
        return line == null ? null : row(line);
    }

    private Row row(String first) throws IOException {
        long line = lines.number() - 1;
        String text = first;
        for (int joined = 0; !text.startsWith("#") && Cells.endsInQuotes(text); joined++) {
            String more = lines.readText();
            if (more == null || joined == MOST_LINES_IN_CELL) {
                throw new IOException(lines.place(line) + ": a quote is never closed");
            }
            text += " " + more;
        }
        return new Row(line, text, Cells.split(text, delimiter));
    }

    /** Returns the file and a row's line, for a message. */
    public String place(Row row) {
        return lines.place(row.line());
    }

    public String name() {
        return lines.name();
    }

    public IOException error(Row row, String cause) {
        return new IOException(place(row) + ": " + cause);
    }

    /** Returns a heading as lower-case words, so that {@code Stripped.Sequence} and {@code strippedSequence} are one. */
    public static String words(String heading) {
        return heading.replaceAll("([a-z]{3})([A-Z][a-z])", "$1 $2")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
    }
}
