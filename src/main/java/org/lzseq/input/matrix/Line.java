package org.lzseq.input.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A line of a matrix file, split into cells at blanks and at the punctuation that tables put between numbers. */
final class Line {
    /** Where something else splits the numbers, a comma is part of one, and must not make two of it. */
    private static final Pattern SPLIT_WITHOUT_COMMAS = Pattern.compile("\\d[\\s;\"|]+\\d");

    final long number;
    final String text;
    final boolean followsBlank;
    final List<String> cells = new ArrayList<>();

    /** The value of each cell, or NaN for one that is no number. */
    private final double[] values;

    private int numbers;

    Line(long number, String text, boolean followsBlank) {
        this.number = number;
        this.text = text.strip();
        this.followsBlank = followsBlank;
        boolean commas =
                text.indexOf(',') >= 0 && !SPLIT_WITHOUT_COMMAS.matcher(text).find();
        String marks = commas ? "[]|:;\"," : "[]|:;\"";
        for (int from = 0, to = 0; to <= text.length(); to++) {
            if (to == text.length() || text.charAt(to) <= ' ' || marks.indexOf(text.charAt(to)) >= 0) {
                if (to > from) {
                    cells.add(text.substring(from, to));
                }
                from = to + 1;
            }
        }
        values = new double[cells.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = parse(cells.get(i));
            numbers += Double.isNaN(values[i]) ? 0 : 1;
        }
    }

    /** Returns a decimal number, or NaN. Java's own forms, such as {@code 1f} and {@code 0x1p3}, are not numbers. */
    static double parse(String word) {
        for (int i = 0; i < word.length(); i++) {
            if ("0123456789.+-eE".indexOf(word.charAt(i)) < 0) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    int size() {
        return values.length;
    }

    /** Returns a cell, or nothing past the last. */
    String cell(int index) {
        return index < size() ? cells.get(index) : "";
    }

    double value(int index) {
        return index < size() ? values[index] : Double.NaN;
    }

    boolean isHeader() {
        return text.startsWith(">") || text.startsWith("\">");
    }

    /** Tells whether the line is meant as numbers. A damaged row still is, so that it is refused and not passed over. */
    boolean isRow() {
        int numeric = 0;
        for (String cell : cells) {
            numeric +=
                    "0123456789.".indexOf(cell.charAt(cell.length() > 1 && cell.startsWith("-") ? 1 : 0)) < 0 ? 0 : 1;
        }
        return !isHeader() && (2 * numeric > size() || (isLettered() && numeric > 0));
    }

    /** Tells whether there are several cells, and all from one onwards are numbers. */
    boolean hasOnlyNumbersFrom(int first) {
        return size() > first + 2 && numbers == size() - first && (first == 0 || Double.isNaN(values[0]));
    }

    boolean isLettered() {
        return isLetter(cell(0));
    }

    static boolean isLetter(String cell) {
        return cell.length() == 1 && cell.charAt(0) < 128 && Character.isLetter(cell.charAt(0));
    }

    /** Returns the letters of a heading such as {@code A C G T} or {@code Pos A C G T}, and otherwise nothing. */
    String heading() {
        List<String> letters = cells.subList(size() == 0 || isLettered() ? 0 : 1, size());
        return !isHeader() && letters.size() >= 4 && letters.stream().allMatch(Line::isLetter)
                ? String.join("", letters).toUpperCase(Locale.ROOT)
                : "";
    }
}
