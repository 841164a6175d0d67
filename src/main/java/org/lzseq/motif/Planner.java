package org.lzseq.motif;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lzseq.store.Ints;

/**
 * Chooses a strategy for each pattern of a round. A pattern joins the scan if it adds less there than it would cost
 * alone, and the scan takes place if those savings pay for decoding the text. The number of threads plays no part.
 */
final class Planner {
    private static final int MOST_MOTIFS = 1 << 18;

    /** The most bytes that a round's patterns may take in a scan, for one strand. */
    private static final int MOST_BYTES = 1 << 25;

    /** Consecutive patterns that share one scan, with the cost of each of the others. */
    static final class Round {
        final int from;
        final List<Strategy> strategies = new ArrayList<>();
        final Ints scanned = new Ints();
        private final List<Estimate> estimates = new ArrayList<>();

        private Round(int from) {
            this.from = from;
        }

        int to() {
            return from + estimates.size();
        }

        Strategy strategy(int motif) {
            return strategies.get(motif - from);
        }

        double cost(int motif) {
            return strategy(motif) == Strategy.SCAN
                    ? 0
                    : estimates.get(motif - from).alone();
        }
    }

    /** The better of the strategies that need no scan, its cost, and the costs within a scan with and without seeds. */
    private record Estimate(Strategy strategy, double alone, double filtered, double seeded, double seedStrings) {}

    private final Motifs motifs;
    private final Composition text;
    private final CostModel costs;
    private final double length;
    private final long mostVisited;

    /** Strings of one length are taken to be alike, which keeps the planning of large batches short. */
    private final @Nullable Estimate[] stringEstimates = new Estimate[Scan.LONGEST_VERIFIED + 2];

    /** A walk visits at most {@code mostVisited} hits of a pattern: it stops at a cap, or has the listing sections. */
    Planner(Motifs motifs, Composition text, CostModel costs, double length, long mostVisited) {
        this.motifs = motifs;
        this.text = text;
        this.costs = costs;
        this.length = length;
        this.mostVisited = mostVisited;
    }

    Round plan(int from) throws IOException {
        Round round = new Round(from);
        double savedByFilters = -costs.decoding();
        double savedWithTable = savedByFilters - SeedTable.LOOKUP_COST * length - SeedTable.SETUP_COST;
        double entries = 0;
        for (long bytes = 0; round.to() < motifs.size() && round.to() - from < MOST_MOTIFS && bytes < MOST_BYTES; ) {
            Estimate estimate = estimate(round.to());
            entries += estimate.seeded() < Math.min(estimate.alone(), estimate.filtered()) ? estimate.seedStrings() : 0;
            if (entries > SeedTable.MOST_ENTRIES) {
                break;
            }
            bytes += Scan.keyLength(motifs, round.to(), text) > 0
                    ? motifs.minLength(round.to())
                    : 500 + 8L * motifs.minLength(round.to());
            round.estimates.add(estimate);
            savedByFilters += Math.max(0, estimate.alone() - estimate.filtered());
            savedWithTable += Math.max(0, estimate.alone() - Math.min(estimate.filtered(), estimate.seeded()));
        }
        for (Estimate estimate : round.estimates) {
            double inScan = savedWithTable > 0 ? Math.min(estimate.filtered(), estimate.seeded()) : estimate.filtered();
            boolean scan = Math.max(savedByFilters, savedWithTable) > 0 && inScan < estimate.alone();
            if (scan) {
                round.scanned.add(from + round.strategies.size());
            }
            round.strategies.add(scan ? Strategy.SCAN : estimate.strategy());
        }
        return round;
    }

    private Estimate estimate(int motif) throws IOException {
        if (!motifs.isString(motif)) {
            return estimate(motifs.shape(motif));
        }
        int size = Math.min(motifs.minLength(motif), stringEstimates.length - 1);
        Estimate known = stringEstimates[size];
        if (known == null) {
            int[] sets = new int[size];
            Arrays.fill(sets, 1 << text.typicalSymbol());
            Shape typical = new Shape(sets, sets, Shape.NONE_OPTIONAL, 0, false, false);
            known = estimate(typical);
            boolean keyed = Scan.keyLength(motifs, motif, text) > 0 && known.filtered() < Double.POSITIVE_INFINITY;
            double inTable = keyed
                    ? motifs.strands() * (KeyTable.STRING_COST + KeyTable.MATCH_COST * costs.hits(typical))
                    : known.seeded();
            // Where I and L are equated, a walk branches at about one letter in six.
            double alone = known.alone() * (motifs.options().equateIl ? 2.5 : 1);
            known = new Estimate(
                    known.strategy(),
                    alone,
                    known.filtered(),
                    size > Scan.LONGEST_VERIFIED ? Double.POSITIVE_INFINITY : inTable,
                    keyed ? 0 : known.seedStrings());
            stringEstimates[size] = known;
        }
        return known;
    }

    private Estimate estimate(Shape shape) {
        SearchOptions options = motifs.options();
        double never = Double.POSITIVE_INFINITY;
        Strategy forced = options.quick ? Strategy.WALK : options.strategy;
        if (forced == Strategy.WALK
                ? shape.isWalkable()
                : forced == Strategy.PIECES && !costs.pieces(shape).isEmpty()) {
            return new Estimate(Objects.requireNonNull(forced), Math.min(1e9, costs.walk(shape)), never, never, 0);
        }
        double walk = forced == Strategy.SCAN ? never : costs.walk(shape);
        if (mostVisited < Long.MAX_VALUE && shape.isPlain() && walk < never) {
            walk *= Math.min(1, 4.0 * mostVisited / Math.max(1, costs.hits(shape)));
        }
        double pieces = forced == Strategy.SCAN || shape.isPlain() ? never : costs.byPieces(shape);
        Seeds seeds = costs.seeds(shape);
        int strands = motifs.strands();
        return new Estimate(
                walk <= pieces ? Strategy.WALK : Strategy.PIECES,
                strands * Math.min(walk, pieces),
                strands * costs.filtering(shape),
                seeds == null ? never : strands * seeds.cost(length),
                seeds == null ? 0 : strands * seeds.strings());
    }
}
