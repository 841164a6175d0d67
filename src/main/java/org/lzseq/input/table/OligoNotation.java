package org.lzseq.input.table;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Setting;
import org.lzseq.primitive.Names;
import org.lzseq.sequence.Spelling;

/** Reduces an oligo as it is ordered, or a restriction site as it is listed, to its bases and IUPAC codes. */
final class OligoNotation {
    /** The code of each set of bases, where A, C, G and T count 1, 2, 4 and 8. */
    private static final String CODES = "?ACMGRSVTWYHKDBN";

    /** A shorter pattern with stars or plus signs is as likely a regular expression as a modified oligo. */
    private static final int SHORTEST_MODIFIED = 12;

    private static final Pattern CUT_OFFSETS = Pattern.compile("^\\(-?\\d+/-?\\d+\\)|\\(-?\\d+/-?\\d+\\)$");
    private static final Pattern ALTERNATIVES = Pattern.compile("(?i)[(\\[]([ACGTU](?:/[ACGTU]){1,3})[)\\]]");
    private static final Pattern MARK = Pattern.compile("/([^/]*[a-z0-9][^/]*|ZEN|TAO)/");

    /** Labels at an end, as in {@code [6FAM]}, {@code [Phos]} or {@code FAM-}. */
    private static final Pattern LABEL = Pattern.compile(
            "^(\\[(?![ACGTUacgtu]+\\])[^\\]]{3,}\\]-?|(6-?)?(FAM|HEX|VIC|ROX|TET|JOE|Cy[35]|Biotin)-)|(-?\\[(?![ACGTUacgtu]+\\])[^\\]]{3,}\\]|-(BHQ-?\\d|TAMRA|MGB|NFQ|MGB-?NFQ))$");

    /** The marks between slashes that are a base, which the last letter names. */
    private static final Pattern BASE_MARK =
            Pattern.compile("[53i](deoxy[IU]|2MOEr[ACGT]|2F[ACGU]|.*d[ACGTU]|FluorT|AmMC6T)");

    private static final Pattern NO_BASE = Pattern.compile("[53].*|ZEN|TAO|i(Sp.*|Cy\\d.*|UniAmM|ThioMC6-D)");
    private static final Pattern SUGAR = Pattern.compile("[rdm](?=[ACGTUIN])");

    private OligoNotation() {}

    static String strip(String text) throws Misreading {
        String sites = ALTERNATIVES
                .matcher(CUT_OFFSETS.matcher(text).replaceAll(""))
                .replaceAll(found -> code(found.group(1)));
        String unmarked = withoutMarks(LABEL.matcher(sites).replaceAll(""));
        String bare =
                unmarked.replaceAll("(?<=[A-Za-z)])\\*(?=[A-Za-z(+])|\\+(?=[ACGT])|[\\^_\u2193\u2191\u25bc\u25b2]", "");
        if (bare.length() < SHORTEST_MODIFIED
                && unmarked.equals(sites)
                && !sites.startsWith("+")
                && sites.matches(".*([A-Za-z)]\\*[A-Za-z(]|[A-Za-z)]\\+[ACGT]).*")) {
            throw new Misreading(
                    "'*' or '+' could mark a modification or a repeat; leave the mark out, or add " + Setting.REGEX);
        }
        if (hasSugars(bare, !bare.equals(sites))) {
            bare = SUGAR.matcher(bare).replaceAll("");
        }
        if (bare.matches("[A-Za-z]*/[A-Za-z]*")) {
            if (!isPalindrome(bare.replace("/", ""))) {
                throw new Misreading(
                        "'/' could be a cut or a choice of bases; write a cut as ^, and a choice as (A/G)");
            }
            bare = bare.replace("/", "");
        }
        // In a peptide, far fewer of the letters are bases.
        boolean mostlyBases = bare.length() > 5
                && bare.matches("(?i)[ACGTUIRYSWKMBDHVN()]+")
                && 3 * bare.replaceAll("(?i)[^ACGTU]", "").length()
                        >= 2 * bare.replaceAll("(?i)[I()]", "").length() + 2;
        return mostlyBases ? bare.replace('I', 'N').replace('i', 'n') : bare;
    }

    private static String code(String alternatives) {
        int set = 0;
        for (char base : alternatives
                .toUpperCase(Locale.ROOT)
                .replace('U', 'T')
                .replace("/", "")
                .toCharArray()) {
            set |= 1 << "ACGT".indexOf(base);
        }
        return CODES.substring(set, set + 1);
    }

    private static String withoutMarks(String text) throws Misreading {
        StringBuilder bare = new StringBuilder();
        Matcher marks = MARK.matcher(text);
        while (marks.find()) {
            String mark = marks.group(1);
            boolean base = BASE_MARK.matcher(mark).matches();
            if (!base
                    && !mark.equals("idSp")
                    && !NO_BASE.matcher(mark).matches()
                    && marks.start() > 0
                    && marks.end() < text.length()) {
                throw new Misreading("it is not known whether " + Names.quote(marks.group())
                        + " is a base; write the base in its place, or leave it out");
            }
            marks.appendReplacement(
                    bare, base ? mark.substring(mark.length() - 1).replace('I', 'N') : mark.equals("idSp") ? "N" : "");
        }
        return marks.appendTail(bare)
                .toString()
                .replaceAll("^\\*(?=.)|(?<=.)\\*$", bare.length() == text.length() ? "$0" : "");
    }

    /** A small r, d or m before a capital is also an IUPAC code, so it is a sugar only where something else says so. */
    private static boolean hasSugars(String text, boolean asOrdered) {
        return !PatternText.hasLowerCase(SUGAR.matcher(text).replaceAll(""))
                && (asOrdered || text.matches(".*(U|[rdm][ACGT][rdm][ACGT]|dI).*|.*dT"));
    }

    private static boolean isPalindrome(String site) {
        byte[] letters = site.getBytes(US_ASCII);
        Spelling.reverseComplement(letters, 0, letters.length, false);
        return site.equalsIgnoreCase(new String(letters, US_ASCII));
    }

    /** Returns a warning if a stripped oligo still has what could be a sugar, as in {@code ACTATrAGGA}, or else null. */
    static @Nullable String doubt(String stripped) {
        Matcher sugar = SUGAR.matcher(stripped);
        return sugar.find() && !PatternText.hasLowerCase(SUGAR.matcher(stripped).replaceAll(""))
                ? "in " + Names.quote(stripped)
                        + ", a small r, d or m is searched as an IUPAC code; if it marks a sugar, leave it out, and otherwise write it in capitals"
                : null;
    }
}
