package org.lzseq.pattern;

import java.io.IOException;
import java.util.regex.Pattern;
import org.lzseq.failure.Setting;

/** Reads a pattern of letters and ambiguity codes, in which a stretch in parentheses allows no mismatch. */
final class LetterParser {
    private LetterParser() {}

    static void parse(String text, Letters letters, ShapeBuilder shape) throws IOException {
        int open = -1;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            int set = letters.setOf(character);
            if (set != 0) {
                shape.add(i, set, 1, 1, open >= 0);
            } else if (character == (open < 0 ? '(' : ')')) {
                open = open < 0 ? i : -1;
            } else if (looksLikeRegex(text)) {
                throw shape.error(i, "this looks like a regular expression; add " + Setting.REGEX);
            } else if (looksLikeProsite(text)) {
                throw shape.error(
                        i,
                        "this looks like a PROSITE pattern; add " + Setting.PROSITE
                                + (text.indexOf('-') >= 0
                                        ? " (or " + Setting.LITERAL + " to match '-' itself)"
                                        : text.indexOf('[') >= 0 ? " (or " + Setting.REGEX + ")" : ""));
            } else {
                throw shape.error(i, letters.whyNot(character));
            }
        }
        if (open >= 0) {
            throw shape.error(open, "'(' is never closed");
        }
    }

    private static boolean looksLikeRegex(String text) {
        return Pattern.compile("[|+?^$\\\\]|\\{[\\d,]|[.\\])]\\*").matcher(text).find();
    }

    private static boolean looksLikeProsite(String text) {
        return Pattern.compile("[\\[{<>]|\\(\\d|[A-Za-z]-[A-Za-z]")
                .matcher(text)
                .find();
    }
}
