package org.lzseq.search.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.Corpus;
import org.lzseq.primitive.IntList;
import org.lzseq.scan.Matcher;

/**
 * The one place that chooses how each pattern is searched: through the index, or in which pass of a shared scan. It
 * works a round at a time, so that a scan's tables fit in memory. The number of threads plays no part, since under a
 * cap the choice decides which hits are kept.
 */
public final class Planner {
    private static final int MOST_PATTERNS = 1 << 18;

    /** The most bytes that a round's patterns may take in a scan. */
    private static final int MOST_BYTES = 1 << 26;

    private static final int LEAST_BUDGET = 1 << 24;

    private final SearchMethods methods;
    private final double length;
    private final double reading;
    private final @Nullable Strategy forced;
    private final double mostVisited;
    private final double patience;

    /**
     * Plans for one corpus.
     *
     * @param forced the strategy to take wherever it applies, or null
     * @param mostVisited the most hits that a walk visits, because it stops at a cap or lists without them
     * @param patience scales every budget
     */
    public Planner(
            SearchMethods methods, Corpus corpus, @Nullable Strategy forced, double mostVisited, double patience) {
        this.methods = methods;
        this.length = (double) corpus.length();
        this.reading = CostModel.reading(corpus);
        this.forced = forced;
        this.mostVisited = mostVisited;
        this.patience = patience;
    }

    /** Plans as many patterns, from one on, as one scan has room for. */
    public Round plan(int from) throws IOException {
        List<Estimate> estimates = new ArrayList<>();
        PassChoice choice = new PassChoice(length);
        int end = (int) Math.min(methods.patterns().size(), (long) from + MOST_PATTERNS);
        for (double bytes = 0; from + estimates.size() < end && bytes < MOST_BYTES; ) {
            Estimate estimate = methods.estimate(from + estimates.size());
            estimates.add(estimate);
            bytes += estimate.bytes();
            choice.add(
                    estimate,
                    isForcedThroughIndex(estimate) ? 0 : route(estimate).cost());
        }
        choice.choose(reading);
        Round round = new Round(from, estimates);
        for (int pattern = from; pattern < round.to(); pattern++) {
            if (choice.passOf(round.estimate(pattern)) == null) {
                round.lookedUp.add(pattern);
                round.routes.add(route(round.estimate(pattern)));
            } else {
                round.scanned.add(pattern);
            }
        }
        return round;
    }

    /** Plans again for the patterns of a round whose look-ups gave up. Those that it scanned stay in the scan. */
    public Round replan(Round before, IntList gaveUp) {
        Round round = new Round(before.from, before.estimates);
        IntStream.concat(IntStream.of(before.scanned.toArray()), IntStream.of(gaveUp.toArray()))
                .sorted()
                .forEach(round.scanned::add);
        return round;
    }

    /** Builds the cheapest matcher for some of a round's patterns over so many symbols, and tells each one's pass. */
    public Matcher matcher(Round round, IntList patterns, double symbols, ObjIntConsumer<Pass> told)
            throws IOException {
        PassChoice choice = new PassChoice(symbols);
        for (int i = 0; i < patterns.size(); i++) {
            choice.add(round.estimate(patterns.get(i)), Estimate.NEVER);
        }
        choice.choose(0);
        Map<Pass, IntList> members = new LinkedHashMap<>();
        for (int i = 0; i < patterns.size(); i++) {
            Pass pass = Objects.requireNonNull(choice.passOf(round.estimate(patterns.get(i))));
            members.computeIfAbsent(pass, first -> new IntList()).add(patterns.get(i));
            told.accept(pass, patterns.get(i));
        }
        List<Matcher> matchers = new ArrayList<>();
        for (Map.Entry<Pass, IntList> pass : members.entrySet()) {
            matchers.add(pass.getKey().matcher(pass.getValue()));
        }
        return Matcher.all(matchers);
    }

    private boolean isForcedThroughIndex(Estimate estimate) {
        return (forced == Strategy.WALK && estimate.walk() < Estimate.NEVER)
                || (forced == Strategy.PIECES && estimate.pieces() < Estimate.NEVER);
    }

    /** Returns the better way through the index. A walk gives way once it has cost as much as a scan would. */
    private Round.Route route(Estimate estimate) {
        double walk = estimate.walk() * Math.min(1, 4 * mostVisited / Math.max(1, estimate.hits()));
        boolean walks = isForcedThroughIndex(estimate) ? forced == Strategy.WALK : walk <= estimate.pieces();
        return new Round.Route(
                walks ? Strategy.WALK : Strategy.PIECES,
                forced == Strategy.SCAN ? Estimate.NEVER : walks ? walk : estimate.pieces(),
                patience * (LEAST_BUDGET + length));
    }
}
