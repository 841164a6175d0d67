package org.lzseq.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.input.Cells;
import org.lzseq.input.Lines;
import org.lzseq.primitive.Names;

/**
 * Reads patterns that stand one a line, alone or with names, as typed or as saved from a spreadsheet. A header row, if
 * there is one, says which columns to take; title lines may come before it.
 */
final class PatternTable {
    /** Takes a line's number, its name or an empty string, and its pattern. */
    @FunctionalInterface
    interface Rows {
        void add(long line, String name, String pattern) throws IOException;
    }

    private static final int LOOK_AHEAD = 5;
    private static final int MOST_LINES_IN_CELL = 100;

    /** Headings of a pattern column, the surest first: a column "primer" beside a column "sequence" holds names. */
    private static final List<Pattern> PATTERN_HEADINGS = List.of(
            heading("sequences?|seqs?|patterns?"),
            heading(
                    "motifs?|peptides?|epitopes?|primers?|oligos?|guides?|spacers?|protospacers?|probes?|barcodes?|adapters?|sites?|kmers?|quer(y|ies)|s?grnas?|forward|reverse"));

    private static final Pattern NAME_HEADING =
            heading("names?|ids?|patternname|labels?|enzymes?|accessions?|genes?|proteins?");

    private record Row(long line, String text, char delimiter, List<String> cells) {
        List<String> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }
    }

    private final Lines lines;
    private final PatternText patterns;
    private final Rows out;
    private final Consumer<String> warnings;
    private int nameColumn = -1;
    private int patternColumn = -1;
    private boolean headed;
    private char delimiter;

    PatternTable(Lines lines, PatternText patterns, Rows out, Consumer<String> warnings) {
        this.lines = lines;
        this.patterns = patterns;
        this.out = out;
        this.warnings = warnings;
    }

    private static Pattern heading(String words) {
        return Pattern.compile("(?i)(?<![a-z0-9])(" + words + ")(?![a-z0-9]|[ _-]?[0-9]+$)");
    }

    void read(String first) throws IOException {
        List<Row> top = new ArrayList<>(List.of(row(first)));
        for (Row next = nextRow(); next != null; next = top.size() < LOOK_AHEAD ? nextRow() : null) {
            top.add(next);
        }
        for (Row row : top.subList(skipHeading(top), top.size())) {
            take(delimiter == 0 ? row : new Row(row.line(), row.text(), delimiter, Cells.split(row.text(), delimiter)));
        }
        for (Row next = nextRow(); next != null; next = nextRow()) {
            take(next);
        }
    }

    private @Nullable Row nextRow() throws IOException {
        String line = lines.readText();
        while (line != null && Cells.isBlankOrComment(line)) {
            line = lines.readText();
        }
        return line == null ? null : row(line);
    }

    /** A quoted cell may hold line ends. */
    private String withWholeCells(String first) throws IOException {
        String text = first;
        for (int joined = 0; Cells.endsInQuotes(text); joined++) {
            String more = lines.readText();
            if (more == null || joined == MOST_LINES_IN_CELL) {
                throw new IOException(
                        lines.place(lines.number() - (more == null ? 1 : 2) - joined) + ": a quote is never closed");
            }
            text += " " + more;
        }
        return text;
    }

    private Row row(String first) throws IOException {
        long line = lines.number() - 1;
        String text = withWholeCells(first);
        char used = delimiter != 0 ? delimiter : Cells.delimiter(text);
        return new Row(line, text, used, Cells.split(text, used));
    }

    /** Returns how many rows at the top are titles and a header. The last row is always data. */
    private int skipHeading(List<Row> top) throws IOException {
        int skipped = 0;
        for (; skipped + 1 < top.size() && !headed; skipped++) {
            Row row = top.get(skipped);
            Row next = top.get(skipped + 1);
            if (row.filled().size() > 1 && readHeader(row)) {
                continue;
            }
            if (!isWording(row, next) && (isData(row) || !next.filled().stream().allMatch(PatternTable::isHeading))) {
                break;
            }
            warnings.accept(lines.place(row.line()) + ": "
                    + Names.quote(row.text().strip()) + " is taken for a heading and not searched");
        }
        if (top.size() == 1 && top.get(0).filled().size() > 1 && readHeader(top.get(0))) {
            return 1;
        }
        return skipped;
    }

    private boolean readHeader(Row row) throws IOException {
        List<String> cells = row.cells();
        List<Integer> names = matching(cells, NAME_HEADING);
        List<Integer> found = List.of();
        for (int i = 0; i < PATTERN_HEADINGS.size() && found.isEmpty(); i++) {
            found = matching(cells, PATTERN_HEADINGS.get(i)).stream()
                    .filter(column ->
                            !names.contains(column) || cells.get(column).matches("(?i).*seq(uence)?"))
                    .toList();
        }
        // In "p1,PEPTIDE" and "primer,GAATTC" a heading's word is data.
        boolean hasSequence = row.filled().stream()
                .anyMatch(cell -> patterns.isSurelyPattern(cell)
                        && cell.length() > 3
                        && !(isHeading(cell) && row.filled().stream().allMatch(PatternTable::isHeading)));
        if (found.isEmpty()
                || (hasSequence && names.isEmpty())
                || row.filled().stream().anyMatch(cell -> cell.length() > 3 && patterns.isBases(cell))) {
            return false;
        }
        if (found.size() > 1) {
            throw error(row, "several columns could hold the patterns; keep one");
        }
        patternColumn = found.get(0);
        int firstFilled = cells.indexOf(row.filled().get(0));
        nameColumn = names.stream()
                .filter(column -> column != patternColumn)
                .findFirst()
                .orElse(firstFilled < patternColumn ? firstFilled : -1);
        delimiter = row.delimiter();
        headed = true;
        return true;
    }

    private static List<Integer> matching(List<String> cells, Pattern heading) {
        return IntStream.range(0, cells.size())
                .filter(i -> heading.matcher(cells.get(i)).find())
                .boxed()
                .toList();
    }

    private static boolean isHeading(String cell) {
        return NAME_HEADING.matcher(cell).matches()
                || PATTERN_HEADINGS.stream()
                        .anyMatch(heading -> heading.matcher(cell).matches());
    }

    /** Tells whether a row is a title, or a header that names no columns, by its words and the row after it. */
    private boolean isWording(Row row, Row next) {
        List<String> words = Cells.words(String.join(" ", row.filled()));
        if (!words.isEmpty() && words.stream().allMatch(PatternTable::isHeading)) {
            return true;
        }
        if (words.isEmpty() || isData(row)) {
            return false;
        }
        String last = words.get(words.size() - 1);
        if (patterns.isNucleotide() && last.replaceAll("[^ACGTUacgtu]", "").length() * 4 >= last.length() * 3) {
            return false;
        }
        boolean fewerCells = row.filled().size() < next.filled().size();
        boolean readsAsWords =
                PatternText.hasLowerCase(last) || (words.size() > row.filled().size() && !patterns.isPattern(last));
        return (readsAsWords && (isData(next) || words.size() > 2))
                || (fewerCells && (words.size() > 1 || !patterns.isPattern(last)));
    }

    private boolean isData(Row row) {
        List<String> words = Cells.words(String.join(" ", row.filled()));
        if (row.filled().size() > 1) {
            return row.filled().stream().skip(1).anyMatch(patterns::isSurelyPattern);
        }
        return !words.isEmpty()
                && patterns.isSurelyPattern(
                        words.size() == 1 ? words.get(0) : String.join("", words.subList(1, words.size())));
    }

    private void take(Row row) throws IOException {
        List<String> cells = row.cells();
        if (headed) {
            out.add(row.line(), cell(cells, nameColumn), cell(cells, patternColumn));
            return;
        }
        List<String> filled = cells.size() == 1 ? cells : row.filled();
        if (filled.size() > 1) {
            if (filled.size() > 2 && filled.get(2).length() > 3 && patterns.isSurelyPattern(filled.get(2))) {
                throw error(
                        row,
                        "several cells could be the pattern; keep one, or add a header row with a column 'pattern'");
            }
            nameColumn = cells.indexOf(filled.get(0));
            patternColumn = cells.lastIndexOf(filled.get(1));
            addNamed(row, filled.get(0), filled.get(1));
        } else if (filled.isEmpty()
                || (cells.size() > patternColumn
                        && patternColumn > 0
                        && !cell(cells, nameColumn).isEmpty())) {
            out.add(row.line(), cell(cells, nameColumn), "");
        } else {
            takeWords(row, filled.get(0));
        }
    }

    /** Tells "name ACGT" from "ACG TAC GT". */
    private void takeWords(Row row, String text) throws IOException {
        List<String> words = text.indexOf(' ') < 0 ? List.of(text) : Cells.words(text);
        String first = Cells.unquote(words.get(0));
        if (words.size() == 1
                || (first.startsWith("5") && !PatternText.tidy(first).equals(first))
                || isGrouped(words)) {
            out.add(row.line(), "", text);
            return;
        }
        List<String> rest = words.subList(1, words.size());
        if (rest.size() > 1 && !isGrouped(rest) && !rest.get(0).startsWith("5")) {
            throw error(row, "cannot tell the name from the pattern; put a tab or a comma between them");
        }
        addNamed(row, first, Cells.unquote(String.join(" ", rest)));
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

    private void addNamed(Row row, String name, String pattern) throws IOException {
        if (name.length() > 3 && patterns.isBases(name) && !name.equalsIgnoreCase(PatternText.tidy(pattern))) {
            if (!patterns.isPattern(pattern) && row.delimiter() != 0) {
                out.add(row.line(), pattern, name);
                return;
            }
            throw error(
                    row,
                    Names.quote(name)
                            + " stands where the name belongs; write one pattern a line, after its name, or add a header row");
        }
        out.add(row.line(), name, pattern);
    }

    private static String cell(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    private IOException error(Row row, String cause) {
        return new IOException(lines.place(row.line()) + ": " + cause);
    }
}
