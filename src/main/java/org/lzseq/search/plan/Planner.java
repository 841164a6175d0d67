package org.lzseq.search.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.cost.Costs;
import org.lzseq.index.Corpus;
import org.lzseq.primitive.IntList;
import org.lzseq.scan.Matcher;

/**
 * The one place that chooses how each pattern is searched: through the index, or in which pass of a shared scan. It
 * works a round at a time, so that a scan's tables fit in memory. The number of threads plays no part, since under a
 * cap the choice decides which hits are kept.
 *
 * <p>Estimates take the text for random, and repeats make them wrong. So each look-up has a budget: what it should cost,
 * and its share of a part of what scanning for them all would. Those that give up are planned again. If they are few,
 * their shares are larger, and they try again; otherwise they join the scan. A wrong guess thus wastes only that part.
 */
public final class Planner {
    private static final int MOST_PATTERNS = 1 << 21;

    /** The most bytes that a round's patterns may take in a scan. Under a cap, rounds must not depend on the heap. */
    private static final long MOST_BYTES = 1 << 28;

    private static final long MOST_BYTES_UNDER_CAP = 1 << 25;

    /** The part of a scan's cost that look-ups may waste in each attempt. */
    private static final double WASTE = 0.25;

    /** The same for the last attempt, which only a batch's few stragglers reach: a scan for them would hold up every hit. */
    private static final double LAST_WASTE = 1;

    /** How much more than its estimate a look-up may cost in any case. */
    private static final double LEEWAY = 1.5;

    private static final int MOST_ATTEMPTS = 3;

    /** A strategy that the user asked for is held to until it has cost this much, and this much for each symbol. */
    private static final double FORCED_BUDGET = 1 << 24;

    private static final double FORCED_BUDGET_A_SYMBOL = 100;

    private final PricedMethods methods;
    private final double length;
    private final double reading;
    private final @Nullable Strategy forced;
    private final double mostVisited;
    private final double patience;

    /** What the FM-index takes for each hit. */
    private final double locating;

    /** What must be paid before the index can be asked: the parse of files that have only been packed. */
    private double parseCost;

    /**
     * Plans for one corpus.
     *
     * @param forced the strategy to take wherever it applies, or null
     * @param mostVisited the most hits that a walk visits, because it stops at a cap or lists without them
     * @param onlyCounts whether hits need no positions
     * @param patience scales every budget
     */
    public Planner(
            PricedMethods methods,
            Corpus corpus,
            @Nullable Strategy forced,
            long mostVisited,
            boolean onlyCounts,
            double patience) {
        this.locating = onlyCounts ? 0 : Costs.FM_LOCATE;
        this.methods = methods;
        this.length = (double) corpus.length();
        this.reading = CostModel.reading(corpus);
        this.parseCost = Costs.PARSE * (double) corpus.unparsedLength();
        this.forced = forced;
        this.mostVisited = mostVisited == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : (double) mostVisited;
        this.patience = patience;
    }

    /** Plans as many patterns, from one on, as one scan has room for. */
    public Round plan(int from) throws IOException {
        Round round = new Round(methods, from, estimateRound(from), 0);
        IntList all = new IntList();
        all.fillWithRange(from, round.to());
        double scanningAll = scanCost(round, all);
        PassChoice choice =
                choice(round, all, length, estimate -> isForcedThroughIndex(estimate) ? 0 : indexCost(estimate));
        double savedInAllRounds =
                (scanningAll - choice.choose(reading)) * (methods.patterns().size() - from) / all.size();
        boolean asksIndex = parseCost == 0
                || savedInAllRounds > parseCost
                || round.estimates.stream().anyMatch(this::isForcedThroughIndex);
        for (int pattern = from; pattern < round.to(); pattern++) {
            (asksIndex && choice.passOf(round.estimate(pattern)) == null ? round.lookedUp : round.scanned).add(pattern);
        }
        if (round.lookedUp.size() > 0) {
            parseCost = 0;
            route(round, WASTE * (scanningAll - scanCost(round, round.scanned)) / round.lookedUp.size());
        }
        return round;
    }

