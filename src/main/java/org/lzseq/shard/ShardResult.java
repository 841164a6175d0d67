package org.lzseq.shard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.input.Inputs;
import org.lzseq.output.Headers;

/** One shard's output of a search, a row or a FASTA record at a time. A character stands for a byte, so none is changed. */
final class ShardResult implements Closeable {
    private static final int BED_COLUMNS = 6;
    private static final int BED_SCORE = 4;
    private static final int FASTA_WORDS = 3;

    final String name;
    final int shard;

    private final BufferedReader in;
    private ResultKind kind = ResultKind.BED;
    private String header = "";
    private int columns = BED_COLUMNS;

    /** The column of mismatches or edits, or -1 if every hit is exact. */
    private int errorColumn = BED_SCORE;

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
        kind = first == null ? ResultKind.BED : ResultKind.of(first);
        if (first != null && kind.hasHeader()) {
            List<String> names = List.of(first.split("\t", -1));
            header = first + "\n";
            columns = names.size();
            errorColumn = Math.max(names.indexOf("mismatches"), names.indexOf("edits"));
            first = readLine();
        } else if (kind == ResultKind.FASTA) {
            columns = FASTA_WORDS;
        }
        parse(first);
    }

    /** Tells whether the file had no line at all, as BED and FASTA without a hit have. Ask before taking a row. */
    boolean isBlank() {
        return header.isEmpty() && !hasRow();
    }

    ResultKind kind() {
        return kind;
    }

    /** Returns the header with its line end, or nothing for BED and FASTA. */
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

    /** Returns the current row's file, in a result by file. */
    String file() {
        return cells[kind == ResultKind.FILES ? 2 : 1];
    }

    /** Returns the current hit's mismatches or edits. */
    int errors() throws IOException {
        try {
            return errorColumn < 0 ? 0 : Integer.parseInt(cells[errorColumn]);
        } catch (NumberFormatException e) {
            throw error("the mismatches or edits are not a number; the file is damaged");
        }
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

    /** Writes the current row and moves on. A FASTA record's sequence passes a line at a time. */
    void copyTo(OutputStream out) throws IOException {
        writeLine(String.join(separator(), cells), out);
        String next = readLine();
        while (kind == ResultKind.FASTA && next != null && !next.startsWith(">")) {
            writeLine(next, out);
            next = readLine();
        }
        parse(next);
    }

    static void writeLine(String text, OutputStream out) throws IOException {
        out.write(text.getBytes(ISO_8859_1));
        out.write('\n');
    }

    private String separator() {
        return kind == ResultKind.FASTA ? " " : "\t";
    }

    IOException error(String cause) {
        return new IOException(name + ", line " + line + ": " + cause);
    }

    private @Nullable String readLine() throws IOException {
        line++;
        return in.readLine();
    }

    private void parse(@Nullable String text) throws IOException {
        cells = text == null ? new String[0] : text.split(separator(), -1);
        if (text == null) {
            return;
        }
        if (cells.length != columns) {
            throw error(
                    "not a whole row of locate, count, list or amplicon; give their output uncompressed and unchanged");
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
