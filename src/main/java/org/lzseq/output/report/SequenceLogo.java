package org.lzseq.output.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lzseq.input.matrix.CountMatrix;

/**
 * A sequence logo (Schneider and Stephens) of hits and their flanks. Hits of one length line up whole. Hits of several
 * lengths, and long ones, line up by their two ends, with a break between.
 */
final class SequenceLogo {
    private static final int WIDEST = 40;
    private static final int COLUMN = 17;
    private static final int HEIGHT = 80;
    private static final int MARGIN = 34;

    /** A matrix is drawn as if from so many sites. */
    private static final int MATRIX_SITES = 10_000;

    /** The height of a capital at font size 100. */
    private static final double CAP_HEIGHT = 73;

    private final String letters;
    private final boolean nucleotide;

    /** By distance from the hit's start, and from its end, flank included. */
    private final int[][] fromStart;

    private final int[][] fromEnd;
    private int hits;
    private int shortest = Integer.MAX_VALUE;
    private int longest;

    SequenceLogo(boolean nucleotide) {
        this.nucleotide = nucleotide;
        letters = nucleotide ? "ACGTU" : "ACDEFGHIKLMNPQRSTVWY";
        fromStart = new int[Survey.FLANK + WIDEST][letters.length()];
        fromEnd = new int[Survey.FLANK + WIDEST][letters.length()];
    }

    int hits() {
        return hits;
    }

    void add(String left, String matched, String right) {
        String all = " ".repeat(Survey.FLANK - left.length())
                + left
                + matched
                + right
                + " ".repeat(Survey.FLANK - right.length());
        for (int i = 0; i < Math.min(all.length(), fromStart.length); i++) {
            count(fromStart[i], all.charAt(i));
            count(fromEnd[i], all.charAt(all.length() - 1 - i));
        }
        hits++;
        shortest = Math.min(shortest, matched.length());
        longest = Math.max(longest, matched.length());
    }

    private void count(int[] column, char residue) {
        int letter = letters.indexOf(Character.toUpperCase(residue));
        if (letter >= 0) {
            column[letter]++;
        }
    }

    void render(Html html) {
        int shown = Math.min(shortest, WIDEST);
        int gap = longest > shown ? 1 : 0;
        int head = Survey.FLANK + (shown + 1) / 2;
        int tail = Survey.FLANK + shown / 2;
        int width = MARGIN + COLUMN * (head + gap + tail);
        html.add(
                "<svg class=logo role=img aria-label='sequence logo' width=%d viewBox='0 -8 %d %d'>",
                width, width, HEIGHT + 26);
        html.add(
                "<rect class=match x=%d y=0 width=%d height=%d />",
                MARGIN + COLUMN * Survey.FLANK, COLUMN * (shown + gap), HEIGHT);
        html.add("<path class=axis d='M%d 0V%dH%d'/>", MARGIN - 2, HEIGHT, width);
        html.add("<text class=tick x=0 y=4>%.1f</text><text class=tick x=0 y=%d>bits</text>", maxBits(), HEIGHT);
        html.add("<text class=tick x=%d y=%d>-%d</text>", MARGIN, HEIGHT + 14, Survey.FLANK);
        html.add("<text class=tick x=%d y=%d>hit</text>", MARGIN + COLUMN * Survey.FLANK, HEIGHT + 14);
        html.add("<text class=tick text-anchor=end x=%d y=%d>+%d</text>", width, HEIGHT + 14, Survey.FLANK);
        for (int i = 0; i < head; i++) {
            renderColumn(html, fromStart[i], MARGIN + COLUMN * i);
        }
        if (gap > 0) {
            html.add("<text class=tick x=%d y=%d>&#8230;</text>", MARGIN + COLUMN * head + 3, HEIGHT / 2);
        }
        for (int i = 0; i < tail; i++) {
            renderColumn(html, fromEnd[i], width - COLUMN * (i + 1));
        }
        html.markup("</svg>");
    }

    /** Draws a matrix so that its columns stand over those of its hits. */
    static void render(CountMatrix matrix, Html html) {
        SequenceLogo logo = new SequenceLogo(matrix.letters().equals(CountMatrix.BASES));
        logo.hits = MATRIX_SITES;
        logo.shortest = matrix.width();
        logo.longest = matrix.width();
        for (int i = 0; i < Math.min(WIDEST, matrix.width()); i++) {
            share(matrix, i, logo.fromStart[Survey.FLANK + i]);
            share(matrix, matrix.width() - 1 - i, logo.fromEnd[Survey.FLANK + i]);
        }
        logo.render(html);
    }

    private static void share(CountMatrix matrix, int column, int[] into) {
        int letters = matrix.letters().length();
        double total = IntStream.range(0, letters)
                .mapToDouble(letter -> matrix.count(column, letter))
                .sum();
        for (int letter = 0; letter < letters && total > 0; letter++) {
            into[letter] = (int) (MATRIX_SITES * matrix.count(column, letter) / total);
        }
    }

    private double maxBits() {
        return Math.log(nucleotide ? 4 : letters.length()) / Math.log(2);
    }

    /** A column that record ends leave partly empty is lowered in proportion. */
    private void renderColumn(Html html, int[] counts, int x) {
        double total = Arrays.stream(counts).sum();
        double bits = maxBits();
        for (int count : counts) {
            bits += count == 0 ? 0 : count / total * Math.log(count / total) / Math.log(2);
        }
        double base = HEIGHT;
        for (int letter : IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> counts[i]))
                .toList()) {
            double height = HEIGHT * bits / maxBits() * counts[letter] / hits;
            if (height >= 0.4) {
                html.add(
                        "<text class=%s transform='translate(%.1f %.1f)scale(.25 %.3f)'>%c</text>",
                        colour(letters.charAt(letter)),
                        x + COLUMN / 2.0,
                        base,
                        height / CAP_HEIGHT,
                        letters.charAt(letter));
                base -= height;
            }
        }
    }

    /** Bases by letter; amino acids by chemistry: polar, basic, amide, acidic, and the rest. */
    private String colour(char letter) {
        List<String> groups = nucleotide ? List.of("A", "C", "G", "TU") : List.of("GSTYC", "KRH", "NQ", "DE");
        return "c"
                + IntStream.range(0, groups.size())
                        .filter(i -> groups.get(i).indexOf(letter) >= 0)
                        .findFirst()
                        .orElse(groups.size());
    }
}
