package org.lzseq.shard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.lzseq.input.Inputs;
import org.lzseq.output.Headers;

/** One shard's output of locate, count or list, a row at a time. A character stands for a byte, so none is changed. */
final class ShardResult implements Closeable {
    /** The kinds of result, each with the column of its pattern names. */
    enum Kind {
        HITS(1),
        BED(3),
        COUNTS(0),
        SEQUENCES(0),
        FILES(0);

        private final int nameColumn;

        Kind(int nameColumn) {
            this.nameColumn = nameColumn;
        }

        static Kind of(String line) {
            for (boolean counted : new boolean[] {false, true}) {
                if (line.equals(Headers.list(false, counted)) || line.equals(Headers.list(true, counted))) {
                    return line.equals(Headers.list(true, counted)) ? FILES : SEQUENCES;
                }
            }
            return line.startsWith(Headers.HITS) ? HITS : line.equals(Headers.COUNTS) ? COUNTS : BED;
        }
    }

    private static final int BED_COLUMNS = 6;

    final String name;
    final int shard;

    private final BufferedReader in;
    private Kind kind = Kind.BED;
    private String header = "";
    private int columns = BED_COLUMNS;
    private long line;
    private String[] cells = {};
    private String numbered = "";
    private NumberedName pattern = new NumberedName(0, "");

    ShardResult(Path path, int shard) throws IOException {
        this.name = Inputs.name(path);
        this.shard = shard;
        this.in = new BufferedReader(new InputStreamReader(Inputs.open(path), ISO_8859_1));
    }

    /** Reads the header, if there is one, and the first row. */
    void start() throws IOException {
        String first = readLine();
        if (first != null && Kind.of(first) != Kind.BED) {
            kind = Kind.of(first);
            header = first + "\n";
            columns = first.split("\t").length;
            first = readLine();
        }
        parse(first);
    }

    Kind kind() {
        return kind;
    }

    /** Returns the header with its line end, or nothing for BED. */
    String header() {
        return header;
    }

    /** Tells whether the last column is a count. */
    boolean isCounted() {
        return header.endsWith("\t" + Headers.COUNT + "\n");
    }

    boolean hasRow() {
        return cells.length > 0;
    }

    /** Returns the place of the current row's pattern in the pattern file. */
    int pattern() {
        return pattern.number();
    }

    String cell(int column) {
        return cells[column];
    }

    /** Returns the current row's last cell, or 0 in a table without counts. */
    long count() throws IOException {
        try {
            return isCounted() ? Long.parseLong(cells[columns - 1]) : 0;
        } catch (NumberFormatException e) {
            throw error("the count is not a number; the file is damaged");
        }
    }

    /** Returns the current row, with the pattern's own name, and moves on. */
    String[] take() throws IOException {
        String[] row = cells;
        parse(readLine());
        return row;
    }

    IOException error(String cause) {
        return new IOException(name + ", line " + line + ": " + cause);
    }

    private @Nullable String readLine() throws IOException {
        line++;
        return in.readLine();
    }

    private void parse(@Nullable String text) throws IOException {
        cells = text == null ? new String[0] : text.split("\t", -1);
        if (text == null) {
            return;
        }
        if (cells.length != columns) {
            throw error("not a whole row of locate, count or list; give their output uncompressed and unchanged");
        }
        if (numbered.isEmpty() || !numbered.equals(cells[kind.nameColumn])) {
            numbered = cells[kind.nameColumn];
            try {
                pattern = NumberedName.parse(numbered);
            } catch (IllegalArgumentException e) {
                throw error("the pattern has no number; search the shards with the output of 'lzseq number'");
            }
        }
        cells[kind.nameColumn] = pattern.name();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
