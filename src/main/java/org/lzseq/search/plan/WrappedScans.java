package org.lzseq.search.plan;

import java.io.IOException;
import java.util.IdentityHashMap;
import org.lzseq.cost.Costs;
import org.lzseq.pattern.PatternBatch;
import org.lzseq.primitive.IntList;
import org.lzseq.scan.Matcher;

/**
 * The ways to find patterns by the scans of some simpler kind, with each matcher wrapped in another: one that translates
 * the text, say, or that adds the hits with ambiguous letters. The index cannot help with those.
 */
public final class WrappedScans implements PricedMethods {
    /** Wraps the matcher of some patterns. */
    @FunctionalInterface
    public interface Wrapper {
        Matcher wrap(Matcher inner, IntList patterns) throws IOException;
    }

    private final PatternBatch patterns;
    private final PricedMethods inner;
    private final double growth;
    private final Wrapper wrapper;
    private final IdentityHashMap<Estimate, Estimate> estimates = new IdentityHashMap<>();
    private final IdentityHashMap<Pass, Pass> passes = new IdentityHashMap<>();

    /** The inner matchers read {@code growth} symbols for each of the text. */
    public WrappedScans(PatternBatch patterns, PricedMethods inner, double growth, Wrapper wrapper) {
        this.patterns = patterns;
        this.inner = inner;
        this.growth = growth;
        this.wrapper = wrapper;
    }

    @Override
    public PatternBatch patterns() {
        return patterns;
    }

    @Override
    public Estimate estimate(int pattern) throws IOException {
        return estimates.computeIfAbsent(
                inner.estimate(pattern),
                estimate -> Estimate.ofScan(estimate.offers().stream()
                        .map(offer -> new Estimate.Offer(
                                passes.computeIfAbsent(offer.pass(), this::wrap),
                                offer.setup(),
                                growth * offer.perSymbol(),
                                offer.entries(),
                                4 * offer.bytes()))
                        .toList()));
    }

    private Pass wrap(Pass pass) {
        return new SimplePass(
                pass.description(),
                pass.cost(0, 0),
                growth * (pass.cost(1, 0) - pass.cost(0, 0) + Costs.TABLE_PROBE),
                chosen -> wrapper.wrap(pass.matcher(chosen), chosen));
    }
}
