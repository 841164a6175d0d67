package org.lzseq.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.MatchRules;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;
import org.lzseq.sequence.BitPlanes;

/**
 * Puts the seeds of shapes into a {@link SeedMatcher}. A long shape has more room for exact seeds than it needs, and
 * takes those that the fewest shapes before it took. Otherwise patterns with a common stretch, such as a primer, would
 * all be candidates wherever any of them occurs.
 */
public final class ShapeSeeder {
    private static final int MOST_SLOTS = 64;
    private static final int LOAD_BITS = 18;

    private final int gramLength;
    private final Composition text;
    private final SeedMatcher.Builder matcher;

    /** By the hash of a gram: how many exact seeds have it. */
    private final int[] loads = new int[1 << LOAD_BITS];

    public ShapeSeeder(int gramLength, Composition text) {
        this.gramLength = gramLength;
        this.text = text;
        this.matcher = new SeedMatcher.Builder(gramLength, text.isNucleotide());
    }

    public void add(Target target, Seeds seeds) {
        Shape shape = target.shape();
        matcher.addTarget(target::verifier, shape.maxLength + 1);
        List<Segment> segments = leastLoaded(shape, seeds.segments());
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            int allowance = seeds.allowances().get(i);
            long context = SeedTable.context(shape, segment.from(), gramLength, text);
            matcher.addSeed(segment.minOffset(), segment.maxOffset(), matchesGap(shape, segment, allowance), null);
            new SeedGrams(shape, segment, gramLength, text)
                    .list(
                            allowance,
                            0,
                            (gram, unspent) ->
                                    matcher.addGram(gram, context, shape.maxMismatches - allowance + unspent));
        }
    }

    /** Adds a shape that may have gaps. They shift a gram's context, so a {@link SeedCheck} takes its place. */
    public void addWithGaps(Target target, Seeds seeds, MatchRules rules) {
        Shape shape = target.shape();
        int gaps = rules.gaps();
        boolean nucleotide = text.isNucleotide();
        matcher.addTarget(() -> new EditVerifier(target, rules, nucleotide), EditVerifier.reach(shape, gaps));
        List<Segment> segments = leastLoaded(shape, seeds.segments());
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            int allowance = seeds.allowances().get(i);
            matcher.addSeed(
                    Math.max(0, segment.from() - gaps),
                    segment.from() + gaps,
                    matchesGap(shape, segment, allowance),
                    SeedCheck.of(shape, segment.from(), gaps, text));
            LongStream.Builder grams = LongStream.builder();
            new SeedGrams(shape, segment, gramLength, text).list(allowance, gaps, (gram, unspent) -> grams.add(gram));
            grams.build().sorted().distinct().forEach(gram -> matcher.addGram(gram, 0, 0));
        }
    }

    private List<Segment> leastLoaded(Shape shape, List<Segment> planned) {
        int slots = Math.min(MOST_SLOTS, shape.elements() / gramLength);
        if (slots <= planned.size() || planned.size() <= shape.maxMismatches || !shape.isFixed()) {
            return planned;
        }
        // Each usable slot, as its load and then its first element.
        long[] ranked = IntStream.range(0, slots)
                .map(slot -> (int) ((long) slot * shape.elements() / slots))
                .filter(from -> hash(shape, from) >= 0)
                .mapToLong(from -> (long) loads[hash(shape, from)] << Integer.SIZE | from)
                .sorted()
                .toArray();
        if (ranked.length < planned.size()) {
            return planned;
        }
        List<Segment> chosen = new ArrayList<>();
        for (int i = 0; i < planned.size(); i++) {
            int from = (int) ranked[i];
            loads[hash(shape, from)]++;
            chosen.add(Segment.of(shape, from, from + gramLength));
        }
        return chosen;
    }

    /** Returns -1 unless the elements stand for one string. */
    private int hash(Shape shape, int from) {
        int hash = 0;
        for (int i = from; i < from + gramLength; i++) {
            if (Integer.bitCount(shape.matching[i]) != 1) {
                return -1;
            }
            hash = (hash + Integer.numberOfTrailingZeros(shape.matching[i])) * 0x9e3779b9;
        }
        return hash >>> (Integer.SIZE - LOAD_BITS);
    }

    /** Tells whether a segment could match text without a single base. */
    static boolean matchesGap(Shape shape, Segment segment, int allowance) {
        int mismatches = 0;
        for (int i = segment.from(); i < segment.to(); i++) {
            mismatches += (shape.matching[i] & ~BitPlanes.BASES) == 0 ? 1 : 0;
        }
        return mismatches <= allowance;
    }

    public Matcher build() {
        return matcher.build();
    }
}
