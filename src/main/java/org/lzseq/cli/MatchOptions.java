package org.lzseq.cli;

import org.jspecify.annotations.Nullable;
import org.lzseq.Query;
import org.lzseq.failure.UsageException;
import picocli.CommandLine.Option;

/** The options that say what patterns mean, and how closely they must match. */
final class MatchOptions {
    @Option(names = "--prosite", order = 3, description = "Read patterns as PROSITE: C-x(2,4)-[ST]-{P}.")
    boolean prosite;

    @Option(names = "--regex", order = 4, description = "Read patterns as regular expressions, as grep -E does.")
    boolean regex;

    @Option(names = "--literal", order = 5, description = "Each letter matches only itself, ambiguity codes too.")
    boolean literal;

    @Option(names = "--translate", order = 6, description = "Search for peptides in the six frames of nucleotides.")
    boolean translate;

    @Option(
            names = "--genetic-code",
            paramLabel = "N",
            order = 7,
            description = "With --translate, NCBI's table (default: 1).")
    @Nullable
    Integer geneticCode;

    @Option(
            names = {"-P", "--only-positive-strand"},
            order = 8,
            description = "Search only the forward strand.")
    boolean forwardOnly;

    @Option(
            names = {"-m", "--max-mismatch"},
            paramLabel = "K",
            order = 9,
            description = "Allow up to K substitutions, except in parentheses: GACGTTACCGAT(NGG).")
    @Nullable
    Integer mismatches;

    @Option(
            names = {"-e", "--max-edits"},
            paramLabel = "K",
            order = 10,
            description = "Allow up to K substitutions, insertions and deletions, in place of -m.")
    @Nullable
    Integer edits;

    @Option(
            names = "--max-gaps",
            paramLabel = "G",
            order = 11,
            description = "With -e, at most G insertions and deletions.")
    @Nullable
    Integer maxGaps;

    @Option(names = "--all-ends", order = 12, description = "With -e, report every end, not one hit for each site.")
    boolean allEnds;

    @Option(
            names = "--exact-end",
            paramLabel = "N",
            order = 13,
            description = "Allow no mismatch in the last N letters: a 3' end or a PAM.")
    int exactEnd;

    @Option(
            names = "--ambiguous",
            paramLabel = "N",
            order = 14,
            description = "Let up to N ambiguous letters of the text match what they could stand for.")
    int ambiguous;

    @Option(names = "--equate-il", order = 15, description = "Let I and L match each other.")
    boolean equateIl;

    Query applyTo(Query patterns) {
        if (edits != null && mismatches != null) {
            throw new UsageException("give -e or -m, not both; --max-gaps limits the insertions and deletions");
        }
        Query query = patterns.forwardOnly(forwardOnly)
                .mismatches(mismatches == null ? 0 : mismatches)
                .exactEnd(exactEnd)
                .allEnds(allEnds)
                .ambiguous(ambiguous)
                .literal(literal)
                .prosite(prosite)
                .regex(regex)
                .translate(translate)
                .equateIl(equateIl);
        query = edits == null ? query : query.edits(edits);
        query = maxGaps == null ? query : query.maxGaps(maxGaps);
        return geneticCode == null ? query : query.geneticCode(geneticCode);
    }
}