    private List<Estimate> estimateRound(int from) throws IOException {
        long room = Double.isFinite(mostVisited)
                ? MOST_BYTES_UNDER_CAP
                : Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 6);
        int end = (int) Math.min(methods.patterns().size(), (long) from + MOST_PATTERNS);
        List<Estimate> estimates = new ArrayList<>();
        IdentityHashMap<Estimate, Double> sizes = new IdentityHashMap<>();
        Function<Estimate, Double> size = estimate -> estimate.bytes(length);
        for (double bytes = 0; from + estimates.size() < end && bytes < room; ) {
            Estimate estimate = methods.estimate(from + estimates.size());
            estimates.add(estimate);
            bytes += sizes.computeIfAbsent(estimate, size);
        }
        return estimates;
    }

    /** Plans again for the patterns of a round whose look-ups gave up. Those that it scanned stay in the scan. */
    public Round replan(Round before, IntList gaveUp) {
        IntList both = new IntList();
        IntStream.concat(IntStream.of(before.scanned.toArray()), IntStream.of(gaveUp.toArray()))
                .sorted()
                .forEach(both::add);
        double waste = before.attempt + 2 == MOST_ATTEMPTS ? LAST_WASTE : WASTE;
        double share = waste * (scanCost(before, both) - scanCost(before, before.scanned)) / gaveUp.size();
        double spent = IntStream.of(gaveUp.toArray())
                .mapToDouble(pattern -> before.routeOf(pattern).budget())
                .sum();
        Round round = new Round(methods, before.from, before.estimates, before.attempt + 1);
        if (forced == null && round.attempt < MOST_ATTEMPTS && patience * share * gaveUp.size() > 2 * spent) {
            round.scanned.copyOf(before.scanned);
            round.lookedUp.copyOf(gaveUp);
            route(round, share);
        } else {
            round.scanned.copyOf(both);
        }
        return round;
    }

    /** Builds the cheapest matcher for some of a round's patterns over so many symbols, and tells each one's pass. */
    public Matcher matcher(Round round, IntList patterns, double symbols, ObjIntConsumer<Pass> told)
            throws IOException {
        PassChoice choice = choice(round, patterns, symbols, estimate -> Estimate.NEVER);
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

    private static PassChoice choice(
            Round round, IntList patterns, double symbols, ToDoubleFunction<Estimate> otherwise) {
        PassChoice choice = new PassChoice(symbols);
        for (int i = 0; i < patterns.size(); i++) {
            choice.add(round.estimate(patterns.get(i)), otherwise);
        }
        return choice;
    }

    private double scanCost(Round round, IntList patterns) {
        return choice(round, patterns, length, estimate -> Estimate.NEVER).choose(reading);
    }

    private boolean isForcedThroughIndex(Estimate estimate) {
        return (forced == Strategy.WALK && estimate.walk() < Estimate.NEVER)
                || (forced == Strategy.FM && estimate.fm() < Estimate.NEVER)
                || (forced == Strategy.PIECES && estimate.pieces() < Estimate.NEVER);
    }

    private double walkCost(Estimate estimate) {
        return estimate.walk() * Math.min(1, 4 * mostVisited / Math.max(1, estimate.hits()));
    }

    private double indexCost(Estimate estimate) {
        return forced == Strategy.SCAN ? Estimate.NEVER : cost(estimate, cheapest(estimate));
    }

    private double cost(Estimate estimate, Strategy strategy) {
        return switch (strategy) {
            case WALK -> walkCost(estimate);
            case FM -> estimate.fm() + locating * estimate.hits();
            default -> estimate.pieces();
        };
    }

    private Strategy cheapest(Estimate estimate) {
        Strategy inTries = walkCost(estimate) <= estimate.pieces() ? Strategy.WALK : Strategy.PIECES;
        return cost(estimate, Strategy.FM) < cost(estimate, inTries) ? Strategy.FM : inTries;
    }

    /** Gives each of a round's look-ups the best way through the index, and its budget. */
    private void route(Round round, double share) {
        Function<Estimate, Round.Route> router = estimate -> {
            boolean isForced = isForcedThroughIndex(estimate);
            Strategy strategy = isForced ? Objects.requireNonNull(forced) : cheapest(estimate);
            double cost = cost(estimate, strategy);
            double budget =
                    isForced ? FORCED_BUDGET + FORCED_BUDGET_A_SYMBOL * length : LEEWAY * cost + Math.max(0, share);
            double mostLocated =
                    isForced || locating == 0 ? Estimate.NEVER : 2 * estimate.walk() / (locating - Costs.WALK_HIT);
            return new Round.Route(strategy, cost, patience * budget, mostLocated);
        };
        for (int i = 0; i < round.lookedUp.size(); i++) {
            round.routes.computeIfAbsent(round.estimate(round.lookedUp.get(i)), router);
        }
    }
}
