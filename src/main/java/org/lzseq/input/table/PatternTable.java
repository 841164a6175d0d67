package org.lzseq.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Setting;
import org.lzseq.input.Cells;
import org.lzseq.primitive.Names;

/**
 * Reads patterns that stand one a line, alone or with names, as typed or as saved from a spreadsheet. Titles and a header
 * may come first. Rows of several cells are read by the file's {@link PatternColumns}, and any others by their words.
 */
final class PatternTable {
    /** Takes a line's number, its name or an empty string, and its pattern. */
    @FunctionalInterface
    interface Rows {
        void add(long line, String name, String pattern) throws IOException;
    }

    /** A header is looked for among this many rows. */
    private static final int LOOK_AHEAD = 5;

    private final Table table;
    private final PatternOptions options;
    private final PatternText patterns;
    private final Rows out;
    private Table.@Nullable Row header;

    PatternTable(Table table, PatternOptions options, Rows out) {
        this.table = table;
        this.options = options;
        this.patterns = new PatternText(options);
        this.out = out;
    }

    void read() throws IOException {
        List<Table.Row> all = new ArrayList<>();
        for (Table.Row row = table.next(); row != null; row = table.next()) {
            // Percolator's input may have a row of weights under its header.
            if (!row.isComment() && !row.cell(0).equals("DefaultDirection")) {
                all.add(row);
            }
        }
        List<Table.Row> rows = all.subList(skipHeading(all), all.size());
        boolean chosen = options.patternColumn != null || options.nameColumn != null;
        if (header == null) {
            rows = aligned(rows, chosen);
        } else if (rows.stream()
                .allMatch(row -> row.cells().size()
                                == Objects.requireNonNull(header).cells().size() + 1
                        && !row.cell(row.cells().size() - 1).isEmpty()
                        && row.cell(0).matches("\\d+"))) {
            // R gives its row numbers no heading.
            rows = rows.stream()
                    .map(row -> new Table.Row(
                            row.line(),
                            row.text(),
                            row.cells().subList(1, row.cells().size())))
                    .toList();
        }
        boolean byColumns = header != null || chosen;
        List<Table.Row> wide = byColumns
                ? rows
                : rows.stream().filter(row -> row.filled().size() > 1).toList();
        PatternColumns columns = wide.isEmpty() ? null : new PatternColumns(table, options, header, wide);
        for (Table.Row row : rows) {
            if (header != null
                    && columns != null
                    && row.cell(columns.pattern).equals("NA")
                    && !row.text().contains("\"NA\"")) {
                throw table.error(
                        row, "NA could be a missing value or a pattern; remove the row, or write \"NA\" in quotes");
            }
            if (columns != null && (byColumns || row.filled().size() > 1 || lacksPattern(row, columns))) {
                out.add(row.line(), row.cell(columns.name), row.cell(columns.pattern));
            } else {
                readWords(row);
            }
        }
    }

    /** Typed lines may have another delimiter, or several in a row to line them up. */
    private static List<Table.Row> aligned(List<Table.Row> typed, boolean chosen) {
        List<Table.Row> rows = typed.stream().map(Table.Row::resplit).toList();
        boolean even = chosen
                || rows.stream()
                                .mapToInt(row -> row.cells().size())
                                .filter(size -> size > 1)
                                .distinct()
                                .count()
                        <= 1;
        return rows.stream()
                .map(row -> {
                    List<String> cells = chosen && row.cells().size() == 1
                            ? Cells.words(row.text())
                            : even || row.filled().size() < 2 ? row.cells() : row.filled();
                    return cells.size() == row.cells().size() ? row : new Table.Row(row.line(), row.text(), cells);
                })
                .toList();
    }

    private static boolean lacksPattern(Table.Row row, PatternColumns columns) {
        return row.cells().size() > Math.max(1, columns.pattern)
                && !row.cell(columns.name).isEmpty();
    }

    /** Returns how many rows at the top are titles and a header. */
    private int skipHeading(List<Table.Row> rows) {
        for (int i = 0; i < Math.min(LOOK_AHEAD, rows.size()); i++) {
            Table.Row row = rows.get(i);
            if (isHeader(row) && (i + 1 == rows.size() || !isHeader(rows.get(i + 1)) || isNamedHeader(row))) {
                header = row;
                return i + 1;
            }
            if (i + 1 == rows.size()
                    || !(isNamedHeader(rows.subList(i + 1, Math.min(LOOK_AHEAD, rows.size())))
                            || isWording(row.resplit(), rows.get(i + 1).resplit()))) {
                return i;
            }
            options.warnings.accept(table.place(row) + ": "
                    + Names.quote(row.text().strip()) + " is taken for a heading and not searched");
        }
        return Math.min(LOOK_AHEAD, rows.size());
    }

    private boolean isNamedHeader(List<Table.Row> rows) {
        return rows.stream().anyMatch(this::isNamedHeader);
    }

    /** Tells whether a row has a heading that the user named. */
    private boolean isNamedHeader(Table.Row row) {
        return Stream.of(options.patternColumn, options.nameColumn)
                .anyMatch(wanted -> wanted != null
                        && !wanted.matches("\\d+")
                        && row.cells().stream().anyMatch(wanted::equalsIgnoreCase));
    }

