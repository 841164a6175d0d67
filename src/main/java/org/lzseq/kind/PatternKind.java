package org.lzseq.kind;

import java.io.IOException;
import java.util.List;
import org.lzseq.index.Corpus;
import org.lzseq.output.HitColumns;
import org.lzseq.pattern.EditBatch;
import org.lzseq.pattern.MatchRules;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.scan.AmbiguousVerifier;
import org.lzseq.scan.EditVerifier;
import org.lzseq.search.plan.AmbiguousMethods;
import org.lzseq.search.plan.SearchMethods;
import org.lzseq.search.plan.ShapeMethods;

/**
 * A batch of patterns, ready to search: how to find them and what their rows add. This is the one place that knows which
 * kinds of pattern there are. A new kind brings a parser, a matcher and its columns, and is chosen here.
 *
 * @param columns what a table adds after {@code matched}
 */
public record PatternKind(SearchMethods methods, HitColumns columns) {
    /** Parses and checks every pattern. With {@code showMismatches}, a table has that column even if none are allowed. */
    public static PatternKind of(
            List<String> names, List<String> texts, MatchRules rules, Corpus corpus, boolean showMismatches)
            throws IOException {
        rules.requireConsistent();
        ShapeBatch batch = new ShapeBatch(names, texts, rules, corpus.type());
        boolean nucleotide = batch.isNucleotide();
        SearchMethods methods = new ShapeMethods(rules.edits > 0 ? new EditBatch(batch) : batch, batch, corpus);
        if (rules.ambiguous > 0) {
            methods = new AmbiguousMethods(
                    methods,
                    batch,
                    target -> rules.edits > 0
                            ? new EditVerifier(target, rules, nucleotide)
                            : new AmbiguousVerifier(target, rules.ambiguous, nucleotide));
        }
        return new PatternKind(
                methods,
                rules.edits >= 0 ? new EditColumns(batch) : showMismatches ? HitColumns.MISMATCHES : HitColumns.NONE);
    }
}
