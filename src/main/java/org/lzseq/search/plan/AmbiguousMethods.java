package org.lzseq.search.plan;

import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lzseq.pattern.MatchRules;
import org.lzseq.pattern.PatternBatch;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.scan.AmbiguousMatcher;
import org.lzseq.scan.Target;
import org.lzseq.scan.Verifier;

/**
 * The ways to find patterns that ambiguous letters of the text may match: the scans of the same patterns without that
 * rule, each wrapped in an {@link AmbiguousMatcher}. The index cannot help, since any letter of a piece may be ambiguous.
 */
public final class AmbiguousMethods implements SearchMethods {
    private final SearchMethods plain;
    private final ShapeBatch batch;
    private final Function<Target, Verifier> verifier;
    private final IdentityHashMap<Estimate, Estimate> estimates = new IdentityHashMap<>();
    private final IdentityHashMap<Pass, Pass> passes = new IdentityHashMap<>();

    /** Takes the way to make a verifier that heeds ambiguous letters. */
    public AmbiguousMethods(SearchMethods plain, ShapeBatch batch, Function<Target, Verifier> verifier) {
        this.plain = plain;
        this.batch = batch;
        this.verifier = verifier;
    }

    @Override
    public PatternBatch patterns() {
        return plain.patterns();
    }

    @Override
    public Estimate estimate(int pattern) throws IOException {
        return estimates.computeIfAbsent(
                plain.estimate(pattern),
                estimate -> Estimate.ofScan(estimate.offers().stream()
                        .map(offer -> new Estimate.Offer(
                                passes.computeIfAbsent(offer.pass(), this::wrap),
                                offer.setup(),
                                offer.perSymbol(),
                                offer.entries(),
                                offer.bytes() + 2000))
                        .toList()));
    }

    private Pass wrap(Pass pass) {
        return new SimplePass(pass.description(), pass.cost(0, 0), pass.cost(1, 0) - pass.cost(0, 0), patterns -> {
            List<Target> targets = Target.of(batch, patterns.toArray());
            MatchRules rules = batch.rules();
            // Only among bases is every ambiguous letter of a hit either a free match or an error.
            long tooMany = (long) rules.ambiguous + rules.errors() + 1;
            boolean bounded = batch.isNucleotide()
                    && !rules.literal
                    && IntStream.of(patterns.toArray())
                            .allMatch(pattern -> patterns().minLength(pattern) >= tooMany);
            return new AmbiguousMatcher(
                    pass.matcher(patterns),
                    () -> targets.stream().map(verifier).toList(),
                    batch.isNucleotide(),
                    bounded ? (int) tooMany : Integer.MAX_VALUE);
        });
    }
}
