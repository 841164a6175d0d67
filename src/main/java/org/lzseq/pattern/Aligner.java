package org.lzseq.pattern;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.sequence.Symbols;

/**
 * The fewest edits with which a shape of fixed length matches text, by dynamic programming along a band of diagonals. A
 * cell stands for having read some elements, its row, and the text up to its diagonal plus that many.
 *
 * <p>Where gaps are limited, or ambiguous letters may match, a cell has a layer for each number of those that may have been
 * used. Costs beyond the most edits are all stored as one more. One thread uses an instance.
 */
public final class Aligner {
    private final int length;
    private final int[] matching;
    private final int[] allowed;
    private final int[] codes;
    private final int tooMany;
    private final int gaps;

    /** A cell's layers are numbered by the gaps, times {@link #codeLayers}, plus the ambiguous letters. */
    private final int layers;

    private final int codeLayers;

    /** How many layers a gap goes up: none, if only the edits limit the gaps. */
    private final int gapStep;

    /** Rows of cells, with a cell that is never reached at either end of each. */
    private int[] cells = new int[0];

    private int rowSize;
    private int lastRow;

    /** With {@code reversed}, the shape is read from its last element to its first. */
    public Aligner(Shape shape, boolean reversed, MatchRules rules, boolean nucleotide) {
        length = shape.elements();
        matching = reversed ? reverse(shape.matching) : shape.matching;
        allowed = reversed ? reverse(shape.allowed) : shape.allowed;
        codes = rules.ambiguous == 0 ? new int[length] : AmbiguityCodes.standingFor(matching, nucleotide);
        tooMany = rules.edits + 1;
        gaps = rules.gaps();
        codeLayers = Math.min(rules.ambiguous, length) + 1;
        gapStep = gaps < rules.edits ? codeLayers : 0;
        layers = codeLayers + gaps * gapStep;
    }

    /** Returns the size of the table that {@link #appendCigar} needs. */
    static double cells(int length, MatchRules rules) {
        return (length + 1.0)
                * (2 * rules.gaps() + 3)
                * (rules.gaps() < rules.edits ? rules.gaps() + 1 : 1)
                * (Math.min(rules.ambiguous, length) + 1);
    }

    private static int[] reverse(int[] sets) {
        return IntStream.range(0, sets.length)
                .map(i -> sets[sets.length - 1 - i])
                .toArray();
    }

    /**
     * Finds the cost of some consecutive ends, the first of which is at {@code from} plus the shape's length, over all
     * starts. The costs of the outermost ends, as many as there may be gaps, can come out too high.
     *
     * @return false if every end costs too much, and {@link #cost} has nothing to say
     */
    public boolean alignAnywhere(byte[] text, int from, int ends) {
        begin(ends, 2);
        Arrays.fill(cells, layers, rowSize - layers, 0);
        return fill(text, from, ends, 1);
    }

    /**
     * Finds the cost of the stretches that start at an index, from the shortest possible to the longest. The text must
     * be readable for as many places before the start as there may be gaps.
     */
    public boolean alignFrom(byte[] text, int start) {
        return alignFrom(text, start, 2, 1);
    }

    private boolean alignFrom(byte[] text, int start, int rows, int rowMask) {
        int width = 2 * gaps + 1;
        begin(width, rows);
        Arrays.fill(cells, (gaps + 1) * layers, (gaps + 2) * layers, 0);
        for (int diagonal = gaps + 1; diagonal < width && mayDelete(0); diagonal++) {
            delete((diagonal + 1) * layers, text[start - gaps + diagonal - 1]);
        }
        return fill(text, start - gaps, width, rowMask);
    }

    /** Returns the cost of an end, by its place among those of the last alignment. */
    public int cost(int end) {
        return cells[lastRow + (end + 2) * layers - 1];
    }

    private void begin(int width, int rows) {
        rowSize = (width + 2) * layers;
        if (cells.length < rows * rowSize) {
            cells = new int[rows * rowSize];
        }
        Arrays.fill(cells, 0, rows * rowSize, tooMany);
    }