    private boolean isHeader(Table.Row row) {
        List<String> cells = row.filled();
        if (isNamedHeader(row)) {
            return true;
        }
        // In "p1,PEPTIDE" and "primer,GAATTC" a heading's word is data.
        boolean hasSequence = !cells.stream()
                        .allMatch(cell ->
                                Headings.isKnown(cell) || (Headings.isPhrase(cell) && !PatternText.hasLowerCase(cell)))
                && cells.stream()
                        .anyMatch(cell ->
                                cell.length() > 3 && patterns.isSurelyPattern(cell) && !Headings.isPhrase(cell));
        return cells.size() > 1
                && cells.stream().anyMatch(cell -> Headings.patternRank(cell) >= 0)
                && !(hasSequence
                        && cells.size() == 2
                        && !Headings.isKnown(cells.get(1))
                        && Headings.patternRank(cells.get(1)) < 0)
                && !(hasSequence && cells.stream().noneMatch(Headings::isOfNames))
                && cells.stream().noneMatch(cell -> cell.length() > 3 && patterns.isBases(cell));
    }

    /** Tells whether a row is a title, or a header that names no columns. One that could be a pattern is neither. */
    private boolean isWording(Table.Row row, Table.Row next) {
        List<String> words = Cells.words(String.join(" ", row.filled()));
        if (!patterns.isNucleotide() && words.equals(List.of("PEPTIDE")) && !isHeader(next)) {
            // The one heading that is also everyone's example of a peptide.
            warnOfSearching(row, words.get(0));
            return false;
        }
        if (words.stream().allMatch(Headings::isTitleWord)) {
            return true;
        }
        if (isData(row)) {
            return false;
        }
        if (isHeader(next)) {
            return true;
        }
        String last = words.get(words.size() - 1);
        if (patterns.isNucleotide() && last.replaceAll("[^ACGTUacgtu]", "").length() * 4 >= last.length() * 3) {
            return false;
        }
        boolean couldBePattern = row.filled().size() > 1
                ? row.filled().stream().skip(1).anyMatch(patterns::isPattern)
                : words.size() <= 2 ? patterns.isPattern(last) : isGrouped(words);
        if (couldBePattern
                && (words.size() == 1
                        || !PatternText.hasLowerCase(last)
                        || words.get(0).matches(".*[0-9_].*")
                        || words.stream().noneMatch(Headings::isTitleWord))) {
            if (last.matches("[A-Z][a-z]+") && isData(next)) {
                warnOfSearching(row, last);
            }
            return false;
        }
        boolean readsAsWords = last.matches("[A-Za-z][a-z]+\\W*")
                || (words.size() > row.filled().size() && !patterns.isPattern(last));
        return (readsAsWords && (isData(next) || words.size() > 2))
                || (row.filled().size() < next.filled().size() && (words.size() > 1 || !patterns.isPattern(last)));
    }

    private void warnOfSearching(Table.Row row, String word) {
        options.warnings.accept(table.place(row) + ": " + Names.quote(word)
                + " is searched as a pattern; if the line is a heading, start it with #");
    }

    private boolean isData(Table.Row row) {
        List<String> words = Cells.words(String.join(" ", row.filled()));
        if (row.filled().size() > 1) {
            return row.filled().stream()
                    .skip(patterns.length(row.filled().get(0)) > 5 ? 0 : 1)
                    .anyMatch(patterns::isSurelyPattern);
        }
        return !words.isEmpty()
                && patterns.isSurelyPattern(
                        words.size() == 1 || isOnePattern(words)
                                ? String.join("", words)
                                : String.join("", words.subList(1, words.size())));
    }

    /** Tells "name ACGT" from "ACG TAC GT". */
    private void readWords(Table.Row row) throws IOException {
        String text = row.filled().isEmpty() ? "" : row.filled().get(0);
        List<String> words = text.indexOf(' ') < 0 ? List.of(text) : Cells.words(text);
        if (words.size() == 1 || isOnePattern(words)) {
            out.add(row.line(), "", text);
            return;
        }
        List<String> rest = words.subList(1, words.size());
        if (rest.size() > 1 && !isOnePattern(rest)) {
            throw table.error(row, "cannot tell the name from the pattern; put a tab or a comma between them");
        }
        String name = Cells.unquote(words.get(0));
        String pattern = Cells.unquote(String.join(" ", rest));
        boolean sequenceFirst = patterns.isNucleotide()
                ? (name.length() > 3 && patterns.isBases(name)) || (name.length() >= 10 && patterns.isPattern(name))
                : patterns.length(name) > Math.max(5, patterns.length(pattern)) && patterns.isSurelyPattern(name);
        if (sequenceFirst && !name.equalsIgnoreCase(PatternText.tidy(pattern))) {
            throw table.error(
                    row,
                    Names.quote(name) + " stands where the name belongs; put the name first, or choose a word with "
                            + Setting.PATTERN_COLUMN);
        }
        out.add(row.line(), name, pattern);
    }

    /** Tells whether the blanks lie within one pattern: in its groups, after its 5' mark, or in a modification's name. */
    private boolean isOnePattern(List<String> words) {
        String first = Cells.unquote(words.get(0));
        return (first.startsWith("5") && !PatternText.tidy(first).equals(first))
                || (first.matches("/.*|.*[(\\[][^)\\]]*|(\\*?[rm][ACGU]\\*?)+")
                        && patterns.isSurelyPattern(String.join("", words)))
                || isGrouped(words);
    }

    /** Groups have three or ten letters, and the last, or of bases the first, may have fewer. */
    private boolean isGrouped(List<String> words) {
        String first = words.get(0);
        int size = Math.max(first.length(), words.get(1).length());
        boolean grouped =
                (size == 3 || size == 10) && (first.length() == size || (patterns.isBases(first) && size == 3));
        for (int i = 0; grouped && i < words.size(); i++) {
            String word = words.get(i);
            grouped = patterns.isPattern(word)
                    && (word.length() == size || (word.length() < size && (i == 0 || i == words.size() - 1)))
                    && (patterns.isBases(first) || PatternText.hasLowerCase(word) == PatternText.hasLowerCase(first));
        }
        return grouped;
    }
}
