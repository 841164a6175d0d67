package org.lzseq.input.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.input.Cells;
import org.lzseq.input.table.PrimerName.Side;
import org.lzseq.input.table.Table.Row;
import org.lzseq.primitive.Names;

/**
 * Reads a table of pairs, of single primers, or an ARTIC scheme. Under a header, {@link PairColumns} says what each cell
 * is. Without one, each row is read by where its primers stand.
 */
final class PairTable {
    private static final String HEADER_ADVICE = "add a header such as: name forward reverse min max";
    private static final Pattern NUMBER_LIKE = Pattern.compile("[-+~<>]?\\d[-\\d.,eE+ \u2013]*(bp|nt|kb|.?C|%)?");
    private static final Pattern SPACED_BED = Pattern.compile("\\s*\\S+\\s+\\d+\\s+\\d+\\s+\\S+\\s+\\S+\\s+[-+]\\s");
    private static final Pattern WHOLE = Pattern.compile("\\d+");

    /** Two numbers in this range could be melting temperatures. */
    private static final int COLDEST = 45;

    private static final int HOTTEST = 75;

    private final Table table;
    private final PairList pairs;
    private final SinglePrimers singles;
    private String lastName = "";

    PairTable(Table table, PairList pairs) {
        this.table = table;
        this.pairs = pairs;
        this.singles = new SinglePrimers(pairs);
    }

    void read() throws IOException {
        List<Row> top = table.top().stream()
                .filter(row -> !row.isComment())
                .map(PairTable::split)
                .toList();
        int start = firstOfData(top);
        if (start == top.size()) {
            return;
        }
        List<Row> data = top.subList(start, top.size());
        Row header = isArtic(data.get(0)) ? null : header(top.subList(0, start), data.get(0));
        for (Row row : top.subList(0, start)) {
            if (!row.equals(header) && !row.text().matches("(?i)(track|browser|chrom)\\b.*")) {
                pairs.warn(
                        "title" + row.line(),
                        row.line(),
                        Names.quote(row.text()) + " holds no primer, and is left out");
            }
        }
        // R writes no heading over its row names.
        if (header != null
                && data.get(0).text().matches("\"1\".*")
                && data.get(0).cells().size() == header.cells().size() + 1) {
            List<String> headings = new ArrayList<>(header.cells());
            headings.add(0, "");
            header = new Row(header.line(), header.text(), headings);
        }
        PairColumns columns = header == null ? null : new PairColumns(header, data, pairs);
        for (Row next = table.next(); next != null; next = table.next()) {
            if (next.isComment() || next.line() < data.get(0).line()) {
                continue;
            }
            Row row = split(next);
            if (header != null && columns != null) {
                readHeaded(row, header, columns);
            } else if (isBed(row)) {
                readBed(row);
            } else {
                readBare(row);
            }
        }
        singles.pairUp();
    }

    /** A row without the file's delimiter is split by its own, or by spaces. BED may mix spaces with tabs. */
    private static Row split(Row row) {
        if ((!row.cell(5).matches("[-+]") || row.cell(6).contains("="))
                && SPACED_BED.matcher(row.text()).lookingAt()) {
            return new Row(row.line(), row.text(), PrimerText.words(row.text()));
        }
        Row own = row.resplit();
        return own.cells().size() > 1 ? own : new Row(row.line(), row.text(), PrimerText.words(row.text()));
    }

    /** Returns the index of the first row after any title and header. */
    private static int firstOfData(List<Row> top) {
        for (int i = 0; i < top.size(); i++) {
            Row row = top.get(i);
            if (isBed(row)
                    || row.cells().stream().anyMatch(PrimerText::isLong)
                    || (row.cells().stream().anyMatch(PrimerText::isPossible) && !hasHeading(row))) {
                return i;
            }
            if (PairColumns.namesBothSides(row)
                    && (i + 1 == top.size()
                            || !hasHeading(top.get(i + 1))
                            || !primersOf(top.get(i + 1)).isEmpty())) {
                return i + 1;
            }
        }
        return top.size() == 1 && hasHeading(top.get(0)) ? 1 : 0;
    }

    private static boolean hasHeading(Row row) {
        return PairColumns.namesBothSides(row)
                || row.cells().stream().anyMatch(cell -> Headings.isKnown(cell) || Headings.isPhrase(cell));
    }

    /** The header is the row above the data, or else a comment there whose headings stand over the primers. */
    private @Nullable Row header(List<Row> above, Row first) {
        if (!above.isEmpty()) {
            Row last = above.get(above.size() - 1);
            boolean delimited = Cells.delimiter(last.text()) != 0 || last.text().contains("|");
            boolean fits = last.filled().size() >= first.filled().size() - 1;
            if (last.filled().size() > 1 && (delimited ? fits || hasHeading(last) : isTypedHeader(last, first))) {
                return last;
            }
        }
        Row header = null;
        for (Row row : table.top()) {
            if (row.isComment() && row.line() < first.line()) {
                String text =
                        row.text().replaceFirst("^[\\s\"]*#+ *", row.text().startsWith("\"") ? "\"" : "");
                Row bare = split(new Row(row.line(), text, List.of(text)));
                if (bare.cells().size() >= first.filled().size()
                        && isTypedHeader(bare, first)
                        && bare.cells().stream().noneMatch(PrimerText::isLong)) {
                    header = bare;
                }
            }
        }
        return header;
    }

