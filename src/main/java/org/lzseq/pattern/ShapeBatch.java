package org.lzseq.pattern;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import org.lzseq.input.table.PatternFile;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Symbols;

/**
 * Patterns written as letters or in PROSITE's syntax, each of which means a {@link Shape}. A batch may have millions, so
 * it keeps only their text, and makes a shape again when one is asked for.
 */
public final class ShapeBatch extends NamedBatch {

    public static final int MOST_MISMATCHES = 1000;

    private static final int L = Symbols.code('L');

    private final MatchRules rules;
    private final Letters letters;
    private final boolean nucleotide;

    private final int[] minLengths;
    private final BitSet plain = new BitSet();
    private final BitSet spelled = new BitSet();
    private int widestSpread;

    public ShapeBatch(List<String> names, List<String> texts, MatchRules rules, SequenceType residues)
            throws IOException {
        super(names, texts, residues.isNucleotide(), rules);
        if (rules.prosite && (rules.literal || rules.exactEnd > 0)) {
            throw new UsageException(
                    Setting.PROSITE + " goes with neither " + Setting.LITERAL + " nor " + Setting.EXACT_END);
        }
        if (texts.size() > PatternFile.MOST_PATTERNS) {
            throw new IOException("a batch may have at most " + PatternFile.MOST_PATTERNS + " patterns; split it");
        }
        this.rules = rules;
        this.nucleotide = residues.isNucleotide();
        this.letters = new Letters(residues, rules.literal, rules.equateIl);
        this.minLengths = new int[texts.size()];
        for (int pattern = 0; pattern < minLengths.length; pattern++) {
            String text = text(pattern);
            int seen = singleSymbols(text);
            if (seen != 0) {
                spelled.set(pattern);
                plain.set(
                        pattern,
                        rules.errors() == 0 && rules.ambiguous == 0 && (!rules.equateIl || !Symbols.contains(seen, L)));
                minLengths[pattern] = text.length();
            } else {
                Shape shape = shape(pattern);
                minLengths[pattern] = shape.minLength;
                widestSpread = Math.max(widestSpread, shape.maxLength - shape.minLength);
            }
        }
    }

    /** Returns the symbols of a valid pattern of single letters, or else 0. */
    private int singleSymbols(String text) {
        if (text.length() <= rules.errors() || rules.prosite || text.length() > ShapeBuilder.LONGEST) {
            return 0;
        }
        int seen = 0;
        for (int i = 0; i < text.length(); i++) {
            seen |= 1 << letters.symbolOf(text.charAt(i));
        }
        return Symbols.contains(seen, Symbols.END) ? 0 : seen;
    }

    public MatchRules rules() {
        return rules;
    }

    @Override
    public int minLength(int pattern) {
        return minLengths[pattern];
    }

    @Override
    public int widestSpread() {
        return widestSpread;
    }

    @Override
    public boolean isPlain(int pattern) {
        return plain.get(pattern);
    }

    /** Tells whether exactly one string matches once each I of the text is read as L, if the two are equated. */
    public boolean isString(int pattern) {
        return rules.errors() == 0 && spelled.get(pattern);
    }

    /** Tells whether a pattern is a row of single letters, as a string is, whatever errors are allowed. */
    public boolean isSpelled(int pattern) {
        return spelled.get(pattern);
    }

    /** Copies the forward-strand symbols of a pattern that is spelled. */
    public void copySymbols(int pattern, int strand, byte[] into, int at) {
        byte[] text = text(pattern).getBytes(ISO_8859_1);
        letters.toSymbols(text, into, at);
        if (strand == 1) {
            Shape.reverseComplement(into, at, text.length, into, at);
        }
    }

    @Override
    public byte[] symbols(int pattern, int strand) {
        byte[] symbols = new byte[minLengths[pattern]];
        copySymbols(pattern, strand, symbols, 0);
        return symbols;
    }

    /** Returns the shape for the plus strand and, if it is searched, the minus strand. */
    public Shape[] shapes(int pattern) throws IOException {
        Shape forward = shape(pattern);
        return strands() == 2 ? new Shape[] {forward, forward.reverseComplement()} : new Shape[] {forward};
    }

    public Shape shape(int pattern) throws IOException {
        String text = text(pattern);
        if (isString(pattern)) {
            int[] sets = new int[text.length()];
            for (int i = 0; i < sets.length; i++) {
                sets[i] = letters.setOf(text.charAt(i));
            }
            return new Shape(sets, sets, Shape.NONE_OPTIONAL, 0, false, false);
        }
        ShapeBuilder shape = new ShapeBuilder(name(pattern), rules);
        if (rules.prosite) {
            new PrositeParser(text, letters, shape).parse();
        } else {
            LetterParser.parse(text, letters, shape);
        }
        return shape.build(rules.exactEnd);
    }

    @Override
    public int mostErrors() {
        return rules.errors();
    }

    @Override
    public String rulesInWords() {
        return rules.mismatches == 0
                ? "No mismatches"
                : String.format(
                        Locale.ROOT, "Up to %,d substitution%s", rules.mismatches, rules.mismatches == 1 ? "" : "s");
    }

    /**
     * Returns what a pattern shares with all that differ from it only in which single letters they have. Such patterns
     * have the same elements, and cost about the same to search for.
     */
    public String outline(int pattern) {
        String text = text(pattern);
        if (rules.prosite) {
            return text;
        }
        char[] outline = text.toCharArray();
        for (int i = 0; i < outline.length; i++) {
            int set = letters.setOf(outline[i]);
            outline[i] = set == 0 ? outline[i] : (char) ('A' + Integer.bitCount(set));
        }
        return new String(outline);
    }

    public boolean isNucleotide() {
        return nucleotide;
    }

    /** Throws what is wrong with a pattern, if anything is. */
    public static void checkSyntax(String name, String text, MatchRules rules, SequenceType type) throws IOException {
        new ShapeBatch(List.of(name), List.of(text), rules, type).shape(0);
    }
}
