package org.lzseq.search.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lzseq.cost.Costs;
import org.lzseq.index.Corpus;
import org.lzseq.index.fm.FmAlphabet;
import org.lzseq.index.fm.Needles;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.MatchRules;
import org.lzseq.pattern.PatternBatch;
import org.lzseq.pattern.Shape;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.primitive.IntList;
import org.lzseq.scan.EditFilter;
import org.lzseq.scan.EditVerifier;
import org.lzseq.scan.FilterMatcher;
import org.lzseq.scan.KeyTable;
import org.lzseq.scan.Matcher;
import org.lzseq.scan.PlaneFilter;
import org.lzseq.scan.Seeds;
import org.lzseq.scan.ShapeSeeder;
import org.lzseq.scan.Target;
import org.lzseq.scan.Verifier;

/**
 * The ways to find a {@link Shape}: a walk, exact pieces, the FM-index, or a scan by key, by seeds or with a filter of its own. Patterns
 * with one outline are priced once, as if each of their letters were a typical one.
 */
public final class ShapeMethods implements PricedMethods {
    private static final int[] BASE_KEYS = {4, 6, 8, 10, 12, 14, 17, 20, 24, 28, 32};
    private static final int[] RESIDUE_KEYS = {2, 3, 4, 5, 6, 7, 8};
    private static final int[] BASE_SEEDS = {5, 6, 7, 8, 9, 10, 11, 12, 14, 16};
    private static final int[] RESIDUE_SEEDS = {2, 3, 4, 5, 6, 8};
    private static final int LONGEST_STRIDE = 32;
    private static final int MOST_SEED_STRINGS = 1 << 15;

    /** Besides one more than the mismatches, up to this many seeds are tried. */
    private static final int FEW_SEEDS = 8;

    /** What is known of the patterns of one outline: their prices, and their seeds for each length of gram. */
    private record Outline(Estimate estimate, Map<Integer, Seeds> seeds, FmWay fm) {}

    private final PatternBatch patterns;
    private final ShapeBatch batch;
    private final Composition text;
    private final CostModel costs;
    private final double length;
    private final int gaps;
    private final Pass filters;
    private final Map<Integer, Pass> seedPasses = new HashMap<>();
    private final Map<List<Integer>, Pass> keyPasses = new HashMap<>();
    private final Map<String, Outline> outlines = new ConcurrentHashMap<>();
    /** By length: the outline of the patterns of single letters, which spares millions of them the making of its name. */
    private final @Nullable Outline[] spelledOutlines = new Outline[KeyTable.LONGEST_STRING + 1];

    private final @Nullable Estimate[] stringEstimates = new Estimate[KeyTable.LONGEST_STRING + 1];

    /** The patterns are the shapes themselves, or a view of them that allows for gaps. */
    public ShapeMethods(PatternBatch patterns, ShapeBatch batch, Corpus corpus, Composition text) {
        this.patterns = patterns;
        this.batch = batch;
        this.gaps = batch.rules().gaps();
        this.text = text;
        this.costs = new CostModel(corpus, text);
        this.length = (double) corpus.length();
        this.filters = new SimplePass("with a filter of its own", 0, 0, this::filterMatcher);
    }

    @Override
    public PatternBatch patterns() {
        return patterns;
    }

    @Override
    public Estimate estimate(int pattern) throws IOException {
        int size = batch.minLength(pattern);
        if (!batch.isString(pattern) || size > KeyTable.LONGEST_STRING) {
            return outline(pattern).estimate();
        }
        // Past the longest key and stride, the length matters little.
        int rounded = size < Long.SIZE ? size : Integer.highestOneBit(size);
        Estimate estimate = stringEstimates[rounded];
        if (estimate == null) {
            estimate = estimateString(rounded);
            stringEstimates[rounded] = estimate;
        }
        return estimate;
    }

    private Estimate estimateString(int size) {
        Shape shape = Shape.ofRepeated(text.typicalSymbol(), size);
        List<Estimate.Offer> offers = new ArrayList<>();
        for (int key : text.isNucleotide() ? BASE_KEYS : RESIDUE_KEYS) {
            double met = Math.pow(text.chance(shape.matching[0]), key)
                    + Costs.REPEAT_CHANCE * Math.pow((text.isNucleotide() ? 16.0 : 6.0) / key, 4);
            for (int stride = 1; stride <= LONGEST_STRIDE && key + stride - 1 <= size; stride *= 2) {
                double setup = Costs.KEY_SETUP + Costs.TABLE_ENTRY * stride;
                offers.add(offer(keyPass(key, stride), setup, Costs.VERIFY * met, stride, 1.5 * size + 64));
            }
        }
        return estimate(shape, offers, fmWay(shape), batch.rules().equateIl ? Costs.EQUATED_WALK_FACTOR : 1);
    }

