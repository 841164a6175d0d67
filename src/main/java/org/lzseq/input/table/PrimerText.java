package org.lzseq.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lzseq.input.Cells;
import org.lzseq.primitive.Names;
import org.lzseq.sequence.SequenceType;

/** Reduces a primer as it was written to its bases, and tells primers from the other cells of a row. */
final class PrimerText {
    /** Far more than any primer, so that a genome given by mistake is refused at once. */
    static final int LONGEST = 10_000;

    /** From this length on, bases are no gene's name, such as ACTB or GATA. */
    private static final int SURE_LENGTH = 10;

    private static final PatternText TEXT = new PatternText(new PatternOptions(SequenceType.DNA));
    private static final Pattern FOREIGN = Pattern.compile("[^ACGTURYSWKMBDHVNacgturyswkmbdhvn()]");
    private static final Pattern END_MARK = Pattern.compile("[-\u2013]?[53][^\\w\\s/][-\u2013]?");
    private static final Pattern NOT_BASES = Pattern.compile("/[^/]{2,}/|\\[[^\\]]*\\]|/\\w|[rdm](?=[A-Z])|[^A-Za-z ]");
    private static final Pattern WORD = Pattern.compile("(\"[^\"]*\"|\\S)\\S*");

    private PrimerText() {}

    static String searched(String written) throws Misreading {
        if (written.length() > LONGEST) {
            throw new Misreading("this is too long for a primer; are the primers and the sequences swapped?");
        }
        String bare;
        try {
            bare = TEXT.searched(PatternText.tidy(written));
        } catch (Misreading e) {
            throw new Misreading("in the primer " + Names.quote(written) + ", " + e.getMessage());
        }
        Matcher foreign = FOREIGN.matcher(bare);
        if (foreign.find()) {
            throw new Misreading("the primer " + Names.quote(written) + " has " + Names.quote(foreign.group())
                    + ", which is no base or IUPAC code");
        }
        if (bare.isEmpty()) {
            throw new Misreading("a primer has no bases");
        }
        if (!bare.replaceAll("\\([A-Za-z]+\\)", "N").matches("[A-Za-z]+")) {
            throw new Misreading("in the primer " + Names.quote(written) + ", parentheses must be pairs around bases");
        }
        return bare.toUpperCase(Locale.ROOT);
    }

    /** Returns a warning if a primer could have been meant otherwise, or else null. */
    static @Nullable String doubt(String written) {
        String bare = TEXT.bare(written);
        return TEXT.doubt(bare, bare);
    }

    static List<String> alternatives(String cell) {
        return cell.indexOf(',') < 0 ? List.of(cell) : Cells.split(cell, ',');
    }

    /** Tells whether a cell is surely meant as primers. It may have a slip, which is then reported as such. */
    static boolean isLong(String cell) {
        if (cell.length() < SURE_LENGTH) {
            return false;
        }
        String bare = TEXT.bare(alternatives(cell).get(0));
        long bases = bare.chars().filter(c -> "ACGTUNacgtun".indexOf(c) >= 0).count();
        return bare.length() >= SURE_LENGTH
                && (FOREIGN.matcher(bare).find() ? 5 * bases >= 4L * bare.length() : 3 * bases >= bare.length());
    }

    /** As {@link #isLong}, or a few plain bases, which could also be a name. */
    static boolean isPossible(String cell) {
        if (isLong(cell)) {
            return true;
        }
        String bare = TEXT.bare(alternatives(cell).get(0));
        return bare.length() >= 3
                && (TEXT.isBases(bare)
                        || (bare.length() >= 6 && !FOREIGN.matcher(bare).find()));
    }

    /** Tells whether a cell's spaces are not those between groups of up to ten bases, and so may part two things. */
    static boolean hasStraySpace(String written) {
        if (written.indexOf(' ') < 0) {
            return false;
        }
        List<String> groups = Cells.words(letters(written));
        return groups.size() > 1 && groups.stream().anyMatch(group -> group.length() > SURE_LENGTH);
    }

    private static String letters(String text) {
        return NOT_BASES.matcher(text).replaceAll("");
    }

    /** Splits a row at spaces, but keeps {@code 5'- ACG TAC GT -3'} whole. Two spaces end a run of triplets. */
    static List<String> words(String text) {
        List<String> cells = new ArrayList<>();
        String previous = "";
        int end = 0;
        for (Matcher words = WORD.matcher(text); words.find(); end = words.end()) {
            String word = words.group();
            if (!cells.isEmpty() && words.start() == end + 1 && continues(previous, word)) {
                cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + word);
            } else {
                cells.add(Cells.unquote(word));
            }
            previous = word;
        }
        return cells;
    }

    private static boolean continues(String previous, String word) {
        if (previous.endsWith(",")
                || (previous.startsWith("5") && END_MARK.matcher(previous).matches())
                || (word.contains("3") && END_MARK.matcher(word).matches())) {
            return true;
        }
        String before = letters(previous);
        String after = letters(word);
        return before.length() == 3
                && after.length() <= 3
                && !after.isEmpty()
                && (before + after).matches("[ACGTUIRYSWKMBDHVN]+|[acgtuiryswkmbdhvn]+")
                && !previous.matches(".*[\\d_].?")
                && !word.startsWith("5");
    }
}
