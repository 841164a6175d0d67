package org.lzseq.input.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the name of a single primer says: {@code x_F2} has the stem x, the forward side and the number 2. ARTIC's
 * {@code x_LEFT_2} and {@code x_LEFT_alt2} have no number, because they are alternatives by definition.
 */
record PrimerName(String stem, Side side, String number) {
    static final String FORWARD_WORDS = "forward|forw|fwd|for|fw|fp|f|left|l|sense";
    static final String REVERSE_WORDS = "reverse|rev|rvs|rv|rp|r|right|anti[- ]?sense";

    private static final String PROBE_WORDS = "probe|prb|pr|p";
    private static final String SIDE = "(?<side>(?i:" + FORWARD_WORDS + "|" + REVERSE_WORDS + "|" + PROBE_WORDS + "))";
    private static final String TAIL =
            "(?i:[-_. ]?primer)?[-_. ]?(?<number>\\d*)(?i:[-_. ]?alt[a-z0-9_]*|(?<=\\d)[a-z]|[-_.]\\d+)?";

    /** The surest first. A side that is glued to the stem has a capital or follows a digit, unlike the r of "primer". */
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile("(?<stem>.+?)[-_. ]+" + SIDE + TAIL),
            Pattern.compile(
                    "(?<stem>.+?)(?<side>Forward|Reverse|F[wW][dD]?|For|FOR|Rev|REV|Rv|LEFT|RIGHT|Left|Right|F|R|(?<=\\d)[fr])"
                            + TAIL),
            Pattern.compile(SIDE + "(?<number>\\d*)(?i:[-_. ]?primer)?(?<stem>)"),
            Pattern.compile(SIDE + "(?<number>\\d*)[-_. ]+(?<stem>.+)"));

    enum Side {
        FORWARD,
        REVERSE,
        PROBE;

        private static final Pattern WORD = Pattern.compile(SIDE + "(?i: primer)?:?");

        /** Returns the side that a word such as "Fwd" names, or null. */
        static @Nullable Side of(String word) {
            Matcher matcher = WORD.matcher(word);
            if (!matcher.matches()) {
                return null;
            }
            String side = matcher.group("side").toLowerCase(Locale.ROOT);
            return side.startsWith("p") ? PROBE : side.startsWith("r") || side.startsWith("a") ? REVERSE : FORWARD;
        }
    }

    /** Returns null if the name tells no side. */
    static @Nullable PrimerName parse(String name) {
        for (Pattern form : FORMS) {
            Matcher matcher = form.matcher(name);
            Side side = matcher.matches() ? Side.of(matcher.group("side")) : null;
            if (side != null) {
                boolean artic = matcher.group("side").matches("LEFT|RIGHT");
                return new PrimerName(matcher.group("stem"), side, artic ? "" : matcher.group("number"));
            }
        }
        return null;
    }
}