    private Outline outline(int pattern) throws IOException {
        int size = batch.minLength(pattern);
        // Where I and L are equated, they have an outline of their own.
        if (!batch.isSpelled(pattern) || size >= spelledOutlines.length || batch.rules().equateIl) {
            return outlineByName(pattern);
        }
        Outline outline = spelledOutlines[size];
        if (outline == null) {
            outline = outlineByName(pattern);
            spelledOutlines[size] = outline;
        }
        return outline;
    }

    private Outline outlineByName(int pattern) throws IOException {
        String name = batch.outline(pattern);
        Outline outline = outlines.get(name);
        if (outline == null) {
            Shape shape = batch.rules().prosite
                    ? batch.shape(pattern)
                    : batch.shape(pattern).withTypical(text.typicalSymbol());
            Map<Integer, Seeds> chosen = new HashMap<>();
            List<Estimate.Offer> offers = new ArrayList<>();
            for (int gram : text.isNucleotide() ? BASE_SEEDS : RESIDUE_SEEDS) {
                Seeds seeds = bestSeeds(shape, gram);
                if (seeds != null) {
                    chosen.put(gram, seeds);
                    offers.add(offer(seeds, gram, shape));
                }
            }
            FmWay fm = fmWay(shape);
            outline = new Outline(estimate(shape, offers, fm, 1), chosen, fm);
            outlines.put(name, outline);
        }
        return outline;
    }

    /** Adds the filter, which takes any shape, and the ways through the index. */
    private Estimate estimate(Shape shape, List<Estimate.Offer> offers, FmWay fm, double walkFactor) {
        offers.add(offer(filters, Costs.FILTER_SETUP, filterCost(shape), 0, bytes(shape)));
        double factor = batch.strands() * walkFactor;
        return new Estimate(
                hasEdits() ? Estimate.NEVER : factor * costs.walk(shape),
                factor * costs.byPieces(shape, verifyCost(shape)),
                fm.cost(),
                costs.hits(shape),
                offers);
    }

    private FmWay fmWay(Shape shape) {
        return FmWay.choose(shape, batch.strands(), hasEdits(), verifyCost(shape), costs);
    }

    private boolean hasEdits() {
        return batch.rules().edits > 0;
    }

    /** Returns the cost of one candidate. An alignment mostly ends after a few rows for each edit. */
    private double verifyCost(Shape shape) {
        return hasEdits()
                ? Costs.ALIGN_CELL * (6 * gaps + 3) * Math.min(shape.elements(), 4 * shape.maxMismatches + 8)
                : Costs.VERIFY;
    }

    /** Returns the cost of a filter for each symbol of text. */
    private double filterCost(Shape shape) {
        if (hasEdits()) {
            EditFilter.Tested tested = EditFilter.Tested.of(shape, gaps, text);
            return Costs.EDIT_FILTER_STEP * tested.segment().length() * (shape.maxMismatches + 2)
                    + verifyCost(shape) * Math.min(tested.chance(), 1.0 / (6 * gaps + 3));
        }
        PlaneFilter filter = PlaneFilter.of(shape, text);
        return Costs.FILTER_TEST * (filter.tests() + 2)
                + Costs.VERIFY * filter.chance() * filter.segment().spread();
    }

    private Matcher filterMatcher(IntList chosen) throws IOException {
        List<Target> targets = Target.of(batch, chosen.toArray());
        return hasEdits() ? new EditFilter(targets, batch.rules(), text) : new FilterMatcher(targets, text);
    }

    private @Nullable Seeds bestSeeds(Shape shape, int gram) {
        Seeds best = null;
        int exact = shape.maxMismatches + 1;
        // Where exact seeds fit whole, fewer with mismatches would only fill the table.
        for (int count = shape.elements() >= exact * gram ? exact : 1;
                count <= exact;
                count = count < FEW_SEEDS || count == exact ? count + 1 : exact) {
            Seeds seeds = Seeds.of(shape, count, gram, gaps, text);
            if (seeds != null
                    && seeds.strings() <= MOST_SEED_STRINGS
                    && (best == null
                            || offer(seeds, gram, shape).cost(length)
                                    < offer(best, gram, shape).cost(length))) {
                best = seeds;
            }
        }
        return best;
    }

