package org.lzseq.motif;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.lzseq.sequence.Residues;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.UsageException;

/** A batch of patterns, all checked against the alphabet. Shapes are made again when needed, to keep batches small. */
public final class Motifs {
    public static final int MOST = 1 << 26;
    public static final int MOST_MISMATCHES = 1000;

    private static final int I = Symbols.code('I');
    private static final int L = Symbols.code('L');

    private final List<String> names;
    private final List<String> texts;
    private final SearchOptions options;
    private final Letters letters;
    private final boolean bothStrands;
    private final int[] minLengths;
    private final BitSet plain = new BitSet();
    private final BitSet strings = new BitSet();
    private int widestSpread;

    public Motifs(List<String> names, List<String> texts, SearchOptions options, Residues residues) throws IOException {
        if (options.equateIl && residues.isNucleotide()) {
            throw new UsageException("--equate-il is for proteins, and the index holds " + residues.label());
        }
        if (options.prosite && (options.literal || options.exactEnd > 0)) {
            throw new UsageException("--prosite goes with neither --literal nor --exact-end");
        }
        if (texts.size() > MOST) {
            throw new IOException("a batch may have at most " + MOST + " patterns; split it");
        }
        this.names = names;
        this.texts = texts;
        this.options = options;
        this.letters = new Letters(residues, options.literal, options.equateIl);
        this.bothStrands = residues.isNucleotide() && !options.forwardOnly;
        this.minLengths = new int[texts.size()];
        for (int motif = 0; motif < minLengths.length; motif++) {
            int seen = stringSymbols(texts.get(motif));
            if (seen != 0) {
                strings.set(motif);
                plain.set(motif, !options.equateIl || !Symbols.contains(seen, L));
                minLengths[motif] = texts.get(motif).length();
            } else {
                Shape shape = shape(motif);
                minLengths[motif] = shape.minLength;
                widestSpread = Math.max(widestSpread, shape.maxLength - shape.minLength);
            }
        }
    }

    /** Returns the symbols of a pattern that is a string, or else 0. */
    private int stringSymbols(String text) {
        if (options.mismatches > 0 || options.prosite || text.length() > ShapeBuilder.LONGEST) {
            return 0;
        }
        int seen = 0;
        for (int i = 0; i < text.length(); i++) {
            seen |= 1 << letters.symbolOf(text.charAt(i));
        }
        return Symbols.contains(seen, Symbols.END) ? 0 : seen;
    }

    public int size() {
        return texts.size();
    }

    public String name(int motif) {
        return names.get(motif);
    }

    public String text(int motif) {
        return texts.get(motif);
    }

    public SearchOptions options() {
        return options;
    }

    public int minLength(int motif) {
        return minLengths[motif];
    }

    int widestSpread() {
        return widestSpread;
    }

    /** Returns 2 if the minus strand is searched too, or else 1. */
    public int strands() {
        return bothStrands ? 2 : 1;
    }

    /** Tells whether exactly one string matches. */
    public boolean isPlain(int motif) {
        return plain.get(motif);
    }

    /** Tells whether exactly one string matches once the text has gone through {@link #fold}. */
    boolean isString(int motif) {
        return strings.get(motif);
    }

    /** Returns the symbol that stands for all that no pattern tells apart. */
    int fold(int symbol) {
        return options.equateIl && symbol == I ? L : symbol;
    }

    /** Copies the forward-strand symbols of a pattern that is a string. */
    void copySymbols(int motif, int strand, byte[] into, int at) {
        String text = texts.get(motif);
        int last = text.length() - 1;
        for (int i = 0; i <= last; i++) {
            into[at + i] = (byte)
                    (strand == 0
                            ? letters.symbolOf(text.charAt(i))
                            : Shape.complement(letters.symbolOf(text.charAt(last - i))));
        }
    }

    /** Returns the forward-strand symbols of every hit of a plain pattern on one strand. */
    public byte[] symbols(int motif, int strand) {
        byte[] symbols = new byte[minLengths[motif]];
        copySymbols(motif, strand, symbols, 0);
        return symbols;
    }

    /** Returns a plain pattern in capitals, with T for U if the two are one. */
    public byte[] letters(int motif) {
        byte[] text = symbols(motif, 0);
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) Symbols.character(text[i]);
        }
        return text;
    }

    /** Returns the shape for the plus strand and, if it is searched, the minus strand. */
    Shape[] shapes(int motif) throws IOException {
        Shape forward = shape(motif);
        return bothStrands ? new Shape[] {forward, forward.reverseComplement()} : new Shape[] {forward};
    }

    Shape shape(int motif) throws IOException {
        String text = texts.get(motif);
        if (strings.get(motif)) {
            int[] sets = new int[text.length()];
            for (int i = 0; i < sets.length; i++) {
                sets[i] = letters.setOf(text.charAt(i));
            }
            return new Shape(sets, sets, Shape.NONE_OPTIONAL, 0, false, false);
        }
        ShapeBuilder shape = new ShapeBuilder(names.get(motif), options.mismatches);
        if (options.prosite) {
            new PrositeParser(text, letters, shape).parse();
        } else {
            parseLetters(text, shape);
        }
        return shape.build(options.exactEnd);
    }

    /** Letters in parentheses allow no mismatch. */
    private void parseLetters(String text, ShapeBuilder shape) throws IOException {
        int open = -1;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            int set = letters.setOf(character);
            if (set != 0) {
                shape.add(i, set, 1, 1, open >= 0);
            } else if (character == (open < 0 ? '(' : ')')) {
                open = open < 0 ? i : -1;
            } else if (looksLikeProsite(text)) {
                throw shape.error(
                        i,
                        "this looks like a PROSITE pattern; add --prosite"
                                + (text.indexOf('-') >= 0 ? " (or --literal to match '-' itself)" : ""));
            } else {
                throw shape.error(i, letters.whyNot(character));
            }
        }
        if (open >= 0) {
            throw shape.error(open, "'(' is never closed");
        }
    }

    private static boolean looksLikeProsite(String text) {
        return Pattern.compile("[\\[{<>]|\\(\\d|[A-Za-z]-[A-Za-z]")
                .matcher(text)
                .find();
    }
}