    /** A mask of 1 keeps two rows, and one of -1 all. */
    private boolean fill(byte[] text, int from, int width, int rowMask) {
        for (int element = 0; element < length; element++) {
            lastRow = ((element + 1) & rowMask) * rowSize;
            if (fillRow(element, text, from + element, width, (element & rowMask) * rowSize, lastRow) == tooMany) {
                return false;
            }
        }
        return true;
    }

    /** Returns the least cost in the row. */
    private int fillRow(int element, byte[] text, int from, int width, int above, int row) {
        boolean mayInsert = isLenient(element);
        boolean mayDelete = mayDelete(element + 1);
        int least = tooMany;
        for (int diagonal = 0, cell = layers; diagonal < width; diagonal++, cell += layers) {
            int symbol = text[from + diagonal];
            int step = step(element, symbol);
            for (int layer = 0; layer < layers; layer++) {
                int cost = Math.min(tooMany, cells[above + cell + layer] + step);
                if (mayInsert && layer >= gapStep) {
                    cost = Math.min(cost, cells[above + cell + layers + layer - gapStep] + 1);
                }
                if (Symbols.contains(codes[element], symbol) && layer % codeLayers > 0) {
                    cost = Math.min(cost, cells[above + cell + layer - 1]);
                }
                cells[row + cell + layer] = cost;
            }
            if (mayDelete) {
                delete(row + cell, symbol);
            }
            least = Math.min(least, cells[row + cell + layers - 1]);
        }
        return least;
    }

    /** Lets a cell be reached from the one before it, by a letter that only the text has. */
    private void delete(int cell, int symbol) {
        for (int layer = gapStep; layer < layers && Symbols.contains(Symbols.LETTERS, symbol); layer++) {
            cells[cell + layer] = Math.min(cells[cell + layer], cells[cell - layers + layer - gapStep] + 1);
        }
    }

    private int step(int element, int symbol) {
        return Symbols.contains(matching[element], symbol)
                ? 0
                : Symbols.contains(allowed[element], symbol) ? 1 : tooMany;
    }

    private boolean isLenient(int element) {
        return element >= 0 && element < length && (allowed[element] & Shape.LENIENT) != 0;
    }

    /** Tells whether the text may have a letter of its own before an element: not inside an exact stretch, or beyond one. */
    private boolean mayDelete(int element) {
        return isLenient(element - 1) || isLenient(element);
    }

    /**
     * Appends the CIGAR of a best alignment with a whole stretch, which must be a hit. Gaps stand as far left as they
     * can. The text must be readable, on both sides of the stretch, for twice as many places as there may be gaps.
     */
    public void appendCigar(byte[] text, int start, int count, ByteBuilder out) {
        int diagonal = count - length + gaps;
        if (!alignFrom(text, start, length + 1, -1) || cost(diagonal) == tooMany) {
            throw new IllegalStateException("a hit does not align with its pattern");
        }
        byte[] operations = new byte[length + count];
        int first = operations.length;
        for (int row = length, layer = layers - 1; row > 0 || diagonal > gaps; ) {
            int cell = row * rowSize + (diagonal + 1) * layers + layer;
            int symbol = text[start - gaps + diagonal + row - 1];
            char operation = 'D';
            if (row > 0 && cells[cell] == cells[cell - rowSize] + step(row - 1, symbol)) {
                operation = step(row - 1, symbol) == 0 ? '=' : 'X';
            } else if (row > 0
                    && Symbols.contains(codes[row - 1], symbol)
                    && layer % codeLayers > 0
                    && cells[cell] == cells[cell - rowSize - 1]) {
                operation = '=';
                layer--;
            } else if (isLenient(row - 1)
                    && layer >= gapStep
                    && cells[cell] == cells[cell - rowSize + layers - gapStep] + 1) {
                operation = 'I';
            }
            row -= operation == 'D' ? 0 : 1;
            diagonal += operation == 'I' ? 1 : operation == 'D' ? -1 : 0;
            layer -= operation == 'I' || operation == 'D' ? gapStep : 0;
            operations[--first] = (byte) operation;
        }
        for (int from = first, to = first; from < operations.length; from = to) {
            while (to < operations.length && operations[to] == operations[from]) {
                to++;
            }
            out.number(to - from).add(operations[from]);
        }
    }
}
