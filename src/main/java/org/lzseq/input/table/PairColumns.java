package org.lzseq.input.table;

import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lzseq.input.table.PrimerName.Side;
import org.lzseq.input.table.Table.Row;
import org.lzseq.primitive.Names;

/**
 * The columns of a primer table with a header, chosen by their headings and by what the rows hold. Each counts from 0,
 * and is -1 if absent. A table of single primers has them in {@code forward}, and no {@code reverse}.
 */
final class PairColumns {
    private static final Pattern FORWARD = side(PrimerName.FORWARD_WORDS + "|upstream");
    private static final Pattern REVERSE = side(PrimerName.REVERSE_WORDS + "|downstream");

    /** Sequences under these are not primers as they were made. */
    private static final Pattern NOT_PRIMERS = Pattern.compile(
            "\\b(probes?|internal|complement(ed)?|revcomp|comp|rc|adapters?|barcodes?|index|tails?|template)\\b|^(amplicon|product|target)( seq(uence)?)?$");

    private static final Pattern NOT_SEQUENCES =
            Pattern.compile("\\b(name|id|tm|gc|len|length|size|start|end|pos|position)\\b");
    private static final String LENGTH = "( ?(product|amplicon|pcr|length|len|size|bp|nt) ?)*";
    private static final Pattern MIN = Pattern.compile(LENGTH + "min(imum)?" + LENGTH);
    private static final Pattern MAX = Pattern.compile(LENGTH + "max(imum)?" + LENGTH);

    /** The headings of names, the surest first. */
    private static final List<Pattern> NAMES = List.of(
            Pattern.compile("((primer )?(pair|set)|assay|amplicon|primer|oligo|sequence)? ?name"),
            Pattern.compile("((primer )?(pair|set)|assay|amplicon|primer|oligo)( ?id)?|id|primers"),
            Pattern.compile(".*\\b(names?|ids?|labels?|genes?|targets?|locus|markers?|symbol|regions?)\\b.*"));

    private final Row header;
    private final List<String> headings;
    private final List<Row> rows;
    private final PairList pairs;

    final int forward;
    final int reverse;
    final int direction;
    final int name;
    final int min;
    final int max;

    /** Takes the rows at the top of the table, of which there is at least one. */
    PairColumns(Row header, List<Row> rows, PairList pairs) throws IOException {
        this.header = header;
        this.headings = header.cells().stream().map(Table::words).toList();
        this.rows = rows;
        this.pairs = pairs;
        List<Integer> primers = primerColumns();
        forward = primers.get(0);
        reverse = primers.size() > 1 ? primers.get(1) : -1;
        direction = reverse >= 0 ? -1 : first(column -> mostly(column, cell -> Side.of(cell) != null));
        min = only(
                "minimum lengths",
                columns(column -> MIN.matcher(headings.get(column)).matches()));
        max = only(
                "maximum lengths",
                columns(column -> MAX.matcher(headings.get(column)).matches()));
        name = nameColumn();
    }

    private static Pattern side(String words) {
        return Pattern.compile(
                "(\\b|primer)(?<!anti )(?<!primers? (?=for ))(" + words + ")(primer|seq(uence)?|\\d)?\\b");
    }

    /** Tells whether a row has the headings of both sides. */
    static boolean namesBothSides(Row row) {
        List<String> headings = row.cells().stream().map(Table::words).toList();
        return headings.stream().anyMatch(heading -> isOfSide(heading, FORWARD, REVERSE))
                && headings.stream().anyMatch(heading -> isOfSide(heading, REVERSE, FORWARD));
    }

    private static boolean isOfSide(String heading, Pattern side, Pattern other) {
        return side.matcher(heading).find()
                && !other.matcher(heading).find()
                && !NOT_PRIMERS.matcher(heading).find();
    }

    private List<Integer> primerColumns() throws IOException {
        int left = sideColumn("forward primers", FORWARD, REVERSE);
        int right = sideColumn("reverse primers", REVERSE, FORWARD);
        List<Integer> found = columns(column -> mostly(column, PrimerText::isLong)
                && !NOT_PRIMERS.matcher(headings.get(column)).find());
        if (left >= 0
                && right >= 0
                && (found.isEmpty()
                        || found.contains(left)
                        || found.contains(right)
                        || mostly(left, PrimerText::isPossible))) {
            return List.of(left, right);
        }
        if (found.isEmpty()) {
            found = columns(column -> mostly(column, PrimerText::isPossible)
                    && Headings.patternRank(header.cell(column)) >= 0
                    && !NOT_PRIMERS.matcher(headings.get(column)).find());
        }
        if (found.size() == 1 && !found.contains(left) && !found.contains(right)) {
            return found;
        }
        if (found.size() != 2) {
            throw pairs.error(
                    header.line(),
                    "the header does not tell which two columns hold the primers; head them 'forward' and 'reverse', both written 5' to 3'");
        }
        List<Integer> ordered =
                found.get(0) == right || found.get(1) == left ? List.of(found.get(1), found.get(0)) : found;
        pairs.warn(
                "sides",
                header.line(),
                "the forward primers are taken from " + describe(ordered.get(0)) + " and the reverse from "
                        + describe(ordered.get(1)));
        return ordered;
    }

    /** Of "Forward name", "Forward primer" and "Forward Tm", takes the one that holds primers. */
    private int sideColumn(String what, Pattern side, Pattern other) throws IOException {
        List<Integer> headed = columns(column -> isOfSide(headings.get(column), side, other));
        List<Integer> found = headed.stream()
                .filter(column -> mostly(column, PrimerText::isLong))
                .toList();
        return only(
                what,
                !found.isEmpty()
                        ? found
                        : headed.stream()
                                .filter(column -> !NOT_SEQUENCES
                                        .matcher(headings.get(column))
                                        .find())
                                .toList());
    }

    private int nameColumn() {
        IntPredicate free = column ->
                column != forward && column != reverse && column != direction && column != min && column != max;
        if (reverse < 0 && direction < 0) {
            int paired = first(column -> free.test(column)
                    && mostly(column, cell -> cell.matches(".*[-_. \\da-z].*") && PrimerName.parse(cell) != null));
            if (paired >= 0) {
                return paired;
            }
        }
        for (Pattern names : NAMES) {
            int found = first(column ->
                    free.test(column) && names.matcher(headings.get(column)).matches());
            if (found >= 0) {
                return found;
            }
        }
        return first(column -> free.test(column)
                && column < forward
                && mostly(column, cell -> !PrimerText.isLong(cell) && !cell.matches("[\\d.]+")));
    }

    /** Tells whether at least half of a column's filled cells pass a test. */
    private boolean mostly(int column, Predicate<String> test) {
        List<String> cells = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
    }

    private List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, headings.size()).filter(test).boxed().toList();
    }

    private int first(IntPredicate test) {
        return IntStream.range(0, headings.size()).filter(test).findFirst().orElse(-1);
    }

    private int only(String what, List<Integer> columns) throws IOException {
        if (columns.size() > 1) {
            throw pairs.error(
                    header.line(),
                    describe(columns.get(0)) + " and " + describe(columns.get(1)) + " could both hold the " + what
                            + "; remove or rename one");
        }
        return columns.isEmpty() ? -1 : columns.get(0);
    }

    private String describe(int column) {
        return "column " + (column + 1) + " (" + Names.quote(header.cell(column)) + ")";
    }
}
