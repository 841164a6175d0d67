package org.lzseq.search.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lzseq.cost.Costs;
import org.lzseq.index.Corpus;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.PatternBatch;
import org.lzseq.pattern.Shape;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.primitive.IntList;
import org.lzseq.scan.FilterMatcher;
import org.lzseq.scan.KeyTable;
import org.lzseq.scan.Matcher;
import org.lzseq.scan.SeedMatcher;
import org.lzseq.scan.Seeds;
import org.lzseq.scan.ShapeVerifier;
import org.lzseq.scan.Target;

/** The ways to find a {@link Shape}: a walk, exact pieces, or a scan by key, by seeds or with a filter of its own. */
public final class ShapeMethods implements SearchMethods {
    /** In a repeat, verifying a longer string at every candidate would cost its length times its hits. */
    private static final int LONGEST_VERIFIED = 500;

    private final ShapeBatch batch;
    private final Composition text;
    private final CostModel costs;
    private final double length;
    private final Pass filters = new Filters();
    private final Pass seeds = new SeedPass();
    private final Map<Integer, Pass> keyPasses = new HashMap<>();

    /** Strings of one length are taken to be alike, which keeps the planning of large batches short. */
    private final Map<Integer, Estimate> stringEstimates = new HashMap<>();

    public ShapeMethods(ShapeBatch batch, Corpus corpus) {
        this.batch = batch;
        this.text = new Composition(corpus);
        this.costs = new CostModel(corpus, text);
        this.length = (double) corpus.length();
    }

    @Override
    public PatternBatch patterns() {
        return batch;
    }

    @Override
    public Estimate estimate(int pattern) throws IOException {
        if (!batch.isString(pattern)) {
            return estimate(batch.shape(pattern), false);
        }
        int size = batch.minLength(pattern);
        return stringEstimates.computeIfAbsent(
                size <= LONGEST_VERIFIED ? size : Integer.highestOneBit(size) * 2, typical -> {
                    int[] sets = new int[typical];
                    Arrays.fill(sets, 1 << text.typicalSymbol());
                    return estimate(new Shape(sets, sets, Shape.NONE_OPTIONAL, 0, false, false), true);
                });
    }

    private Estimate estimate(Shape shape, boolean string) {
        int strands = batch.strands();
        double filter =
                shape.maxMismatches == 0 ? Costs.FILTER_EXACT : Costs.FILTER_INEXACT * (shape.maxMismatches + 1);
        List<Estimate.Offer> offers = new ArrayList<>();
        offers.add(new Estimate.Offer(filters, strands * Costs.FILTER_SETUP, strands * filter));
        double bytes = 500 + 8.0 * shape.minLength;
        int keyLength = string && shape.minLength <= LONGEST_VERIFIED ? KeyTable.keyLength(shape.minLength, text) : 0;
        Seeds chosen = keyLength > 0 || (shape.isPlain() && shape.minLength > LONGEST_VERIFIED)
                ? null
                : Seeds.choose(shape, text, length);
        if (keyLength > 0) {
            Pass pass = keyPasses.computeIfAbsent(keyLength, Keys::new);
            offers.add(new Estimate.Offer(
                    pass, strands * Costs.KEY_STRING, strands * Costs.KEY_MATCH * costs.hits(shape) / length));
            bytes = shape.minLength;
        } else if (chosen != null) {
            offers.add(new Estimate.Offer(
                    seeds,
                    strands * Costs.SEED_ENTRY * chosen.strings(),
                    strands * Costs.SEED_CANDIDATE * chosen.chance()));
            bytes += 32 * chosen.strings();
        }
        double factor = strands * (string && batch.rules().equateIl ? Costs.EQUATED_WALK_FACTOR : 1);
        return new Estimate(
                factor * costs.walk(shape), factor * costs.byPieces(shape), costs.hits(shape), offers, strands * bytes);
    }

    @Override
    public List<Lookup> lookups(int pattern, Strategy strategy) throws IOException {
        List<Lookup> lookups = new ArrayList<>();
        for (Target target : Target.of(batch, pattern)) {
            Shape shape = target.shape();
            if (strategy == Strategy.WALK) {
                lookups.add(new Lookup(target.strand(), List.of(new Lookup.Piece(shape.pattern, 0, 0)), null));
            } else {
                List<Lookup.Piece> pieces = costs.pieces(shape).stream()
                        .map(piece ->
                                new Lookup.Piece(shape.piece(piece).pattern, piece.minOffset(), piece.maxOffset()))
                        .toList();
                lookups.add(new Lookup(target.strand(), pieces, new ShapeVerifier(target)));
            }
        }
        return lookups;
    }

    private final class Filters implements Pass {
        @Override
        public String description() {
            return "with a filter of its own";
        }

        @Override
        public double cost(double symbols) {
            return 0;
        }

        @Override
        public Matcher matcher(IntList patterns) throws IOException {
            return new FilterMatcher(Target.of(batch, patterns.toArray()), text);
        }
    }

    private final class SeedPass implements Pass {
        @Override
        public String description() {
            return "through a table of seeds";
        }

        @Override
        public double cost(double symbols) {
            return Costs.SEED_SETUP + Costs.SEED_PROBE * symbols;
        }

        @Override
        public Matcher matcher(IntList patterns) throws IOException {
            List<Target> seeded = new ArrayList<>();
            List<Target> others = new ArrayList<>();
            List<Seeds> chosen = new ArrayList<>();
            for (Target target : Target.of(batch, patterns.toArray())) {
                Seeds best = Seeds.choose(target.shape(), text, length);
                (best == null ? others : seeded).add(target);
                if (best != null) {
                    chosen.add(best);
                }
            }
            return Matcher.all(List.of(new SeedMatcher(seeded, chosen, text), new FilterMatcher(others, text)));
        }
    }

    private final class Keys implements Pass {
        private final int keyLength;

        Keys(int keyLength) {
            this.keyLength = keyLength;
        }

        @Override
        public String description() {
            return "through a table of keys";
        }

        @Override
        public double cost(double symbols) {
            return Costs.KEY_PROBE * symbols;
        }

        @Override
        public Matcher matcher(IntList patterns) {
            return new KeyTable(batch, patterns, keyLength, text);
        }
    }
}
