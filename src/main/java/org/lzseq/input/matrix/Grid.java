package org.lzseq.input.matrix;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The rows of one table, and which way they lie. All results are indexed by position, then letter. */
final class Grid {
    private static final int BASES = CountMatrix.BASES.length();

    private final MatrixText text;
    private final List<Line> rows;
    private final Line first;

    Grid(MatrixText text, List<Line> rows) {
        this.text = text;
        this.rows = rows;
        this.first = rows.get(0);
    }

    /** Reads a row for each position, which may start with its number. */
    double[][] byPosition(int letters) throws IOException {
        return first.size() > letters
                        && (rows.size() == 1 ? first.value(0) <= 1 : rows.get(1).value(0) == first.value(0) + 1)
                ? text.numbered(rows, letters)
                : numbers(rows, 0, letters);
    }

    /** Reads rows that start with their letters, or else bases in the order ACGT, either way round. */
    double[][] withoutHeading(boolean headed) throws IOException {
        if (rows.size() > 1 && rows.get(1).isLettered() && isRuler(first)) {
            return byLetter(rows.subList(1, rows.size()));
        }
        if (first.isLettered()) {
            return byLetter(rows);
        }
        boolean numbered = first.size() == BASES + 1;
        for (int i = 0; i < rows.size(); i++) {
            numbered &= first.value(0) <= 1 && rows.get(i).value(0) == first.value(0) + i;
        }
        double[][] asWritten = numbers(rows, 0, first.size());
        if (first.size() != BASES && !numbered) {
            if (rows.size() != BASES) {
                throw text.error(
                        first,
                        "the table has " + rows.size() + " rows of " + first.size()
                                + " numbers; without letters it needs 4 rows or 4 columns");
            }
            return transpose(asWritten);
        }
        for (Line row : rows.subList(1, rows.size())) {
            if (row.followsBlank && !headed && !numbered) {
                throw text.error(row, "a second matrix may start here; put a '>name' line above each matrix");
            }
        }
        double[][] columns = numbered ? text.numbered(rows, BASES) : asWritten;
        if (rows.size() < BASES && !numbered && !hasEqualSums(columns)) {
            throw text.error(
                    first,
                    "this table has " + rows.size()
                            + " rows with unequal sums, and may be cut short; if each row is a position, write A, C, G and T above the columns");
        }
        return rows.size() == BASES ? settle(columns, transpose(asWritten)) : columns;
    }

    /** Every position counts the same sites, so the right reading is the one whose positions have equal sums. */
    private double[][] settle(double[][] one, double[][] other) throws IOException {
        if (hasEqualSums(one) == hasEqualSums(other) && !Arrays.deepEquals(one, other)) {
            throw text.error(
                    first,
                    "the letters of this table could be its rows or its columns; "
                            + "write A, C, G and T before the rows or above the columns");
        }
        return hasEqualSums(one) ? one : other;
    }

    /** Allows 2% for rounding. */
    private static boolean hasEqualSums(double[][] columns) {
        double[] sums =
                Arrays.stream(columns).mapToDouble(MatrixText::sum).sorted().toArray();
        return sums[0] >= 0.98 * sums[sums.length - 1];
    }

    /** Tells whether a line only numbers the columns below it. */
    private static boolean isRuler(Line line) {
        int from = Double.isNaN(line.value(0)) ? 1 : 0;
        for (int i = from + 1; i < line.size(); i++) {
            if (line.value(i) != line.value(i - 1) + 1) {
                return false;
            }
        }
        return !line.isLettered();
    }

    private double[][] byLetter(List<Line> lettered) throws IOException {
        StringBuilder letters = new StringBuilder();
        for (Line row : lettered) {
            if (!row.isLettered()) {
                throw text.error(row, "the row does not start with a letter, as those above do");
            }
            if (row.text.contains("[") && !row.text.contains("]")) {
                throw text.error(row, "the row has no closing ']'; is the file cut short?");
            }
            letters.append(row.cell(0).toUpperCase(Locale.ROOT));
        }
        Line top = lettered.get(0);
        return text.inOrder(top, letters.toString(), transpose(numbers(lettered, 1, top.size() - 1)));
    }

    private double[][] numbers(List<Line> lines, int from, int expected) throws IOException {
        double[][] numbers = new double[lines.size()][];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = text.numbers(lines.get(i), from, lines.get(i).size(), expected);
        }
        return numbers;
    }

    private static double[][] transpose(double[][] table) {
        double[][] turned = new double[table[0].length][table.length];
        for (int row = 0; row < table.length; row++) {
            for (int column = 0; column < turned.length; column++) {
                turned[column][row] = table[row][column];
            }
        }
        return turned;
    }
}
