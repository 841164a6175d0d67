package org.lzseq.input.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lzseq.primitive.Names;

/** Reads TRANSFAC entries: lines with two-letter tags up to {@code //}, among them P0 and its numbered rows. */
final class TransfacFormat {
    private static final Set<String> MARKS = Set.of("P0", "PO", "XX", "//", "AC");
    private static final List<String> NAME_TAGS = List.of("AC", "ID", "NA");

    private final MatrixText text;
    private final Map<String, String> names = new HashMap<>();
    private @Nullable Line start;
    private double @Nullable [][] columns;

    TransfacFormat(MatrixText text) {
        this.text = text;
    }

    static boolean isMarkedBy(Line line) {
        return MARKS.contains(line.cell(0));
    }

    void read() throws IOException {
        boolean inTitle = true;
        for (Line line = text.next(); line != null; line = text.next()) {
            String tag = line.cell(0);
            boolean tagged = tag.matches("[A-Z][A-Z0]|//");
            inTitle &= !tagged;
            if (tag.equals("//")) {
                finish();
            } else if (tag.equals("P0") || tag.equals("PO")) {
                readMatrix(line);
            } else if (NAME_TAGS.contains(tag)) {
                // Some programs leave out the // between entries.
                if (names.containsKey(tag) || (columns != null && !tag.equals("NA"))) {
                    finish();
                }
                start = start == null ? line : start;
                names.put(tag, line.text.substring(line.text.indexOf(tag) + 2).strip());
            } else if (!tagged && !inTitle) {
                throw text.error(
                        line,
                        line.isRow()
                                ? "a row of numbers without a P0 line above it"
                                : "expected a TRANSFAC tag or a row of numbers, but found " + Names.quote(line.text));
            }
        }
        finish();
    }

    private void readMatrix(Line line) throws IOException {
        if (columns != null) {
            finish();
        }
        start = start == null ? line : start;
        String letters = line.heading();
        if (letters.isEmpty()) {
            throw text.error(line, "expected the letters of the columns, as in 'P0 A C G T'");
        }
        List<Line> rows = text.rows();
        if (rows.isEmpty()) {
            throw text.error(line, "the matrix has no rows; is the file cut short?");
        }
        columns = text.inOrder(line, letters, text.numbered(rows, letters.length()));
        if (text.peek(0) == null && !text.matrices.isEmpty()) {
            text.warn(line, "the last matrix has no // after it; the file may be cut short");
        }
    }

    /** The first of AC, ID and NA is the identifier, and the last the second name. */
    private void finish() throws IOException {
        List<String> given = new ArrayList<>();
        for (String tag : NAME_TAGS) {
            String name = names.getOrDefault(tag, "");
            if (!name.isEmpty()) {
                given.add(name);
            }
        }
        String id = given.isEmpty() ? "" : given.get(0);
        if (start != null && columns != null) {
            text.addEither(start, id, given.size() > 1 ? given.get(given.size() - 1) : "", columns);
        } else if (start != null) {
            text.warn(start, "the entry " + Names.quote(id) + " has no matrix, and is left out");
        }
        names.clear();
        start = null;
        columns = null;
    }
}
