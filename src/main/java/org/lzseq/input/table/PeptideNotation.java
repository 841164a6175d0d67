package org.lzseq.input.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lzseq.failure.Setting;
import org.lzseq.primitive.Names;

/** Reduces a peptide, as search engines write it, to its residues: no modifications, flanks, charge or underscores. */
final class PeptideNotation {
    private static final Pattern FLANKED =
            Pattern.compile("(?:[A-Z*_-]|\\[[A-Z-]+\\])\\.(.{2,})\\.(?:[A-Z*_-]|\\[[A-Z-]+\\])");

    /** What marks a bracket's content as a modification, wherever it stands. */
    private static final Pattern SURE =
            Pattern.compile("(?i:ox|o)|.*[0-9:+].*|.*[a-z].*\\(.*|[A-Z][a-z]{2,}.*|(?i:i?tmt(pro)?|itraq)");

    private static final Pattern ABBREVIATION = Pattern.compile(
            "ac|ph|de|gl|me|cam|cm|ca|ub|gg|py|pg|p|(oxid|acetyl|phospho|carbamido|deamid|methyl)[a-z]*");
    private static final Pattern PREFIXED = Pattern.compile("(?<![a-z])(p[STY]|oxM|ac[A-Z]|meK|meR|ubK|camC|ph[STY])");

    /** Stands where a modification was, while its neighbours are dealt with. */
    private static final String MARK = "\0";

    private PeptideNotation() {}

    static String strip(String text) throws Misreading {
        Matcher flanked = FLANKED.matcher(text);
        String bare = markModifications(
                        (flanked.matches() ? flanked.group(1) : text).replaceAll("^_|_(\\.\\d)?$|/\\d$", ""))
                .replaceAll("[+-]\\d+\\.\\d+", MARK)
                .replaceAll("^[n.]?(\0(\\^\\d+)?\\??)+-?|(-|c|\\.)\0+$", "")
                .replace(MARK, "");
        Matcher prefixed = PREFIXED.matcher(bare);
        if (prefixed.find() && bare.replaceAll("[^a-z]", "").length() * 2 < bare.length()) {
            throw new Misreading(
                    Names.quote(prefixed.group())
                            + " could be a modified residue or several residues; write the peptide in capitals, with any modification in brackets");
        }
        return bare;
    }

    private static String markModifications(String text) throws Misreading {
        boolean capitals = text.chars().anyMatch(Character::isUpperCase);
        StringBuilder marked = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int end = endOfBracket(text, at);
            boolean modification = end > at + 1
                    && isModification(
                            text.charAt(at), text.substring(at + 1, end - 1), text.substring(0, at), capitals);
            marked.append(modification ? MARK : text.substring(at, end));
            at = end;
        }
        return marked.toString();
    }

    /** Returns the index after the bracket that opens at another, or the next index if none opens and closes there. */
    private static int endOfBracket(String text, int from) {
        int kind = "([{<".indexOf(text.charAt(from));
        for (int at = from, depth = 0; kind >= 0 && at < text.length(); at++) {
            depth += text.charAt(at) == text.charAt(from) ? 1 : text.charAt(at) == ")]}>".charAt(kind) ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return from + 1;
    }

    /** Capitals in parentheses are an exact stretch, and in other brackets, like a count, they are PROSITE's. */
    private static boolean isModification(char bracket, String content, String before, boolean capitals)
            throws Misreading {
        if (bracket == '('
                && (content.matches("\\d+,\\d+|\\d") || (content.matches("\\d+") && before.matches("(?i).*[x\\]}]")))) {
            return false;
        }
        if (SURE.matcher(content).matches() && !(bracket == '<' && content.contains("-"))) {
            return true;
        }
        boolean known = ABBREVIATION.matcher(content).matches();
        if (known && (capitals || bracket != '(' || content.length() > 3)) {
            return true;
        }
        if (bracket == '(' && (known || (content.equals("CAM") && before.endsWith("C")))) {
            throw new Misreading(
                    Names.quote("(" + content + ")")
                            + " could be a modification or an exact stretch; put a modification in square brackets, or else the peptide in capitals");
        }
        if (bracket == '(' && content.matches("[a-z]+") && before.matches(".*[A-Z]")) {
            throw new Misreading(
                    Names.quote("(" + content + ")")
                            + " could be a modification or an exact stretch; put a modification in square brackets, and residues in capitals");
        }
        if (bracket == '[' && content.matches("[a-z]{1,4}|[a-z]-[a-z]")) {
            throw new Misreading(Names.quote("[" + content + "]")
                    + " could be a modification or a class of residues; leave it out, or add " + Setting.REGEX);
        }
        return bracket == '['
                && (content.matches(".*[a-z].*") ? capitals : content.equals("CAM") && before.endsWith("C"));
    }
}