    /** Tells headings from a sentence about primers: something over the first primer must name a sequence or a side. */
    private static boolean isTypedHeader(Row row, Row first) {
        List<Integer> primers = primersOf(first);
        if (primers.isEmpty()) {
            return PairColumns.namesBothSides(row);
        }
        int shift = first.text().startsWith("\"1\"")
                        && first.cells().size() == row.cells().size() + 1
                ? 1
                : 0;
        return primers.stream()
                .map(column -> row.cell(column - shift))
                .allMatch(cell -> Headings.patternRank(cell) >= 0
                        || PrimerName.parse(cell) != null
                        || cell.matches("(?i)(primer|oligo|seq).?"));
    }

    private void readHeaded(Row row, Row header, PairColumns columns) throws IOException {
        if (row.cells().equals(header.cells())) {
            return;
        }
        if (IntStream.range(header.cells().size(), row.cells().size())
                .anyMatch(column -> !row.cell(column).isEmpty())) {
            throw table.error(row, "the row has more cells than the header; quote a cell that holds the delimiter");
        }
        String name = row.cell(columns.name);
        if (columns.reverse < 0) {
            Side side = Side.of(row.cell(columns.direction));
            // A name that spans the rows of its primers is saved in the first of them only.
            lastName = name.isEmpty() && side != null ? lastName : name;
            singles.add(row.line(), lastName, side, "", row.cell(columns.forward));
            if (columns.min >= 0 || columns.max >= 0) {
                pairs.warn("lengths", header.line(), "lengths are read only from a table with a pair in each row");
            }
            return;
        }
        for (int column : new int[] {columns.forward, columns.reverse}) {
            if (row.cell(column).isEmpty()) {
                throw table.error(
                        row, "the " + (column == columns.forward ? "forward" : "reverse") + " primer is missing");
            }
        }
        pairs.add(
                row.line(),
                name,
                pairs.primers(row.line(), row.cell(columns.forward)),
                pairs.primers(row.line(), row.cell(columns.reverse)),
                length(row, row.cell(columns.min)),
                length(row, row.cell(columns.max)));
    }

    private static boolean isBed(Row row) {
        return row.cells().size() >= 3
                && WHOLE.matcher(row.cell(1)).matches()
                && WHOLE.matcher(row.cell(2)).matches()
                && row.cells().stream().filter(PrimerText::isLong).count() < 2;
    }

    /** A BED row with a strand or with no primer at all is read by position, whatever stands above it. */
    private static boolean isArtic(Row row) {
        return isBed(row)
                && (row.cell(5).matches("[-+]")
                        || where(row, PrimerText::isPossible).isEmpty());
    }

    /** The columns are reference, start, end, name, pool, strand and sequence, and any more are passed over. */
    private void readBed(Row row) throws IOException {
        String sequence = row.cell(6);
        if (sequence.isEmpty() || NUMBER_LIKE.matcher(sequence).matches()) {
            throw table.error(
                    row,
                    "this BED row has no primer sequence in column 7; use the scheme's primer.bed that has sequences, or its table of primers");
        }
        Side strand = row.cell(5).equals("+") ? Side.FORWARD : row.cell(5).equals("-") ? Side.REVERSE : null;
        singles.add(row.line(), row.cell(3), strand, row.cell(0), sequence);
    }

    /** Returns the columns of a row's primers. Short runs of bases count only where two long ones are lacking. */
    private static List<Integer> primersOf(Row row) {
        List<Integer> sure = where(row, PrimerText::isLong);
        return sure.size() >= 2 ? sure : where(row, PrimerText::isPossible);
    }