    private Estimate.Offer offer(Seeds seeds, int gram, Shape shape) {
        return offer(
                seedPass(gram),
                Costs.SEED_SETUP + Costs.TABLE_ENTRY * seeds.strings(),
                (Costs.SEED_CONTEXT
                                        + (hasEdits()
                                                ? Costs.SEED_CHECK_STEP * (2 * gaps + 1) * (shape.maxMismatches + 1)
                                                : 0))
                                * seeds.chance()
                        + (Costs.VERIFY + verifyCost(shape)) * seeds.verified(),
                seeds.strings(),
                bytes(shape) + 64 * seeds.strings());
    }

    /** Takes the prices of one strand. */
    private Estimate.Offer offer(Pass pass, double setup, double perSymbol, double entries, double bytes) {
        return new Estimate.Offer(
                pass,
                batch.strands() * setup,
                batch.strands() * perSymbol,
                batch.strands() * entries,
                batch.strands() * bytes);
    }

    private double bytes(Shape shape) {
        return (hasEdits() ? 4 : 1) * (400 + 8.0 * shape.elements());
    }

    private Pass keyPass(int key, int stride) {
        return keyPasses.computeIfAbsent(
                List.of(key, stride),
                first -> new SimplePass(
                        "through a table of keys of " + key + (stride == 1 ? "" : ", at one place in " + stride),
                        Costs.TABLE_SETUP,
                        Costs.TABLE_PROBE / stride,
                        chosen -> new KeyTable(batch, chosen, key, stride, text.isNucleotide())));
    }

    private Pass seedPass(int gram) {
        return seedPasses.computeIfAbsent(
                gram,
                first -> new SimplePass(
                        "through a table of seeds of " + gram,
                        Costs.TABLE_SETUP,
                        Costs.TABLE_PROBE,
                        chosen -> seedMatcher(chosen, gram)));
    }

    private Matcher seedMatcher(IntList chosen, int gram) throws IOException {
        ShapeSeeder seeder = new ShapeSeeder(gram, text);
        for (int pattern : chosen.toArray()) {
            Seeds seeds = Objects.requireNonNull(outline(pattern).seeds().get(gram));
            for (Target target : Target.of(batch, pattern)) {
                Seeds own = target.strand() == 0 ? seeds : seeds.mirrored(target.shape());
                if (hasEdits()) {
                    seeder.addWithGaps(target, own, batch.rules());
                } else {
                    seeder.add(target, own);
                }
            }
        }
        return seeder.build();
    }

    @Override
    public boolean addWhole(int pattern, Needles needles, int mostSteps) throws IOException {
        MatchRules rules = batch.rules();
        boolean isSimple = batch.isSpelled(pattern) && !rules.literal && !rules.equateIl && rules.exactEnd == 0;
        if (!isSimple || !(batch.isString(pattern) || outline(pattern).fm().isWhole())) {
            return false;
        }
        byte[] symbols = batch.symbols(pattern, 0);
        needles.add(symbols, rules.mismatches, mostSteps);
        if (batch.strands() == 2) {
            Shape.reverseComplement(symbols, 0, symbols.length, symbols, 0);
            needles.add(symbols, rules.mismatches, mostSteps);
        }
        return true;
    }

    @Override
    public List<Lookup> lookups(int pattern, Strategy strategy) throws IOException {
        FmWay fm = strategy == Strategy.FM && !batch.isString(pattern)
                ? outline(pattern).fm()
                : null;
        List<Lookup> lookups = new ArrayList<>();
        for (Target target : Target.of(batch, pattern)) {
            if (strategy == Strategy.PIECES || (fm != null && fm.takesPieces())) {
                lookups.add(byPieces(target));
            } else if (strategy == Strategy.FM && !isToldApart(target.shape())) {
                lookups.add(Lookup.whole(target, target.verifier()));
            } else if (fm == null || fm.isWhole()) {
                lookups.add(Lookup.whole(target, null));
            } else {
                lookups.add(Lookup.byEnd(target, fm.ends().get(target.strand())));
            }
        }
        return lookups;
    }

    /** The FM-index has one code for all ambiguous bases, so what it finds for one of them is only a candidate. */
    private boolean isToldApart(Shape shape) {
        int symbols = 0;
        for (int set : shape.matching) {
            symbols |= set;
        }
        return FmAlphabet.of(text.isNucleotide()).tellsApart(symbols);
    }

    private Lookup byPieces(Target target) {
        Shape shape = target.shape();
        List<Lookup.Piece> pieces = costs.pieces(shape).stream()
                .map(piece -> new Lookup.Piece(
                        shape.piece(piece).pattern, Math.max(0, piece.minOffset() - gaps), piece.maxOffset() + gaps))
                .toList();
        Verifier verifier =
                hasEdits() ? new EditVerifier(target, batch.rules(), text.isNucleotide()) : target.verifier();
        return new Lookup(target.strand(), pieces, verifier, null);
    }
}
