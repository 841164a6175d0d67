package org.lzseq.input.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the headings of a pattern table mean. Each is judged by its {@link Table#words}. */
final class Headings {
    private static final String SEQUENCES = "sequences?|seqs?|patterns?";
    private static final String KINDS =
            "motifs?|peptides?|epitopes?|primers?|oligos?|guides?|spacers?|protospacers?|probes?|barcodes?|adapters?|sites?|kmers?|quer(y|ies)|s?grnas?|forward|reverse";
    private static final String NAMES = "names?|ids?|uid|patternname|labels?|enzymes?|accessions?|genes?|proteins?";

    /** A column of these beside a plain one holds something more than the pattern, or something else. */
    private static final Pattern SECONDARY =
            among("modified|annotated|labeled|extended|context|pam|window|genomic|flanking|length|count|score");

    /** The headings of a pattern column, the surest first: a column "primer" beside a column "sequence" holds names. */
    private static final List<Pattern> OF_PATTERNS = List.of(
            Pattern.compile("^((pep )?stripped |sgrna target )?(" + SEQUENCES + ")( 5 (to )?3)?$"),
            among(SEQUENCES),
            Pattern.compile("^(" + KINDS + ")$"),
            among(KINDS));

    private static final Pattern OF_NAMES = among(NAMES);
    private static final Pattern OF_TARGETS = among("genes?|transcripts?");
    private static final Pattern OF_GUIDES =
            Pattern.compile("^(uid|id|name|(s?grna|guide|oligo|probe|primer|construct)( id| name)?)$");
    private static final Pattern KNOWN = Pattern.compile(SEQUENCES + "|" + KINDS + "|" + NAMES);
    private static final Pattern OF_TITLES =
            Pattern.compile("results?|tables?|lists?|identified|candidates?|targets?|exported");

    private Headings() {}

    /** A word with a number after it, as in "primer 1", is a name and not a heading. */
    private static Pattern among(String words) {
        return Pattern.compile("(?<![a-z0-9])(" + words + ")(?![a-z0-9]| [0-9]+$)");
    }

    /** Returns how surely a heading is that of the patterns, from 0, or -1 if it is not. */
    static int patternRank(String heading) {
        String words = Table.words(heading);
        if (isOfNames(heading) && !words.matches(".*seq(uence)?")) {
            return -1;
        }
        int rank = IntStream.range(0, OF_PATTERNS.size())
                .filter(i -> OF_PATTERNS.get(i).matcher(words).find())
                .findFirst()
                .orElse(-1);
        return rank >= 0 && SECONDARY.matcher(words).find() ? OF_PATTERNS.size() + rank : rank;
    }

    static boolean isOfNames(String heading) {
        return OF_NAMES.matcher(Table.words(heading)).find();
    }

    /** Tells whether a column names what a pattern aims at, which several patterns may share. */
    static boolean isOfTargets(String heading) {
        return OF_TARGETS.matcher(Table.words(heading)).find();
    }

    /** Tells whether a column may have each pattern's own name. */
    static boolean isOfOwnNames(String heading) {
        return OF_GUIDES.matcher(Table.words(heading)).find();
    }

    /** Tells whether text is one of the words of headings, and no more. */
    static boolean isKnown(String text) {
        return KNOWN.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    static boolean isTitleWord(String text) {
        return isKnown(text) || OF_TITLES.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    /** Tells whether text is several words with a heading's among them, which no sequence is, even in capitals. */
    static boolean isPhrase(String text) {
        return Table.words(text).contains(" ") && (patternRank(text) >= 0 || isOfNames(text));
    }

    /** "Peptide" is a rival of "protein sequence", but not of "peptide sequence" or of a plain "sequence". */
    static boolean isRival(String heading, String chosen) {
        return patternRank(chosen) == 1
                && patternRank(heading) == 2
                && !Table.words(chosen).contains(Table.words(heading));
    }
}
