package org.lzseq.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Setting;
import org.lzseq.input.Cells;
import org.lzseq.primitive.Names;
import org.lzseq.sequence.Symbols;

/** Tidies a pattern as it was typed, and judges whether some text is one. The search checks it properly later. */
public final class PatternText {
    private static final Pattern FIVE_PRIME = Pattern.compile("^5['\u2019\u2032`\u00b4\udc92\udcb4]\\s*[-\u2013]?");
    private static final Pattern THREE_PRIME = Pattern.compile("[-\u2013]?\\s*3['\u2019\u2032`\u00b4\udc92\udcb4]$");

    /** What only a regular expression has. It must not be taken off as a label or a modification, but be refused. */
    private static final Pattern OF_REGEX =
            Pattern.compile("\\[\\^|\\{(\\d+|\\d*,\\d*)\\}|\\.[*+].|^[A-Z]*N[*+][A-Z]*$");

    /** Inosine is respelled, and X refused. */
    private static final int NOT_BASES = Symbols.setOf("IX");

    private final int letters;
    private final boolean nucleotide;
    private final boolean prosite;
    private final PatternOptions.Notation notation;

    public PatternText(PatternOptions options) {
        this.letters = options.type.symbols();
        this.nucleotide = options.type.isNucleotide();
        this.notation = options.notation;
        this.prosite = notation == PatternOptions.Notation.PROSITE;
    }

    /** Returns what is to be searched for a tidied pattern, in the case in which it came. */
    public String searched(String tidied) throws Misreading {
        boolean asItIs =
                switch (notation) {
                    case LETTERS ->
                        (isCapitals(tidied) || isWithin(tidied, 'a', 'z'))
                                && !(nucleotide && (tidied.indexOf('I') >= 0 || tidied.indexOf('i') >= 0));
                    case UNDECIDED -> isCapitals(tidied) || tidied.matches("[A-Z*.-]*");
                    default -> true;
                };
        return asItIs || OF_REGEX.matcher(tidied).find()
                ? tidied
                : nucleotide ? OligoNotation.strip(tidied) : PeptideNotation.strip(tidied);
    }

    /** Returns a warning if what is to be searched could have been meant otherwise, or else null. */
    public @Nullable String doubt(String tidied, String searched) {
        if (nucleotide
                && tidied.length() != searched.length()
                && tidied.matches("\\^[A-Za-z]+|[A-Za-z][A-Za-z*+]*")
                && !tidied.matches("[A-Za-z]*")) {
            return "in " + Names.quote(tidied)
                    + ", '^', '*' and '+' are taken for marks and left out; for a regular expression, add "
                    + Setting.REGEX;
        }
        boolean read = notation == PatternOptions.Notation.LETTERS || notation == PatternOptions.Notation.UNDECIDED;
        return nucleotide && read && !isCapitals(searched) ? OligoNotation.doubt(searched) : null;
    }

    /** As {@link #searched}, after tidying, and with text that cannot be read left as it is. */
    String bare(String text) {
        String tidied = tidy(text);
        try {
            return searched(tidied);
        } catch (Misreading e) {
            return tidied;
        }
    }

    /** Tells whether text is a pattern beyond doubt, so that it needs no tidying and no closer check. */
    boolean isPlainly(String text) {
        int seen = 0;
        int outside = 0;
        for (int i = 0; i < text.length(); i++) {
            seen |= 1 << text.charAt(i);
            outside |= (text.charAt(i) - 'A') | ('Z' - text.charAt(i));
        }
        return outside >= 0 && (seen & ~letters) == 0 && !(nucleotide && (seen & NOT_BASES) != 0);
    }

    int length(String text) {
        return bare(text).length();
    }

    /** Splits the value of {@code -p} at commas outside parentheses, and tidies each pattern. */
    public static List<String> splitOption(String value) {
        List<String> patterns = new ArrayList<>();
        for (String cell : Cells.split(Cells.plainSpaces(value), ',')) {
            patterns.add(tidy(cell));
        }
        return patterns;
    }

    /** Drops spaces and the marks of {@code 5'-ACGT-3'}. */
    public static String tidy(String text) {
        if (isCapitals(text)) {
            return text;
        }
        String bare = text.startsWith("5") ? FIVE_PRIME.matcher(text).replaceFirst("") : text;
        if (bare.length() > 2 && bare.charAt(bare.length() - 2) == '3') {
            bare = THREE_PRIME.matcher(bare).replaceFirst("");
        }
        return bare.indexOf(' ') < 0 && bare.indexOf('\t') < 0 ? bare : String.join("", Cells.words(bare));
    }

    /** Drops the case of a pattern from a file, so that it reads as one from a clean file. */
    String inCapitals(String text) {
        return prosite
                        || notation == PatternOptions.Notation.REGEX
                        || isCapitals(text)
                        || text.chars().anyMatch(character -> character > 'z')
                ? text
                : text.toUpperCase(Locale.ROOT);
    }

    private static boolean isCapitals(String text) {
        return isWithin(text, 'A', 'Z');
    }

    private static boolean isWithin(String text, char first, char last) {
        int outside = 0;
        for (int i = 0; i < text.length(); i++) {
            outside |= (text.charAt(i) - first) | (last - text.charAt(i));
        }
        return outside >= 0;
    }

    boolean isNucleotide() {
        return nucleotide;
    }

    boolean isPattern(String text) {
        String tidied = bare(text);
        if (notation == PatternOptions.Notation.REGEX) {
            return !tidied.isEmpty()
                    && tidied.replaceAll("\\{[\\d,]+\\}|\\[:\\w+:\\]|\\(\\?(:|i\\))|\\\\w|[\\[\\]()|^$+?\\\\]", "")
                            .chars()
                            .allMatch(this::isResidue);
        }
        int depth = 0;
        for (int i = 0; i < tidied.length(); i++) {
            char character = tidied.charAt(i);
            depth += character == '(' ? 1 : character == ')' ? -1 : 0;
            boolean syntax = (prosite ? depth > 0 ? "(,0123456789" : ")[]{}<>" : "()").indexOf(character) >= 0;
            if (!syntax && !isResidue(character)) {
                return false;
            }
        }
        return !tidied.isEmpty();
    }

    private boolean isResidue(int character) {
        int symbol = Symbols.code(character);
        return symbol >= 0 && Symbols.contains(letters, symbol);
    }

    /** Tells whether text is surely a sequence and not a word: plain bases, or a pattern in capitals. */
    boolean isSurelyPattern(String text) {
        String tidied = bare(text);
        return isPattern(tidied) && (isBases(tidied) || !hasLowerCase(prosite ? tidied.replace('x', 'X') : tidied));
    }

    boolean isBases(String text) {
        boolean bases = nucleotide;
        for (int i = 0; bases && i < text.length(); i++) {
            bases = "ACGTUacgtu".indexOf(text.charAt(i)) >= 0;
        }
        return bases;
    }

    static boolean hasLowerCase(String text) {
        return !text.equals(text.toUpperCase(Locale.ROOT));
    }
}
