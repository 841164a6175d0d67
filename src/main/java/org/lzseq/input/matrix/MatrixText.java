package org.lzseq.input.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.UsageException;
import org.lzseq.input.Cells;
import org.lzseq.input.Lines;
import org.lzseq.primitive.Names;

/** What the readers of all formats share: the lines that have content, the checks on numbers, and the matrices so far. */
final class MatrixText {
    /** The sites that probabilities stand for where the file does not say. */
    static final double USUAL_SITES = 20;

    final List<CountMatrix> matrices = new ArrayList<>();

    private final Lines lines;
    private final String fileName;
    private final Consumer<String> warnings;
    private final List<Line> ahead = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private int unnamed;
    private boolean repeated;

    MatrixText(Lines lines, String fileName, Consumer<String> warnings) {
        this.lines = lines;
        this.fileName = fileName;
        this.warnings = warnings;
    }

    /** Returns a line that is still to be read, where 0 is the next, or null past the end. */
    @Nullable
    Line peek(int distance) throws IOException {
        for (boolean blank = false; ahead.size() <= distance; ) {
            long number = lines.number();
            String text = lines.readText();
            if (text == null) {
                return null;
            }
            boolean content = !Cells.isBlankOrComment(text);
            if (content) {
                ahead.add(new Line(number, text, blank));
            }
            blank = !content;
        }
        return ahead.get(distance);
    }

    @Nullable
    Line next() throws IOException {
        return peek(0) == null ? null : ahead.remove(0);
    }

    /** Reads the rows of numbers that come next, if any. */
    List<Line> rows() throws IOException {
        List<Line> rows = new ArrayList<>();
        for (Line line = peek(0); line != null && line.isRow(); line = peek(0)) {
            if (rows.size() == CountMatrix.WIDEST) {
                throw error(line, "a matrix may have at most " + CountMatrix.WIDEST + " positions");
            }
            rows.add(ahead.remove(0));
        }
        return rows;
    }

    IOException error(Line line, String cause) {
        return new IOException(lines.place(line.number) + ": " + cause);
    }

    void warn(Line line, String doubt) {
        warnings.accept(lines.place(line.number) + ": " + doubt);
    }

    /** Returns the cells of a row from one up to another, which must be so many counts or probabilities. */
    double[] numbers(Line row, int from, int to, int expected) throws IOException {
        double[] numbers = new double[to - from];
        for (int i = from; i < to; i++) {
            numbers[i - from] = row.value(i);
            if (!Double.isFinite(row.value(i))) {
                String advice = row.cell(i).contains(",") ? "; write a decimal point, and no commas" : "";
                throw error(row, Names.quote(row.cell(i)) + " is not a number" + advice);
            }
            if (row.value(i) < 0) {
                throw error(
                        row,
                        Names.quote(row.cell(i))
                                + " is negative, as in a table of log-odds; give the counts or probabilities");
            }
        }
        if (numbers.length != expected) {
            throw error(row, "expected " + expected + " numbers, but found " + numbers.length);
        }
        return numbers;
    }

    /** Returns the numbers of rows that each start with their position, and may end with a consensus letter. */
    double[][] numbered(List<Line> rows, int letters) throws IOException {
        double[][] columns = new double[rows.size()][];
        for (int i = 0; i < columns.length; i++) {
            Line row = rows.get(i);
            int end = row.size() == letters + 2 && Line.isLetter(row.cell(letters + 1)) ? letters + 1 : row.size();
            columns[i] = numbers(row, 1, end, letters);
            double position = i == 0 ? Math.rint(row.value(0)) : rows.get(i - 1).value(0) + 1;
            // Positions that count from a landmark may pass from -1 to 1.
            if (row.value(0) != position && !(position == 0 && row.value(0) == 1)) {
                throw error(row, Names.quote(row.cell(0)) + " is not the next position; a row is missing or misplaced");
            }
        }
        return columns;
    }

    /** Returns columns whose letters come in some order, in the order of a {@link CountMatrix}. U stands for T. */
    double[][] inOrder(Line line, String letters, double[][] columns) throws IOException {
        boolean bases = letters.length() == CountMatrix.BASES.length();
        String wanted = bases ? CountMatrix.BASES : CountMatrix.RESIDUES;
        String given = bases ? letters.replace('U', 'T') : letters;
        double[][] ordered = new double[columns.length][wanted.length()];
        for (int letter = 0; letter < wanted.length(); letter++) {
            int from = given.indexOf(wanted.charAt(letter));
            if (from < 0 || given.length() != wanted.length()) {
                throw error(
                        line,
                        "the matrix has the letters " + Names.quote(letters)
                                + "; it needs the 4 bases or the 20 amino acids, once each");
            }
            for (int column = 0; column < columns.length; column++) {
                ordered[column][letter] = columns[column][from];
            }
        }
        return ordered;
    }

    static double sum(double[] numbers) {
        double sum = 0;
        for (double number : numbers) {
            sum += number;
        }
        return sum;
    }

    /** The margin lets through probabilities that were rounded to one or two places. */
    static boolean sumsToOne(double[] column) {
        return Math.abs(sum(column) - 1) < 0.1001;
    }

    /** Adds a matrix whose format does not say whether it holds counts or probabilities. */
    void addEither(Line start, String id, String name, double[][] columns) throws IOException {
        int ones = 0;
        int odd = 0;
        boolean fractions = false;
        double total = 0;
        for (int i = 0; i < columns.length; i++) {
            if (sumsToOne(columns[i])) {
                ones++;
            } else if (odd == 0) {
                odd = i + 1;
            }
            for (double number : columns[i]) {
                fractions |= number != Math.rint(number);
                total += number;
            }
        }
        if (total == 0) {
            throw error(start, "all counts of the matrix are 0");
        }
        if (odd > 0 && fractions && 2 * ones >= columns.length) {
            throw error(start, "the matrix holds probabilities, but those of position " + odd + " do not add up to 1");
        }
        add(start, id, name, columns, odd == 0 ? USUAL_SITES : 1);
    }

    /** Adds a matrix, with its numbers multiplied by a factor. Without an identifier it is named after the file. */
    void add(Line start, String id, String name, double[][] columns, double factor) throws IOException {
        for (double[] column : columns) {
            for (int letter = 0; letter < column.length; letter++) {
                column[letter] *= factor;
            }
        }
        String known = !id.isEmpty() ? id : ++unnamed == 1 ? fileName : fileName + "_" + unnamed;
        try {
            matrices.add(new CountMatrix(known.replace('\t', ' '), name.replace('\t', ' '), columns));
        } catch (UsageException e) {
            throw new IOException(lines.place(start.number) + ": " + e.getMessage(), e);
        }
        if (!ids.add(known) && !repeated) {
            repeated = true;
            warn(start, "more than one matrix is named " + Names.quote(known) + "; all are searched");
        }
    }
}