    private static List<Integer> where(Row row, Predicate<String> test) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> test.test(row.cell(column)))
                .boxed()
                .toList();
    }

    private void readBare(Row row) throws IOException {
        List<Integer> primers = primersOf(row);
        if (primers.isEmpty()) {
            throw table.error(
                    row, "no primer is found in " + Names.quote(row.text()) + "; write a row as: name forward reverse");
        }
        int first = primers.get(0);
        if (primers.size() > 2
                || (primers.size() == 2
                        && where(row, PrimerText::isPossible).stream()
                                .anyMatch(column -> column > first && !primers.contains(column)))) {
            throw table.error(
                    row, "the row has more than two sequences, so its primers are not known; " + HEADER_ADVICE);
        }
        List<String> before = filled(row, 0, first);
        if (primers.size() == 2) {
            readBarePair(row, before, first, primers.get(1));
            return;
        }
        List<String> others = new ArrayList<>(before);
        others.addAll(filled(row, first + 1, row.cells().size()));
        Side side = others.size() > 1 ? Side.of(others.get(1)) : null;
        String name = side != null
                ? others.get(0)
                : others.stream()
                        .filter(cell -> PrimerName.parse(cell) != null)
                        .findFirst()
                        .orElse(name(others));
        singles.add(row.line(), name, side, "", row.cell(first));
    }

    private void readBarePair(Row row, List<String> before, int first, int second) throws IOException {
        List<String> between = filled(row, first + 1, second);
        List<String> after = row.cells().subList(second + 1, row.cells().size());
        if (before.isEmpty() && !PrimerText.isLong(row.cell(first)) && PrimerText.isLong(row.cell(second))) {
            throw table.error(row, Names.quote(row.cell(first)) + " could be a name or a primer; " + HEADER_ADVICE);
        }
        boolean lengths = between.isEmpty()
                && after.size() >= 2
                && after.get(0).matches("\\d*")
                && WHOLE.matcher(after.get(1)).matches();
        List<String> rest = new ArrayList<>(between);
        rest.addAll(filled(row, second + (lengths ? 3 : 1), row.cells().size()));
        for (String cell : rest) {
            if (NUMBER_LIKE.matcher(cell).matches()) {
                throw table.error(
                        row,
                        Names.quote(cell) + " could be a length, a temperature or something else; " + HEADER_ADVICE);
            }
        }
        int min = lengths ? length(row, after.get(0)) : 0;
        int max = lengths ? length(row, after.get(1)) : 0;
        if (Math.min(min, max) >= COLDEST && Math.max(min, max) <= HOTTEST && min <= max) {
            pairs.warn(
                    "temperatures",
                    row.line(),
                    min + " and " + max
                            + " are taken as product lengths; if they are temperatures, add a header that says so");
        }
        String name = name(before.isEmpty() && between.isEmpty() ? rest : before);
        PrimerName ofFirst = PrimerName.parse(name);
        PrimerName ofSecond = between.isEmpty() ? null : PrimerName.parse(name(between));
        int used = 1;
        // In "x_R primer x_F primer", each primer has a name of its own, which says which is which.
        if (ofFirst != null && ofSecond != null) {
            if (ofFirst.side() == ofSecond.side() || ofFirst.side() == Side.PROBE || ofSecond.side() == Side.PROBE) {
                throw table.error(
                        row,
                        Names.quote(name) + " and " + Names.quote(name(between))
                                + " are not a forward and a reverse primer");
            }
            name = ofFirst.stem().equals(ofSecond.stem()) ? ofFirst.stem() : name + "-" + name(between);
            used = 2;
        } else if (ofFirst != null && name.matches("(?i).*[-_ ](F|R|fwd|rev|left|right)")) {
            pairs.warn(
                    "single",
                    row.line(),
                    Names.quote(name)
                            + " reads like the name of one primer, but its row's two sequences are taken as a pair");
        }
        if (before.size() + rest.size() > used) {
            pairs.warn(
                    "cells",
                    row.line(),
                    "the pair is named " + Names.quote(name)
                            + ", and the row's other words are passed over; to choose, " + HEADER_ADVICE);
        }
        boolean swapped = ofSecond != null && ofSecond.side() == Side.FORWARD;
        pairs.add(
                row.line(),
                name,
                pairs.primers(row.line(), row.cell(swapped ? second : first)),
                pairs.primers(row.line(), row.cell(swapped ? first : second)),
                min,
                max);
    }

    private static List<String> filled(Row row, int from, int to) {
        return row.cells().subList(from, to).stream()
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Takes the first cell that is no row number, or else the first. */
    private static String name(List<String> cells) {
        return cells.stream()
                .filter(cell -> !WHOLE.matcher(cell).matches())
                .findFirst()
                .orElse(cells.isEmpty() ? "" : cells.get(0));
    }

    /** Reads 1500 also as pandas and R write it: 1500.0, 1.5e+03. With three decimals, 1.500 could be either. */
    private int length(Row row, String cell) throws IOException {
        if (cell.matches("|NA|N/A|-|\\.")) {
            return 0;
        }
        String number = cell.replaceFirst(" ?(bp|nt)$", "");
        if (number.matches("\\d{1,30}(\\.00?)?|\\d(\\.\\d+)?e\\+?0?\\d|\\d{1,3}(,\\d{3}){1,5}")) {
            BigDecimal length = new BigDecimal(number.replace(",", ""));
            if (length.compareTo(BigDecimal.valueOf(PairFile.LONGEST_PRODUCT)) > 0) {
                throw table.error(row, "the length " + cell + " is above the limit of " + PairFile.LONGEST_PRODUCT);
            }
            if (length.stripTrailingZeros().scale() <= 0) {
                return length.intValue();
            }
        }
        throw table.error(row, "the length " + Names.quote(cell) + " is not a whole number of bases");
    }
}
