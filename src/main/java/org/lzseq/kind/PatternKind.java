package org.lzseq.kind;

import java.io.IOException;
import java.util.List;
import org.lzseq.index.Corpus;
import org.lzseq.output.HitColumns;
import org.lzseq.pattern.MatchRules;
import org.lzseq.pattern.MatrixBatch;
import org.lzseq.pattern.RegexBatch;
import org.lzseq.search.plan.MatrixMethods;
import org.lzseq.search.plan.RegexMethods;
import org.lzseq.search.plan.SearchMethods;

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
        if (!rules.matrices.isEmpty()) {
            MatrixBatch batch = new MatrixBatch(names, texts, rules, corpus);
            return new PatternKind(new MatrixMethods(batch, corpus), new MatrixColumns(batch));
        }
        if (rules.regex) {
            return new PatternKind(
                    new RegexMethods(new RegexBatch(names, texts, rules, corpus.type())), HitColumns.NONE);
        }
        HitColumns mismatches = showMismatches ? HitColumns.MISMATCHES : HitColumns.NONE;
        return rules.translate
                ? ShapeKind.translated(names, texts, rules, corpus, mismatches)
                : ShapeKind.of(names, texts, rules, corpus, mismatches);
    }
}
