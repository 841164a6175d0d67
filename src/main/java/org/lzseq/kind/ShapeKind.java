package org.lzseq.kind;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import org.lzseq.index.Corpus;
import org.lzseq.output.HitColumns;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.EditBatch;
import org.lzseq.pattern.GeneticCode;
import org.lzseq.pattern.MatchRules;
import org.lzseq.pattern.PatternBatch;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.pattern.TranslatedBatch;
import org.lzseq.primitive.IntList;
import org.lzseq.scan.AmbiguousMatcher;
import org.lzseq.scan.AmbiguousVerifier;
import org.lzseq.scan.EditVerifier;
import org.lzseq.scan.Matcher;
import org.lzseq.scan.Target;
import org.lzseq.scan.TranslatedMatcher;
import org.lzseq.scan.Verifier;
import org.lzseq.search.plan.PricedMethods;
import org.lzseq.search.plan.ShapeMethods;
import org.lzseq.search.plan.WrappedScans;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Symbols;

/** Patterns of letters or in PROSITE's syntax: with mismatches or edits, and in the text itself or in its translation. */
final class ShapeKind {
    private ShapeKind() {}

    static PatternKind of(
            List<String> names, List<String> texts, MatchRules rules, Corpus corpus, HitColumns mismatches)
            throws IOException {
        ShapeBatch batch = new ShapeBatch(names, texts, rules, corpus.type());
        PatternBatch patterns = rules.edits > 0 ? new EditBatch(batch) : batch;
        PricedMethods methods = new ShapeMethods(patterns, batch, corpus, new Composition(corpus));
        if (rules.ambiguous > 0) {
            methods = new WrappedScans(
                    patterns, methods, 1, (plain, chosen) -> withAmbiguous(plain, chosen, patterns, batch));
        }
        return new PatternKind(methods, rules.edits >= 0 ? new EditColumns(batch) : mismatches);
    }

    private static Matcher withAmbiguous(Matcher plain, IntList chosen, PatternBatch patterns, ShapeBatch batch)
            throws IOException {
        MatchRules rules = batch.rules();
        boolean nucleotide = batch.isNucleotide();
        List<Target> targets = Target.of(batch, chosen.toArray());
        Function<Target, Verifier> verifier = target -> rules.edits > 0
                ? new EditVerifier(target, rules, nucleotide)
                : new AmbiguousVerifier(target, rules.ambiguous, nucleotide);
        // Only among bases is every ambiguous letter of a hit either a free match or an error.
        long tooMany = (long) rules.ambiguous + rules.errors() + 1;
        boolean bounded = nucleotide
                && IntStream.of(chosen.toArray()).allMatch(pattern -> patterns.minLength(pattern) >= tooMany);
        return new AmbiguousMatcher(
                plain,
                () -> targets.stream().map(verifier).toList(),
                nucleotide,
                bounded ? (int) tooMany : Integer.MAX_VALUE);
    }

    static PatternKind translated(
            List<String> names, List<String> texts, MatchRules rules, Corpus corpus, HitColumns mismatches)
            throws IOException {
        if (!corpus.type().isNucleotide()) {
            throw new UsageException(
                    Setting.TRANSLATE + " is for nucleotides, and the index holds protein; leave it out");
        }
        GeneticCode code = Objects.requireNonNullElseGet(rules.geneticCode, () -> new GeneticCode(1));
        ShapeBatch peptides = new ShapeBatch(names, texts, rules, SequenceType.PROTEIN);
        PatternBatch patterns = new TranslatedBatch(peptides);
        // A translation has what the codons give, and may have X, gaps and the ends of records.
        long[] counts =
                Arrays.stream(code.codonCounts()).map(codons -> 1000 * codons).toArray();
        IntStream.of(Symbols.END, Symbols.code('X'), Symbols.code('-')).forEach(symbol -> counts[symbol] = 1);
        PricedMethods inner = new ShapeMethods(peptides, peptides, corpus, new Composition(counts, false));
        return new PatternKind(
                new WrappedScans(
                        patterns,
                        inner,
                        patterns.strands(),
                        (matcher, chosen) -> new TranslatedMatcher(matcher, code, patterns.strands())),
                new TranslationColumns(code, mismatches));
    }
}
